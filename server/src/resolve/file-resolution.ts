// Turns a file that was found into an answer.
import { basename, isInNodeModules, isInside, join } from '../base/paths';
import { PLATFORM_ENDINGS, endingOf, familyOf, isDeclaration, withoutEnding } from './endings';
import { isObject } from './json';
import type { Request } from './request';
import type { PackageResolution, Resolution } from './resolution';

const IN_PACKAGE = /^.*\/node_modules\/((?:@[^/]+\/)?[^/@.][^/]*)(?=\/|$)/;
const ASSET_DECLARATION = /\.d(\.[^./]+)\.ts$/;

export function fileResolution(
  request: Request,
  found: string,
  reason: string,
  alternatives: readonly string[] = [],
): Resolution {
  const { files } = request.context;
  const path = found === request.options.assumed ? found : files.realPath(found);
  const inPackage = isInNodeModules(path) ? packageHolding(request, path, reason) : undefined;
  if (inPackage) return inPackage;
  const others = mayHaveCompanions(request, path)
    ? [...alternatives, ...companionsOf(request, path)]
    : alternatives;
  if (others.length === 0) return { kind: 'file', path, reason };
  const companions = new Set(others.map((other) => files.realPath(other)));
  companions.delete(path);
  return { kind: 'file', path, reason, companions: [...companions] };
}

/** The package that a path into `node_modules` names, unless the importer is part of it. */
export function packageHolding(
  request: Request,
  path: string,
  reason: string,
): PackageResolution | undefined {
  const { context, scope } = request;
  const [directory, name] = IN_PACKAGE.exec(path) ?? [];
  if (directory === undefined || name === undefined) return undefined;
  if (isInside(directory, scope.directory)) return undefined;
  if (context.files.kindOf(directory) === undefined) return { kind: 'package', name, reason };
  const version = context.manifests.in(directory)?.version;
  const [entry, types] = isDeclaration(path) ? [undefined, path] : [path, undefined];
  return { kind: 'package', name, reason, installed: { directory, version, entry, types } };
}

function mayHaveCompanions({ scope }: Request, path: string): boolean {
  return path.includes('.d.') || scope.hasPlatforms || scope.manifest?.json.browser !== undefined;
}

function companionsOf(request: Request, path: string): string[] {
  const candidates = [...implementationsOf(path), ...browserVersionsOf(request, path)];
  if (request.scope.hasPlatforms && familyOf(endingOf(path))) {
    const stem = withoutEnding(path).replace(/\.(?:native|ios|android|web|windows|macos)$/, '');
    candidates.push(...PLATFORM_ENDINGS.map((ending) => stem + ending));
  }
  return candidates.filter((it) => it !== path && request.context.files.kindOf(it) === 'file');
}

/** What a declaration file may describe. */
function implementationsOf(path: string): string[] {
  if (!basename(path).includes('.d.')) return [];
  if (!isDeclaration(path)) return [path.replace(ASSET_DECLARATION, '$1')];
  const stem = withoutEnding(path);
  const scripts = (familyOf(endingOf(path)) ?? []).filter((ending) => ending.includes('js'));
  return [...scripts.map((ending) => stem + ending), stem];
}

/** What the manifest's `browser` field puts in the file's place. */
function browserVersionsOf({ scope: { manifest } }: Request, path: string): string[] {
  if (!manifest || !isObject(manifest.json.browser)) return [];
  const stem = withoutEnding(path);
  return Object.entries(manifest.json.browser).flatMap(([replaced, replacement]) => {
    if (typeof replacement !== 'string') return [];
    if (withoutEnding(join(manifest.directory, replaced)) !== stem) return [];
    const other = join(manifest.directory, replacement);
    return [other, withoutEnding(other) + endingOf(path)];
  });
}
