// Specifiers that are not paths. The compiler's ways come first, and a bundler's fill the gaps.
import { basename, isAbsolute, join } from '../base/paths';
import { targetsOf, type Alias } from './aliases/alias';
import { withoutEnding } from './endings';
import { fileResolution } from './file-resolution';
import { isObject, objectOf, stringOf } from './json';
import { isDeclared } from './packages/expected';
import { mappedTargets } from './packages/export-map';
import { outputAmong, sourcesAmong } from './packages/local-package';
import { conditionsOf } from './packages/offers';
import { resolvePackage } from './packages/resolve-package';
import type { Request } from './request';
import type { Resolution } from './resolution';
import { pathOf, resolveMapped } from './resolve-path';
import { resolveBuiltin, resolveScheme } from './schemes';
import { packageNameOf } from './specifier';
import { resolveByBaseUrl, resolveByPaths } from './tsconfig/resolve-by-config';

export function resolveName(request: Request, specifier: string): Resolution | undefined {
  const { context, scope } = request;
  if (specifier.startsWith('node:')) return resolveBuiltin(request, specifier);
  const mapped =
    followAliases(request, specifier, context.aliases.fromSettings) ??
    resolveByPaths(request, specifier) ??
    resolveByBaseUrl(request, specifier, 'strict') ??
    resolveSubpathImport(request, specifier);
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
    resolveByBaseUrl(request, specifier, 'lenient') ??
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
  if (!/^(?:constants|domain|events|util|console|module|process|stream)$/.test(specifier))
    return undefined;
  const namesakes = request.context.aliases.above(request.scope.directory).filter((alias) => {
    const [target] = alias.use === 'build' ? (targetsOf(alias, specifier) ?? []) : [];
    return (
      target !== undefined && isAbsolute(target) && withoutEnding(basename(target)) === specifier
    );
  });
  const resolution = followAliases(request, specifier, namesakes);
  return resolution?.kind === 'file' ? resolution : undefined;
}

/** `#name`, through the `imports` of the nearest manifest that has them. */
function resolveSubpathImport(request: Request, specifier: string): Resolution | undefined {
  if (!specifier.startsWith('#')) return undefined;
  const { context, scope } = request;
  const chain = context.manifests.above(scope.directory);
  const owner = scope.manifest;
  const manifest = chain.find((it) => isObject(it.json.imports) || it === owner);
  if (!manifest || request.following.has(manifest)) return undefined;
  request.following.add(manifest);

  const field = `"imports" in ${context.show(manifest.path)}`;
  request.note(() => field);
  const reason = `Through ${field}.`;
  const map = objectOf(manifest.json.imports);
  const targets = conditionsOf(request, request.wantsTypes).flatMap(
    (holds) => mappedTargets(map, specifier, holds) ?? [],
  );
  const paths = [...new Set(targets)]
    .filter((it) => it.startsWith('./'))
    .map((it) => join(manifest.directory, it));
  for (const target of new Set(targets)) {
    if (!target.startsWith('./')) {
      const resolution = resolveName(request, target);
      if (resolution) return { ...resolution, reason };
      continue;
    }
    const own = [join(manifest.directory, target)];
    const path = sourcesAmong(request, own)[0] ?? outputAmong(request, own);
    if (path !== undefined)
      return fileResolution(request, path, reason, sourcesAmong(request, paths));
  }
  return targets.length > 0
    ? request.fail(`No file stands behind its entry in ${field}.`)
    : undefined;
}

function resolveByBrowserField(request: Request, specifier: string): Resolution | undefined {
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
