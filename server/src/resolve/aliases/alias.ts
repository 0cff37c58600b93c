import { getOrCreate } from '../../base/collections';
import { childOf, isAbsolute, join } from '../../base/paths';
import { regexMayRunAway } from '../../base/runaway';
import { stringsOf, type JsonObject } from '../json';
import { fillPattern, matchPattern } from '../pattern';
import { isRelative } from '../specifier';
import { withTimeLimit } from '../time-limit';

export interface AliasSource {
  /** Such as "in vite.config.ts". */
  readonly origin: string;
  /** A `fallback` yields to packages: a test runner's stand-ins are not what the code depends on. */
  readonly use: 'build' | 'fallback';
}

/** A rule that rewrites specifiers, whichever tool it comes from. */
export interface Alias extends AliasSource {
  /** As the config spells it. */
  readonly key: string;
  /** Has one `*` at most. An expression's targets may use `$1`, and replace what it matches. */
  readonly pattern: string | RegExp;
  /** Absolute paths or names, to try in turn. */
  readonly targets: readonly string[] | 'nothing' | 'external' | 'unknown';
}

/** What the alias makes of a specifier, or undefined where it does not apply. */
export function targetsOf({ pattern, targets }: Alias, specifier: string): string[] | undefined {
  const written = typeof targets === 'string' ? [] : targets;
  if (typeof pattern !== 'string') {
    if (!matcherOf(pattern)(specifier)) return undefined;
    return written.map((target) => specifier.replace(pattern, target));
  }
  const star = matchPattern(pattern, specifier);
  return star === undefined ? undefined : written.map((target) => fillPattern(target, star));
}

/** A specifier is short, so it bears more repeats than other text does. */
const MAX_REPEATS = 5;

const matchers = new WeakMap<RegExp, (specifier: string) => boolean>();

function matcherOf(expression: RegExp): (specifier: string) => boolean {
  return getOrCreate(matchers, expression, () => {
    const matches = (specifier: string): boolean => specifier.search(expression) >= 0;
    return regexMayRunAway(expression.source, MAX_REPEATS) ? withTimeLimit(matches) : matches;
  });
}

/**
 * The usual kind of alias, where `@` also covers `@/a`. As in the tools, a key may instead have a
 * `*`, end in `/`, or end in `$` to cover only itself.
 */
export function prefixAliases(
  key: string,
  targets: Alias['targets'],
  source: AliasSource,
): Alias[] {
  const alias = (pattern: string, change = (target: string): string => target): Alias => ({
    ...source,
    key,
    pattern,
    targets: typeof targets === 'string' ? targets : targets.map(change),
  });
  const below = (target: string): string => (target.includes('*') ? target : childOf(target, '*'));
  if (key.endsWith('/*')) return [alias(key, below)];
  if (key.includes('*')) return [alias(key)];
  if (key.endsWith('/')) return [alias(`${key}*`, below)];
  if (key.length > 1 && key.endsWith('$')) return [alias(key.slice(0, -1))];
  return [alias(key), alias(`${key}/*`, below)];
}

/** For a map whose order means nothing: the longest key goes first. */
export function aliasesOfMap(map: JsonObject, directory: string, source: AliasSource): Alias[] {
  return Object.entries(map)
    .sort(([a], [b]) => b.length - a.length)
    .flatMap(([key, value]) => {
      const targets = stringsOf(value).flatMap((target) => meaningsOf(directory, target));
      return prefixAliases(key, targets, source);
    });
}

/** What a target may mean, since tools differ: `/src` and `src` can both be the project's folder. */
export function meaningsOf(directory: string, target: string): string[] {
  const hasScheme = /^[a-z][\w+-]+:/i.test(target);
  if (hasScheme || (isAbsolute(target) && target.startsWith(directory))) return [target];
  const path = join(directory, `./${target}`);
  const inProject = target.endsWith('/') ? childOf(path, '') : path;
  return isRelative(target) ? [inProject] : [inProject, target];
}
