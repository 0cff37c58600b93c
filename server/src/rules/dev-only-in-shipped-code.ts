import { isInside } from '../base/paths';
import type { Edge } from '../graph/module';
import { dependenciesOf, type Reached } from '../graph/reach';
import { stringsOf } from '../resolve/json';
import type { Manifest } from '../resolve/manifest';
import type { ImportKind } from '../syntax/facts';
import { isErased, neededForErasure } from './cycles/erasure';
import { isBundled } from './dependencies/bundling';
import { isSuppliedByHost, packageBehind, placeInManifest } from './dependencies/package-behind';
import { entryPointsOf } from './entries/entry-points';
import { edgeAt, findingAtSpecifier } from './findings';
import { declareDependencyFixes } from './fixes/declare-dependency';
import { isPublished, owningManifest, packagesOf, type Package } from './packages';
import type { Analysis, Rule } from './rule';

const LOADING_KINDS: ReadonlySet<ImportKind> = new Set([
  'import',
  'side-effect',
  're-export',
  'dynamic',
  'require',
] as const);

export const devOnlyInShippedCode: Rule = {
  name: 'dev-only-in-shipped-code',
  scope: 'workspace',

  *checkModule(module, analysis) {
    const shipped = analysis.derived(findShippedUses);
    for (const edge of shipped.size > 0 ? module.edges : []) {
      const use = shipped.get(edge);
      if (!use) continue;
      const { name, manifest, chain } = use;
      const entry = chain[0]?.from;
      const by = entry === undefined ? '' : ` from ${analysis.graph.idOf(entry)}`;
      const message =
        `'${name}' is only in devDependencies, but users of ${manifest.name} load this import${by} ` +
        'and will not have it. Move it to dependencies, or declare it as a peer.';
      yield {
        ...findingAtSpecifier(edge, message),
        related: () => [
          {
            ...placeInManifest(manifest, ['devDependencies', name], analysis),
            message: 'Declared for development only.',
          },
        ],
      };
    }
  },

  *needsFullParse(analysis) {
    for (const [edge, { chain }] of findShippedUses(analysis)) {
      yield* neededForErasure([...chain, edge], analysis);
    }
  },

  fixes(problem, _text, analysis) {
    const edge = edgeAt(problem, analysis);
    const name = edge && packageBehind(edge);
    const manifest = owningManifest(problem.file, analysis.resolver);
    if (!edge || !name || !manifest) return [];
    return declareDependencyFixes(
      name,
      edge,
      manifest,
      ['dependency', 'peer', 'optional-peer'],
      analysis,
    );
  },
};

interface ShippedUse {
  readonly name: string;
  readonly manifest: Manifest;
  /** The imports from an entry point to the importer. */
  readonly chain: readonly Edge[];
}

function findShippedUses(analysis: Analysis): Map<Edge, ShippedUse> {
  const uses = new Map<Edge, ShippedUse>();
  for (const owner of packagesOf(analysis).all) {
    const { manifest } = owner;
    if (!manifest || !isPublished(manifest)) continue;
    const entries = entryPointsOf(analysis).files;
    const suspects = owner.modules
      .filter(({ path }) => entries.get(path)?.role !== 'test')
      .flatMap(({ edges }) => edges.filter((edge) => isDevOnly(packageBehind(edge), manifest)))
      .filter((edge) => loads(edge, analysis));
    if (suspects.length === 0 || isBundled(owner, analysis)) continue;
    const shipped = shippedFilesOf(owner, analysis);
    for (const edge of suspects) {
      const name = packageBehind(edge);
      if (name && shipped.has(edge.from))
        uses.set(edge, { name, manifest, chain: chainTo(edge.from, shipped) });
    }
  }
  return uses;
}

function isDevOnly(name: string | undefined, manifest: Manifest): boolean {
  const { dependencies, devDependencies, peerDependencies, optionalDependencies } =
    manifest.declared;
  if (name === undefined || !devDependencies.has(name)) return false;
  if ([dependencies, peerDependencies, optionalDependencies].some((each) => each.has(name)))
    return false;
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

function chainTo(path: string, reached: ReadonlyMap<string, Reached>): Edge[] {
  const chain: Edge[] = [];
  for (let edge = reached.get(path)?.edge; edge; edge = reached.get(edge.from)?.edge)
    chain.push(edge);
  return chain.reverse();
}
