import { ancestors, childOf } from '../../base/paths';
import { resolveInFramework } from '../frameworks/resolve-in-framework';
import type { Request } from '../request';
import type { Resolution } from '../resolution';
import { packageNameOf, typesPackageOf } from '../specifier';
import { isDeclared, whyHoisted } from './expected';
import { resolveInstalled, typesIn } from './installed-package';
import { resolveLocal } from './local-package';
import { locateInstalled, locatePackage, subpathOf, type PackageHome } from './locate';

export function resolvePackage(request: Request, specifier: string): Resolution | undefined {
  const name = packageNameOf(specifier);
  if (name === undefined) return resolveInFramework(request, specifier);
  const { context, scope, fact } = request;
  const subpath = subpathOf(specifier, name);
  const own = resolveSelf(request, name, subpath);
  if (own) return own;

  const home = locatePackage(context, scope.directory, name);
  if (home?.isLocal) return resolveSibling(request, name, home, subpath);
  const declared = isDeclared(context, scope.directory, name);
  if (home) {
    const installed = resolveInstalled(request, name, home.directory, subpath);
    const hasOwnTypes = (): boolean => typesIn(request, home.directory, subpath) !== undefined;
    const onlyTypes = fact.typeOnly && !declared && !hasOwnTypes();
    return (
      (onlyTypes ? resolveTypesPackage(request, name, subpath) : undefined) ??
      installed ??
      resolveInFramework(request, specifier)
    );
  }
  if (declared) {
    return { kind: 'package', name, reason: 'Declared in package.json, and not in node_modules.' };
  }
  return (
    resolveInFramework(request, specifier) ??
    (fact.typeOnly ? resolveTypesPackage(request, name, subpath) : undefined) ??
    resolveHoisted(request, name) ??
    resolveTypesPackage(request, name, subpath) ??
    (request.wantsTypes ? resolveHoisted(request, typesPackageOf(name)) : undefined) ??
    failAsMissing(request, name)
  );
}

/** The `@types` package of a name, installed or only declared. */
export function resolveTypesPackage(
  request: Request,
  typed: string,
  subpath: string,
): Resolution | undefined {
  const { context, scope } = request;
  const name = typesPackageOf(typed);
  const reason = `Only ${name} answers it.`;
  const home = locateInstalled(context, scope.directory, name);
  if (!home) {
    return isDeclared(context, scope.directory, name)
      ? { kind: 'package', name, reason }
      : undefined;
  }
  if (home.isLocal) return resolveSibling(request, name, home, subpath);
  const types = typesIn(request, home.directory, subpath);
  if (types === undefined && subpath !== '.') return undefined;
  const { directory } = home;
  const version = context.manifests.in(directory)?.version;
  return {
    kind: 'package',
    name,
    reason,
    installed: { directory, version, entry: undefined, types },
  };
}

export function resolveHoisted({ context, scope }: Request, name: string): Resolution | undefined {
  const why = whyHoisted(context, scope.directory, name);
  return why === undefined
    ? undefined
    : { kind: 'package', name, reason: `Not in node_modules, but ${why}.` };
}

/** A package may import itself by name, as far as its `exports` go. */
function resolveSelf(request: Request, name: string, subpath: string): Resolution | undefined {
  const { manifest } = request.scope;
  if (manifest?.name !== name || !manifest.json.exports) return undefined;
  const reason = `The package's own name, through "exports" in ${request.context.show(manifest.path)}.`;
  return resolveLocal(request, name, manifest.directory, subpath, reason);
}

function resolveSibling(
  request: Request,
  name: string,
  { directory }: PackageHome,
  subpath: string,
): Resolution | undefined {
  const { context, scope } = request;
  const reason = `The workspace package "${name}" in ${context.show(directory)}.`;
  const resolution = resolveLocal(request, name, directory, subpath, reason);
  const isSelf = scope.manifest?.directory === directory;
  return resolution?.kind === 'file' && !isSelf ? { ...resolution, packageName: name } : resolution;
}

function failAsMissing(request: Request, name: string): undefined {
  const { context, scope } = request;
  for (const directory of ancestors(scope.directory)) {
    const manifest = context.manifests.in(directory);
    if (!manifest && directory !== context.root) continue;
    request.note(() => context.show(childOf(directory, `node_modules/${name}`)));
    if (manifest) request.note(() => `the dependencies in ${context.show(manifest.path)}`);
  }
  return request.fail(`The package "${name}" is neither installed nor declared.`);
}
