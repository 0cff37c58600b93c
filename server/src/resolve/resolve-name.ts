// Specifiers that are not paths. The compiler's ways come first, and a bundler's fill the gaps.
import { basename, isAbsolute, join } from '../base/paths';
import { targetsOf, type Alias } from './aliases/alias';
import { withoutEnding } from './endings';
import { objectOf, stringOf } from './json';
import { isDeclared } from './packages/expected';
import { resolvePackage } from './packages/resolve-package';
import { resolveSubpathImport } from './packages/subpath-imports';
import type { Request } from './request';
import type { Resolution } from './resolution';
import { pathOf, resolveMapped } from './resolve-path';
import { resolveBuiltin, resolveScheme } from './schemes';
import { packageNameOf } from './specifier';
import { resolveByCatchAll, resolveByConfig } from './tsconfig/resolve-by-config';

export function resolveName(request: Request, specifier: string): Resolution | undefined {
  const { context, scope } = request;
  if (specifier.startsWith('node:')) return resolveBuiltin(request, specifier);
  const mapped =
    followAliases(request, specifier, context.aliases.fromSettings) ??
    resolveByConfig(request, specifier) ??
    resolveSubpathImport(request, specifier, resolveName);
  if (mapped) return mapped;

  const builtin = resolveBuiltin(request, specifier);
  if (builtin) return folderNamedLikeBuiltin(request, specifier) ?? builtin;

  const name = packageNameOf(specifier);
  const declared = name !== undefined && isDeclared(context, scope.directory, name);
  // Where the compiler has an answer, no config is parsed.
  const known = declared && scope.isCompiled ? resolvePackage(request, specifier) : undefined;
  if (known) return known;

  const byAlias = (use: Alias['use']): Resolution | undefined => {
    const aliases = context.aliases.above(scope.directory).filter((it) => it.use === use);
    return followAliases(request, specifier, aliases);
  };
  const aliased = byAlias('build');
  // A declared package stays the dependency although a build swaps it for another.
  if (aliased && (aliased.kind === 'file' || !declared)) return aliased;
  return (
    resolvePackage(request, specifier) ??
    aliased ??
    byAlias('fallback') ??
    resolveByCatchAll(request, specifier) ??
    resolveByBrowserField(request, specifier) ??
    resolveScheme(request, specifier)
  );
}

function followAliases(
  request: Request,
  specifier: string,
  aliases: readonly Alias[],
): Resolution | undefined {
  for (const alias of aliases) {
    const targets = request.following.has(alias) ? undefined : targetsOf(alias, specifier);
    if (!targets) continue;
    request.following.add(alias);
    const resolution = followAlias(request, specifier, alias, targets);
    if (resolution) return resolution;
  }
  return undefined;
}

function followAlias(
  request: Request,
  specifier: string,
  alias: Alias,
  targets: readonly string[],
): Resolution | undefined {
  const what = alias.pattern === '*' ? 'a folder of modules' : `the alias "${alias.key}"`;
  const description = `${what} ${alias.origin}`;
  const reason = `Through ${description}.`;
  if (alias.targets === 'nothing') {
    return { kind: 'virtual', name: specifier, reason: `Replaced with nothing by ${description}.` };
  }
  if (alias.targets === 'external') {
    return { kind: 'virtual', name: specifier, reason: `Listed in "externals" ${alias.origin}.` };
  }
  if (alias.targets === 'unknown') {
    return request.fail(`The target of ${description} is known only when that config runs.`, true);
  }
  const missBefore = request.miss;
  for (const target of targets) {
    const resolution = isAbsolute(target)
      ? resolveMapped(request, pathOf('/', target), reason)
      : resolveName(request, target);
    if (resolution) return { ...resolution, reason };
  }
  request.miss = missBefore;
  return alias.pattern === '*' ? undefined : request.fail(`No file stands behind ${description}.`);
}

/** An alias of a built-in is mostly a stand-in for browsers, but `constants` may be the user's own. */
function folderNamedLikeBuiltin(request: Request, specifier: string): Resolution | undefined {
  if (!/^(?:constants|domain|events|util|console|module|process|stream)$/.test(specifier)) {
    return undefined;
  }
  const namesakes = request.context.aliases.above(request.scope.directory).filter((alias) => {
    const [target] = alias.use === 'build' ? (targetsOf(alias, specifier) ?? []) : [];
    return (
      target !== undefined && isAbsolute(target) && withoutEnding(basename(target)) === specifier
    );
  });
  const resolution = followAliases(request, specifier, namesakes);
  return resolution?.kind === 'file' ? resolution : undefined;
}

export function resolveByBrowserField(request: Request, specifier: string): Resolution | undefined {
  const manifest = request.scope.manifest;
  const map = objectOf(manifest?.json.browser);
  if (!manifest || !Object.hasOwn(map, specifier)) return undefined;
  const reason = `Replaced by "browser" in ${request.context.show(manifest.path)}.`;
  const target = stringOf(map[specifier]);
  if (target === undefined) return { kind: 'virtual', name: specifier, reason };
  return (
    resolveMapped(request, join(manifest.directory, target), reason) ??
    resolvePackage(request, target)
  );
}
