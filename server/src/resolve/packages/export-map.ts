// The `exports` and `imports` fields of a manifest. The compiler goes on to the next matching
// condition when a target is missing, and output that is not built needs the same, so every
// matching target is listed. Libraries for this give only Node's answer, the first.
import { isObject, type JsonObject } from '../json';
import { fillPattern, matchPattern } from '../pattern';

export type ConditionTest = (condition: string) => boolean;

const LEAVES_PACKAGE = /(?:^|\/)(?:\.\.|node_modules)(?:\/|$)/;

/** `exports` as a map from subpaths, whichever shorthand it uses. */
export function subpathMapOf(exports: unknown): JsonObject {
  const hasSubpaths = isObject(exports) && Object.keys(exports).some((key) => key.startsWith('.'));
  return hasSubpaths ? exports : { '.': exports };
}

/** The targets of `.` or `./x`, best first. Undefined where no key matches it. */
export function exportTargets(
  exports: unknown,
  subpath: string,
  holds: ConditionTest,
): string[] | undefined {
  return mappedTargets(subpathMapOf(exports), subpath, holds)?.filter((target) =>
    target.startsWith('./'),
  );
}

/** The targets of a key, best first. In `imports` they may also name packages. */
export function mappedTargets(
  map: JsonObject,
  name: string,
  holds: ConditionTest,
): string[] | undefined {
  const key = Object.hasOwn(map, name) ? name : bestKey(map, name);
  if (key === undefined) return undefined;
  const star = matchPattern(asPattern(key), name) ?? '';
  const fill = (target: string): string =>
    key === name ? target : fillPattern(asPattern(target), star);
  return targetsIn(map[key], holds)
    .map(fill)
    .filter((target) => !LEAVES_PACKAGE.test(target));
}

/** A key or target that ends in `/` is the old way to map a folder. */
function asPattern(text: string): string {
  return text.endsWith('/') && !text.includes('*') ? `${text}*` : text;
}

/** Node's order: the most text before the `*`, then the longest key. */
function bestKey(map: JsonObject, name: string): string | undefined {
  const starAt = (key: string): number => asPattern(key).indexOf('*');
  return Object.keys(map)
    .filter((key) => matchPattern(asPattern(key), name))
    .sort((a, b) => starAt(b) - starAt(a) || b.length - a.length)[0];
}

/** The strings under the conditions that hold, up to the first `null`, which closes the path. */
function targetsIn(value: unknown, holds: ConditionTest): string[] {
  const targets: string[] = [];
  const pending = [value];
  while (pending.length > 0) {
    const next = pending.pop();
    if (next === null) break;
    if (typeof next === 'string') targets.push(next);
    else if (Array.isArray(next)) pending.push(...(next as unknown[]).toReversed());
    else if (isObject(next)) {
      const keys = Object.keys(next).filter((key) => key === 'default' || holds(key));
      pending.push(...keys.reverse().map((key) => next[key]));
    }
  }
  return targets;
}
