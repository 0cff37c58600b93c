// What is tried before a reference is called broken. None of it is on the way of one that works.
import { ancestors, dirname, extname, isInNodeModules, join } from '../base/paths';
import { isScript, isTypeScript, withoutEnding } from './endings';
import { fileResolution } from './file-resolution';
import { resolveInHost } from './frameworks/resolve-in-framework';
import { isOutput, sourceOf } from './outputs';
import type { ProbeOptions } from './probe';
import { Request } from './request';
import type { Resolution, UnresolvedResolution } from './resolution';
import { resolveReference, undecorate } from './resolve-reference';
import type { Scopes } from './scope';
import { isPath, packageNameOf } from './specifier';
import { respell } from './spelling';

/** `failed` is the ordinary attempt. */
export function resolveAfterFailure(failed: Request, scopes: Scopes, from: string): Resolution {
  const { context, scope, fact } = failed;
  const { specifier } = fact;
  const retry = (options: ProbeOptions, inScope = scope): Resolution | undefined =>
    resolveReference(new Request(context, inScope, fact, options), dirname(from), specifier);

  for (const config of context.configs.alternativesFor(from)) {
    const resolution = retry({}, scopes.of(from, config));
    if (resolution?.kind === 'file') return resolution;
  }
  const extraEndings = context.aliases.endingsAbove(scope.directory);
  const found =
    (extraEndings.length > 0 ? retry({ extraEndings }) : undefined) ??
    resolveClassically(failed, from);
  if (found) return found;

  const misspelt = retry({ ignoresCase: true });
  if (misspelt?.kind === 'file' && misspelt.path !== from) {
    const correctedSpecifier = respell(specifier, misspelt.path);
    return correctedSpecifier === undefined ? misspelt : { ...misspelt, correctedSpecifier };
  }
  return (
    context.ambient.resolve(failed, specifier) ??
    resolveInHost(specifier) ??
    excuse(failed, from) ??
    failed.miss ?? { kind: 'unresolved', reason: defaultReason(undecorate(specifier).bare) }
  );
}

/** The compiler's oldest strategy looks for a name in each folder above the importer. */
function resolveClassically(request: Request, from: string): Resolution | undefined {
  const { specifier } = request.fact;
  if (request.scope.config?.strategy !== 'classic' || isPath(specifier)) return undefined;
  for (const directory of ancestors(dirname(from))) {
    const found = request.probe.findStrictly(join(directory, specifier));
    if (found !== undefined) return fileResolution(request, found, 'By the "classic" strategy.');
  }
  return undefined;
}

function excuse(failed: Request, from: string): UnresolvedResolution | undefined {
  const { context, scope, fact, probe } = failed;
  const excused = (reason: string): UnresolvedResolution => ({
    kind: 'unresolved',
    reason,
    excused: true,
  });
  // For a name, only what an alias led to counts: any name at all is looked for under `baseUrl`.
  const { baseUrl, rootDirs = [] } = scope.config?.options ?? {};
  const own = probe.missing.filter((path) => !isInNodeModules(path) && !isGuess(path));
  function isGuess(path: string): boolean {
    const isUnderBaseUrl = baseUrl !== undefined && path === join(baseUrl, fact.specifier);
    return isUnderBaseUrl && !fact.specifier.includes('/');
  }
  for (const path of own) {
    // A generated folder in `rootDirs` mirrors every path, so it would excuse every typo.
    const isMirror = rootDirs.some(
      (root) => path.startsWith(`${root}/`) && context.files.isIgnored(root),
    );
    if (isMirror && /\/\.(?:svelte-kit|react-router)\//.test(path)) continue;
    if (isGitIgnored(failed, from, path)) {
      return excused(`${context.show(path)} is git-ignored, so it is taken to be generated.`);
    }
    if (isOutput(context, path) && sourceOf(context, probe, path) !== undefined) {
      return excused(`${context.show(path)} has not been built yet.`);
    }
  }
  const isAliasLike = !isPath(fact.specifier) && packageNameOf(fact.specifier) === undefined;
  if (isAliasLike && scope.config?.isIncomplete && !failed.miss) {
    return excused(
      `${context.show(scope.config.configPath)} could not be read whole, and may have an alias for it.`,
    );
  }
  return undefined;
}

function isGitIgnored({ context }: Request, from: string, path: string): boolean {
  const { files } = context;
  const ending = extname(from);
  const stem = isScript(path) ? withoutEnding(path) : path;
  const spellings = [
    path,
    stem + ending,
    `${stem}.ts`,
    `${stem}.js`,
    `${stem}.d.ts`,
    `${stem}.json`,
    `${stem}/index${ending}`,
  ];
  // A project that compiles in place ignores every `.js` file, which says nothing about this one.
  const isBlanket = (spelling: string): boolean =>
    isTypeScript(from) &&
    /(?:\.[cm]?jsx?|\.d\.ts)$/.test(spelling) &&
    files.isIgnored(withoutEnding(from) + spelling.slice(withoutEnding(spelling).length));
  return spellings.some((spelling) => files.isIgnored(spelling) && !isBlanket(spelling));
}

function defaultReason(specifier: string): string {
  if (isPath(specifier)) return 'There is no such file.';
  if (specifier.startsWith('#')) return 'No entry in the "imports" of package.json matches it.';
  return 'No alias matches it, and it is not the name of a package.';
}
