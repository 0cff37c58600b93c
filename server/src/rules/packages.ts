// Sorts the workspace's files into the packages that own them.
import { getOrCreate } from '../base/collections';
import { dirname, isInside } from '../base/paths';
import type { Module } from '../graph/module';
import { DEPENDENCY_FIELDS, type Manifest } from '../resolve/manifest';
import type { Resolver } from '../resolve/resolver';
import { packageNameOf } from '../resolve/specifier';
import { isFixtureOrScaffold } from './entries/roles';
import { lasting } from './lasting';
import type { Analysis } from './rule';

export interface Package {
  readonly directory: string;
  /** Undefined for the files that no `package.json` stands above. */
  readonly manifest: Manifest | undefined;
  /** The package whose folder holds this one. */
  readonly parent: Package | undefined;
  /** Its checked source files, without those of packages nested in it. */
  readonly modules: Module[];
  readonly otherFiles: string[];
}

interface Packages {
  readonly all: readonly Package[];
  of(path: string): Package;
}

export function packagesOf(analysis: Analysis): Packages {
  return lasting(analysis, sortIntoPackages);
}

function sortIntoPackages({ graph, resolver, otherFiles }: Analysis): Packages {
  const byManifest = new Map<string | undefined, Package>();
  const byFolder = new Map<string, Package>();

  function packageWith(manifest: Manifest | undefined): Package {
    return getOrCreate(byManifest, manifest?.path, () => {
      const above = manifest && manifestAbove(manifest, resolver);
      const directory = manifest?.directory ?? graph.root;
      const parent = above && packageWith(above);
      return { directory, manifest, parent, modules: [], otherFiles: [] };
    });
  }
  const of = (path: string): Package =>
    getOrCreate(byFolder, dirname(path), () => packageWith(owningManifest(path, resolver)));

  for (const module of graph.modules()) if (module.checked) of(module.path).modules.push(module);
  for (const path of otherFiles) of(path).otherFiles.push(path);
  return { all: [...byManifest.values()], of };
}

/** The nearest manifest that stands for a package. */
export function owningManifest(path: string, resolver: Resolver): Manifest | undefined {
  const nearest = resolver.manifestOf(path);
  return nearest && isMarker(nearest) ? (manifestAbove(nearest, resolver) ?? nearest) : nearest;
}

export function manifestAbove({ directory }: Manifest, resolver: Resolver): Manifest | undefined {
  // The resolver looks from a path's parent, so a folder's own path gives the manifest above it.
  return dirname(directory) === directory ? undefined : owningManifest(directory, resolver);
}

/** Some manifests only set `type` for a folder, or point old bundlers to a subpath's files. */
function isMarker(manifest: Manifest): boolean {
  const { name, json, isBroken } = manifest;
  const hasOwnName = name !== undefined && packageNameOf(name) === name;
  return !isBroken && !hasOwnName && json.scripts === undefined && !declaresAnything(manifest);
}

export function declaresAnything({ declared }: Manifest): boolean {
  return DEPENDENCY_FIELDS.some((field) => declared[field].size > 0);
}

export function declares({ declared }: Manifest, name: string): boolean {
  return DEPENDENCY_FIELDS.some((field) => declared[field].has(name));
}

export function isPublished({ name, json }: Manifest): boolean {
  return name !== undefined && !json.private;
}

/** The package, then each that holds it. */
export function* withParents(start: Package): Generator<Package> {
  for (let each: Package | undefined = start; each; each = each.parent) yield each;
}

/** Whether anything in it may be called unused: all its files were seen, and it is no fixture or scaffold. */
export function isJudgeable({ directory }: Package, { graph, onlyEntries }: Analysis): boolean {
  const isSeenWhole = onlyEntries === undefined && isInside(graph.root, directory);
  return isSeenWhole && !isFixtureOrScaffold(`${graph.idOf(directory)}/`);
}
