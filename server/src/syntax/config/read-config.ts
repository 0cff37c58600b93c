import { getOrCreate } from '../../base/collections';
import { UNKNOWN_KEYS, type ConfigReading } from '../../base/config-reading';
import { languageOf } from '../language';
import { parseSource } from '../parse/parse-source';
import { indexConfig, type Store } from './config-tree';
import { Evaluator } from './evaluator';

/** Reads a JavaScript or TypeScript config from its syntax. Nothing in it is run. */
export function readConfig(
  path: string,
  text: string,
  readImport: (specifier: string) => ConfigReading | undefined = () => undefined,
): ConfigReading {
  const tree = indexConfig(parseSource(text, languageOf(path) ?? 'js').program);
  const evaluator = new Evaluator(path, tree, readImport);
  const exported = new Map<string, unknown>();

  function valuesIn({ keys, value, isAssigned }: Store, wanted: readonly string[]): unknown[] {
    const endsAt = (end: number): boolean =>
      wanted.every((key, at) => keys[end - wanted.length + at] === key);
    if (endsAt(keys.length)) return [evaluator.evaluate(value)];
    // `alias['@'] = path` stores one entry of the map.
    if (!isAssigned || !endsAt(keys.length - 1)) return [];
    return [{ [evaluator.evaluateKey(keys.at(-1) ?? UNKNOWN_KEYS)]: evaluator.evaluate(value) }];
  }

  return {
    valuesAt: (...wanted) => tree.stores.flatMap((store) => valuesIn(store, wanted)),
    exported: (name) =>
      getOrCreate(exported, name, () => evaluator.evaluate(tree.exports.get(name))),
    imports: tree.imports,
  };
}
