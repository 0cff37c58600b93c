// Specifiers that are paths, and the paths that aliases lead to.
import { childOf, dirname, isInside, join, relative } from '../base/paths';
import { fileResolution, packageHolding } from './file-resolution';
import { sourceOf } from './outputs';
import { isExpected } from './packages/expected';
import { resolveLocal } from './packages/local-package';
import type { Request } from './request';
import type { Resolution } from './resolution';

const RELATIVE = 'A relative path.';

const IS_UNUSUAL = /(?:^|\/)\.{0,2}(?:\/|$)|:/;
const NAMES_FOLDER = /(?:^|\/)\.{0,2}$/;

/** The absolute path. It ends in `/` where the specifier can only mean a folder, as `..` does. */
export function pathOf(directory: string, specifier: string): string {
  // Nearly every path is a climb and then plain names, which is far cheaper to join.
  let base = directory;
  let start = specifier.startsWith('./') ? 2 : 0;
  for (; specifier.startsWith('../', start); start += 3) base = dirname(base);
  const rest = specifier.slice(start);
  if (!IS_UNUSUAL.test(rest)) return childOf(base, rest);
  const path = join(directory, specifier);
  return NAMES_FOLDER.test(specifier) ? childOf(path, '') : path;
}

export function resolveRelative(request: Request, path: string): Resolution | undefined {
  const strict = request.inCompilerPasses((pass) => {
    const found = pass.probe.findStrictly(path);
    return found === undefined ? inRootDirs(pass, path) : fileResolution(pass, found, RELATIVE);
  });
  if (strict) return strict;
  const found = request.probe.findLeniently(path);
  return found === undefined
    ? asPackage(request, path, RELATIVE)
    : fileResolution(request, found, RELATIVE);
}

/** A path from the file system's root, or from that of the site that a dev server serves. */
export function resolveAbsolute(request: Request, specifier: string): Resolution | undefined {
  const found = request.probe.find(pathOf('/', specifier));
  if (found !== undefined) return fileResolution(request, found, 'An absolute path.');
  if (!specifier.startsWith('/')) return undefined;
  const { context, scope } = request;
  const home = scope.manifest?.directory ?? context.root;
  for (const site of new Set([scope.directory, home])) {
    for (const folder of ['.', 'public', 'static']) {
      const served = request.probe.find(pathOf(site, folder + specifier));
      if (served !== undefined) {
        return fileResolution(request, served, 'A path from the root of the site.');
      }
    }
  }
  return undefined;
}

/** The target of an alias. One that points at a sibling's missing output leads to its source. */
export function resolveMapped(
  request: Request,
  path: string,
  reason: string,
): Resolution | undefined {
  const { context, probe, scope } = request;
  const { manifests } = context;
  const isOtherPackage = manifests.ownerOf(dirname(path)) !== scope.manifest;
  const found = probe.find(path) ?? (isOtherPackage ? sourceOf(context, probe, path) : undefined);
  if (found !== undefined) return fileResolution(request, found, reason);
  return asPackage(request, path, reason);
}

function inRootDirs(request: Request, path: string): Resolution | undefined {
  const { config } = request.scope;
  const roots = config?.options.rootDirs ?? [];
  const [own] = roots.filter((root) => isInside(root, path)).sort((a, b) => b.length - a.length);
  if (!config || own === undefined) return undefined;
  for (const root of roots.filter((it) => it !== own)) {
    const found = request.probe.findStrictly(pathOf(root, `./${relative(own, path)}`));
    if (found === undefined) continue;
    const reason = `Through "rootDirs" in ${request.context.show(config.configPath)}.`;
    return fileResolution(request, found, reason);
  }
  return undefined;
}

/** The folder of a package that is not built, or a path into one that is not installed. */
function asPackage(request: Request, path: string, reason: string): Resolution | undefined {
  const { context, scope } = request;
  const held = packageHolding(request, path, reason);
  if (held) {
    return !held.installed && isExpected(context, scope.directory, held.name) ? held : undefined;
  }
  const manifest = context.manifests.in(join(path, '.'));
  if (!manifest) return undefined;
  const name = manifest.name ?? context.show(manifest.directory);
  return resolveLocal(request, name, manifest.directory, '.', reason);
}
