// The aliases in one tool's config, whether it is JavaScript or JSON.
import { UNKNOWN_KEYS } from '../../base/config-reading';
import { isAbsolute, join } from '../../base/paths';
import { isObject, listOf, objectOf, stringOf, stringsOf } from '../json';
import { meaningsOf, prefixAliases, type Alias, type AliasSource } from './alias';

/** Each value under these nested keys, at any depth. */
export type ValuesAt = (...keys: readonly string[]) => readonly unknown[];

/** Keys under which tools keep a map or a list of aliases. */
const ALIAS_KEYS = ['alias', 'resolveAlias', 'extraNodeModules', '_moduleAliases'];

/** Keys that list folders in which any name may be looked up. */
const ROOT_KEYS = [['resolve', 'modules'], ['modulePaths'], ['moduleDirectories']];

/** No package is named like this, so where a config's aliases are computed it must be one of them. */
const LOOKS_LIKE_ALIAS = /^(?:[~$#]|@[^/]*$|@\/)/;

export function toolAliases(valuesAt: ValuesAt, directory: string, source: AliasSource): Alias[] {
  const fallback: AliasSource = { ...source, use: 'fallback' };
  const forTests = new Set(valuesAt('test', 'alias').map((map) => JSON.stringify(map)));
  const maps = [
    ...ALIAS_KEYS.flatMap((key) => valuesAt(key)),
    ...valuesAt('entries').filter(isAliasEntries),
  ];
  const jestRoot = join(directory, stringOf(valuesAt('rootDir')[0]) ?? '.');
  const babelRoots = valuesAt('root').filter(Array.isArray);
  const roots = [...ROOT_KEYS.flatMap((keys) => valuesAt(...keys)), ...babelRoots]
    .flatMap(stringsOf)
    .filter((root) => !root.endsWith('node_modules'))
    .map((root) => join(directory, root.replace('<rootDir>', jestRoot)));
  return [
    ...maps.flatMap((map) =>
      aliasesIn(map, directory, forTests.has(JSON.stringify(map)) ? fallback : source),
    ),
    ...valuesAt('moduleNameMapper').flatMap((map) => jestAliases(map, jestRoot, fallback)),
    ...valuesAt('externals').flatMap((externals) => globalsIn(externals, fallback)),
    ...roots.map((root) => ({ ...fallback, key: '*', pattern: '*', targets: [join(root, '*')] })),
    // SvelteKit's `files.lib` moves `$lib`, and Nuxt's `srcDir` moves `~`.
    ...stringsOf(valuesAt('files', 'lib')).flatMap(($lib) =>
      aliasesIn({ $lib }, directory, source),
    ),
    ...stringsOf(valuesAt('srcDir')).flatMap((folder) =>
      aliasesIn({ '~': folder, '@': folder }, directory, fallback),
    ),
  ];
}

/** webpack's `externals: { jquery: 'jQuery' }`, for what the page supplies and no package need. */
function globalsIn(externals: unknown, source: AliasSource): Alias[] {
  return listOf(externals)
    .flatMap((map) => Object.entries(objectOf(map)))
    .filter(([key, value]) => key !== UNKNOWN_KEYS && !stringOf(value)?.startsWith('commonjs'))
    .map(([key]) => ({ ...source, key, pattern: key, targets: 'external' }));
}

/** Rollup's plugin keeps its aliases under `entries`, a word that means other things elsewhere. */
function isAliasEntries(value: unknown): boolean {
  return isObject(value) || listOf(value).some((entry) => isObject(entry) && 'find' in entry);
}

/** `{ key: target }`, Vite's `[{ find, replacement }]`, or webpack's `[{ name, alias }]`. */
function aliasesIn(map: unknown, directory: string, source: AliasSource): Alias[] {
  return entriesOf(map).flatMap(([key, value]): Alias[] => {
    const targets = targetsIn(value, directory);
    if (key instanceof RegExp) return [{ ...source, key: String(key), pattern: key, targets }];
    if (typeof key !== 'string' || key === UNKNOWN_KEYS) {
      return [
        {
          ...source,
          use: 'fallback',
          key: '(computed)',
          pattern: LOOKS_LIKE_ALIAS,
          targets: 'unknown',
        },
      ];
    }
    if (!key.startsWith('^')) return prefixAliases(key, targets, source);
    // Babel's resolver takes an expression here, and spells its groups `\1`.
    const filled =
      typeof targets === 'string' ? targets : targets.map((it) => it.replace(/\\(\d)/g, '$$$1'));
    return expressionAliases(key, key, filled, source);
  });
}

function entriesOf(map: unknown): [key: unknown, target: unknown][] {
  if (map === undefined) return [[UNKNOWN_KEYS, undefined]];
  if (!Array.isArray(map)) return Object.entries(objectOf(map));
  return map
    .map(objectOf)
    .map((entry) => [entry.find ?? entry.name, entry.replacement ?? entry.alias]);
}

function targetsIn(value: unknown, directory: string): Alias['targets'] {
  if (value === false) return 'nothing';
  const written = stringsOf(isObject(value) ? Object.values(value) : value);
  return written.length > 0
    ? written.flatMap((target) => meaningsOf(directory, target))
    : 'unknown';
}

/** Jest replaces the whole specifier, wherever in it the expression matches. */
function jestAliases(map: unknown, root: string, source: AliasSource): Alias[] {
  return Object.entries(objectOf(map)).flatMap(([key, value]) => {
    const targets = stringsOf(value).map((target) => target.replace('<rootDir>', root));
    // One file in place of every style or image says nothing of where a specifier leads.
    const isStandIn =
      /\\\.|\.\([a-z]/.test(key) && !/^\^[\w@~#]/.test(key) && !/\$\d/.test(targets.join());
    if (isStandIn || targets.length === 0) return [];
    const placed = targets.flatMap((it) => (isAbsolute(it) ? [it] : meaningsOf(root, it)));
    return expressionAliases(key, `^.*?(?:${key}).*$`, placed, source);
  });
}

function expressionAliases(
  key: string,
  expression: string,
  targets: Alias['targets'],
  source: AliasSource,
): Alias[] {
  try {
    return [{ ...source, key, pattern: new RegExp(expression), targets }];
  } catch {
    // The tool itself refuses the expression, so it maps nothing.
    return [];
  }
}

/** `valuesAt` for a config that is JSON. */
export function valuesInJson(json: unknown): ValuesAt {
  return (...keys) => {
    const values: unknown[] = [];
    const pending = [json];
    for (const value of pending) {
      if (typeof value !== 'object' || value === null) continue;
      const found = keys.reduce<unknown>((outer, key) => objectOf(outer)[key], value);
      if (found !== undefined) values.push(found);
      for (const inner of Object.values(value)) pending.push(inner);
    }
    return values;
  };
}
