// Reasons why a reference that leads nowhere may be right all the same.
import { ancestors, dirname, extname, isInNodeModules, isInside, join } from '../base/paths';
import { endingOf, isAsset, isScript, isTypeScript, withoutEnding } from './endings';
import { awaitsBuild, isOutput, sourceOf } from './outputs';
import type { Request } from './request';
import type { UnresolvedResolution } from './resolution';
import { isPath, packageNameOf } from './specifier';

export function excuse(failed: Request, from: string): UnresolvedResolution | undefined {
  if (failed.isMissSure) return undefined;
  const reason = asGenerated(failed, from) ?? asUnknownAlias(failed) ?? asUnneeded(failed, from);
  return reason === undefined ? undefined : { kind: 'unresolved', reason, excused: true };
}

function asGenerated(failed: Request, from: string): string | undefined {
  const { context, probe } = failed;
  for (const path of probe.missing.filter((it) => wasMeant(failed, it))) {
    if (isGitIgnored(failed, from, path)) {
      return `${context.show(path)} is git-ignored, so it is taken to be generated.`;
    }
    const isUnbuilt =
      isOutput(context, path) && (awaitsBuild(context, path) || sourceOf(context, probe, path));
    if (isUnbuilt || awaitsTool(failed, path)) {
      return `${context.show(path)} has not been built yet.`;
    }
  }
  return undefined;
}

/** Whether a tool's config names the path, or a folder above it, as an output that is still missing. */
function awaitsTool({ context, scope }: Request, path: string): boolean {
  return context.aliases
    .outputsAbove(scope.directory)
    .filter((output) => isInside(output, path) || withoutEnding(output) === path)
    .some((output) => context.files.kindOf(output) === undefined);
}

/** False for places where any specifier at all is looked for, which would excuse every typo. */
function wasMeant({ scope, fact }: Request, path: string): boolean {
  const { baseUrl, rootDirs = [] } = scope.config?.options ?? {};
  const isBareName = packageNameOf(fact.specifier) === fact.specifier;
  if (isBareName && baseUrl !== undefined && path === join(baseUrl, fact.specifier)) return false;
  const isInMirror = rootDirs.some(
    (root) => /\/\.(?:svelte-kit|react-router)\//.test(root) && isInside(root, path),
  );
  return !isInMirror && !isInNodeModules(path);
}

function isGitIgnored({ context: { files } }: Request, from: string, path: string): boolean {
  const stem = isScript(path) ? withoutEnding(path) : path;
  const endings = isAsset(path)
    ? []
    : [extname(from), '.ts', '.js', '.d.ts', '.json', `/index${extname(from)}`, '/index.js'];
  // A rule for every `.js` or `.d.ts` file is there for the compiler, and says nothing of this one.
  const isBlanket = (spelling: string): boolean =>
    isScript(spelling) &&
    (isTypeScript(from) || endingOf(spelling) === '.d.ts') &&
    files.isIgnored(withoutEnding(from) + endingOf(spelling));
  return [path, ...endings.map((ending) => stem + ending)].some(
    (spelling) => files.isIgnored(spelling) && !isBlanket(spelling),
  );
}

function asUnknownAlias({ context, scope: { config }, fact, miss }: Request): string | undefined {
  const isAliasLike = !isPath(fact.specifier) && packageNameOf(fact.specifier) === undefined;
  if (!isAliasLike || !config?.isIncomplete || miss) return undefined;
  return `${context.show(config.configPath)} cannot be read whole, and may have an alias for it.`;
}

/** What an install makes, or neither the compiler nor a test runner will ever look for. */
function asUnneeded({ scope, fact, probe }: Request, from: string): string | undefined {
  if (fact.specifier.endsWith('.node')) return 'It names a native addon, which an install builds.';
  if (fact.specifier.startsWith('.bin/')) return 'It names a command that a package installs.';
  if (packageNameOf(fact.specifier) === undefined) return undefined;
  if (fact.kind === 'jsdoc' && scope.config?.options.checkJs !== true) {
    return 'The package is not there, but only a comment that is not type-checked names it.';
  }
  const hasMock =
    (fact.kind === 'mention' || /\/__tests__\/|\.(?:test|spec)\./.test(from)) &&
    [...ancestors(dirname(from))].some((folder) =>
      probe.findStrictly(join(folder, `__mocks__/${fact.specifier}`)),
    );
  return hasMock
    ? 'The package is not there, but a file in __mocks__ stands in for it.'
    : undefined;
}
