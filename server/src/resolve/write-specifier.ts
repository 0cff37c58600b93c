// Writes a specifier for a file, in the style of an import that is already there.
import { basename, dirname, extname, join, relative } from '../base/paths';
import type { ImportFact } from '../syntax/facts';
import type { Context } from './context';
import { compiledNameOf, endingOf, isScript, isTypeScript, withoutEnding } from './endings';
import { objectOf } from './json';
import { subpathMapOf } from './packages/export-map';
import { fillPattern } from './pattern';
import { Request } from './request';
import type { Resolution } from './resolution';
import { resolveReference, undecorate } from './resolve-reference';
import type { Scope } from './scope';
import { isRelative, packageNameOf } from './specifier';

/** An import whose style a new specifier should keep. */
export interface Example {
  readonly from: string;
  readonly fact: ImportFact;
  readonly resolution: Resolution;
}

/** Each candidate is resolved as if the target were there, and the first that leads to it wins. */
export function writeSpecifier(
  context: Context,
  scope: Scope,
  from: string,
  target: string,
  like: Example,
): string | undefined {
  const { prefix, bare, suffix } = undecorate(like.fact.specifier);
  const old = like.resolution.kind === 'file' ? like.resolution.path : undefined;
  const spellings = spellingsOf(context, scope, target, bare, old);
  const gone = context.files.kindOf(target) === undefined ? old : undefined;
  const leadsToTarget = (specifier: string): boolean => {
    const request = new Request(context, scope, like.fact, { assumed: target, gone });
    const found = resolveReference(request, dirname(from), specifier);
    if (found?.kind !== 'file') return false;
    return found.path === target || found.companions?.includes(target) === true;
  };

  // A URL and a triple-slash path are relative even without `./`.
  const mayBeBarePath = like.fact.kind === 'url' || like.fact.directive === 'path';
  const isPathStyle =
    isRelative(bare) || (mayBeBarePath && join(dirname(like.from), `./${bare}`) === old);
  const isOwnPackage =
    context.manifests.ownerOf(dirname(from)) === context.manifests.ownerOf(dirname(target));
  const candidates = [
    ...(isPathStyle ? [] : namesFor(context, scope, target, bare, spellings)),
    ...(isPathStyle || isOwnPackage
      ? spellings.map((it) => relativeSpecifier(from, it, bare))
      : []),
  ];
  const specifier = candidates.find(leadsToTarget);
  return specifier === undefined ? undefined : prefix + specifier + suffix;
}

/** The target's path with and without its extension and `index`, in the example's style first. */
function spellingsOf(
  context: Context,
  scope: Scope,
  target: string,
  written: string,
  old: string | undefined,
): string[] {
  const stem = withoutEnding(target);
  const spellsIndex = withoutEnding(basename(written)) === 'index';
  const short = basename(stem) === 'index' && !spellsIndex ? [dirname(stem), stem] : [stem];
  if (!isScript(target)) {
    const leftOut =
      old !== undefined && endingOf(old) === endingOf(target) && extname(written) !== extname(old);
    return leftOut ? [...short, target] : [target];
  }
  const keepsJsx = written.endsWith('.jsx') && target.endsWith('.tsx');
  const compiled = keepsJsx ? `${stem}.jsx` : compiledNameOf(target);
  if (isTypeScript(written)) return [target, compiled];
  // A name shows nothing of how the file spells paths, so there the module system decides.
  const showsStyle =
    isRelative(written) ||
    (old !== undefined && withoutEnding(old).endsWith(`/${basename(written)}`));
  const needsEnding =
    isScript(written) ||
    /\.[cm][jt]s$/.test(target) ||
    (!showsStyle && isNodeModule(context, scope));
  return needsEnding ? [compiled, target, ...short] : [...short, compiled, target];
}

function isNodeModule(
  { manifests }: Context,
  { config, isCompiled, directory, mode }: Scope,
): boolean {
  if (isCompiled && config) return config.strategy === 'node16' && mode === 'import';
  return !isCompiled && manifests.above(directory)[0]?.json.type === 'module';
}

function relativeSpecifier(from: string, path: string, written: string): string {
  const way = relative(dirname(from), path) || '.';
  const specifier = isRelative(way) ? way : `./${way}`;
  return written.endsWith('/') && !isScript(path) && extname(path) === ''
    ? `${specifier}/`
    : specifier;
}

/** Every alias and package entry, filled with each tail of the path. Most like `written` first. */
function namesFor(
  context: Context,
  scope: Scope,
  target: string,
  written: string,
  spellings: readonly string[],
): string[] {
  const owner = context.manifests.ownerOf(dirname(target));
  const isUnusual = owner === scope.manifest && packageNameOf(written) !== owner?.name;
  const name = isUnusual ? undefined : owner?.name;
  const exported = owner?.json.exports
    ? Object.keys(subpathMapOf(owner.json.exports))
    : ['.', './*'];
  const aliases = [...context.aliases.fromSettings, ...context.aliases.above(scope.directory)];
  const patterns = [
    ...(scope.config?.pathPatterns ?? []),
    ...Object.keys(objectOf(scope.manifest?.json.imports)),
    ...aliases.flatMap(({ pattern }) => (typeof pattern === 'string' ? [pattern] : [])),
    ...(name === undefined ? [] : exported.map((subpath) => name + subpath.slice(1))),
    // The example's own start covers aliases that are regular expressions, and `baseUrl`.
    ...[...`${written}/`.matchAll(/\//g)]
      .slice(0, 2)
      .map(({ index }) => `${written.slice(0, index)}/*`),
    ...(scope.config?.options.baseUrl === undefined ? [] : ['*']),
  ];
  const tails = spellings.flatMap((spelling) => {
    const segments = spelling.split('/');
    return segments.slice(1).map((_, index) => segments.slice(-index - 1).join('/'));
  });
  const likeness = (pattern: string): number => {
    const start = pattern.replace(/\*.*/, '');
    return `${written}/`.startsWith(start) ? start.length : -1;
  };
  const sorted = [...new Set(patterns)].sort((a, b) => likeness(b) - likeness(a));
  return [
    written,
    ...sorted.flatMap((it) =>
      it.includes('*') ? tails.map((tail) => fillPattern(it, tail)) : [it],
    ),
  ];
}
