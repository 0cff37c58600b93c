// Finds where a published package's run-time code loads one of its dev dependencies.
import { getOrCreate } from '../../base/collections';
import { isInside } from '../../base/paths';
import type { Edge } from '../../graph/module';
import { dependenciesOf, type Reached } from '../../graph/reach';
import { stringsOf } from '../../resolve/json';
import type { Manifest } from '../../resolve/manifest';
import type { ImportKind } from '../../syntax/facts';
import { isErased } from '../cycles/erasure';
import { entryPointsOf } from '../entries/entry-points';
import { roleByPath } from '../entries/roles';
import { isPublished, packagesOf, type Package } from '../packages';
import type { Analysis } from '../rule';
import { isBundled, isExternal } from './bundling';
import { isSuppliedByHost, packageBehind } from './package-behind';

const LOADING_KINDS: ReadonlySet<ImportKind> = new Set([
  'import',
  'side-effect',
  're-export',
  'dynamic',
  'require',
] as const);

interface ShippedUse {
  readonly name: string;
  readonly manifest: Manifest;
  /** The package's shipped files, each with the import that first reaches it. */
  readonly shipped: ReadonlyMap<string, Reached>;
}

export function findShippedUses(analysis: Analysis): Map<Edge, ShippedUse> {
  const uses = new Map<Edge, ShippedUse>();
  for (const owner of packagesOf(analysis).all) {
    const { manifest } = owner;
    // A sample is not published, although it seldom says "private".
    const isSample = roleByPath(`${analysis.graph.idOf(owner.directory)}/`)?.role === 'example';
    if (!manifest || !isPublished(manifest) || isSample) continue;
    const entries = entryPointsOf(analysis).files;
    const suspects = owner.modules
      .filter(({ path }) => entries.get(path)?.role !== 'test')
      .flatMap(({ edges }) => edges.filter((edge) => isDevOnly(packageBehind(edge), manifest)))
      .filter((edge) => loads(edge, analysis));
    if (suspects.length === 0) continue;
    const isBundle = isBundled(owner, analysis);
    const isLeftOut = new Map<string, boolean>();
    const shipped = shippedFilesOf(owner, analysis);
    for (const edge of suspects) {
      const name = packageBehind(edge);
      if (name === undefined || !shipped.has(edge.from)) continue;
      if (isBundle && !getOrCreate(isLeftOut, name, () => isExternal(name, owner, analysis))) {
        continue;
      }
      uses.set(edge, { name, manifest, shipped });
    }
  }
  return uses;
}

function isDevOnly(name: string | undefined, manifest: Manifest): boolean {
  const { dependencies, devDependencies, peerDependencies, optionalDependencies } =
    manifest.declared;
  if (name === undefined || !devDependencies.has(name)) return false;
  if ([dependencies, peerDependencies, optionalDependencies].some((each) => each.has(name))) {
    return false;
  }
  const bundled = stringsOf(manifest.json.bundleDependencies ?? manifest.json.bundledDependencies);
  // Electron supplies its own module, and types are gone at run time.
  const needsNoInstall =
    name === 'electron' || name.startsWith('@types/') || name === manifest.name;
  return !needsNoInstall && !bundled.includes(name) && !isSuppliedByHost(name, manifest);
}

function loads(edge: Edge, analysis: Analysis): boolean {
  const { kind, optional, mode } = edge.fact;
  const needsTarget = LOADING_KINDS.has(kind) || (kind === 'mention' && mode === 'require');
  return needsTarget && !optional && !isErased(edge, analysis);
}

function shippedFilesOf(owner: Package, analysis: Analysis): Map<string, Reached> {
  const entries = entryPointsOf(analysis).files;
  const starts = owner.modules
    .map(({ path }) => path)
    .filter((path) => entries.get(path)?.role === 'public')
    .sort();
  return dependenciesOf(
    analysis.graph,
    starts,
    (edge) => edge.to !== undefined && isInside(owner.directory, edge.to) && loads(edge, analysis),
  );
}

/** The edge, then the imports that lead to it, back to an entry point. */
export function* wayBack(edge: Edge, { shipped }: ShippedUse): Generator<Edge> {
  for (let step: Edge | undefined = edge; step; step = shipped.get(step.from)?.edge) yield step;
}
