// Which files the entry points reach, and in which packages that can be told.
import { relative } from '../../base/paths';
import type { Module } from '../../graph/module';
import { stringsOf } from '../../resolve/json';
import { isAssembled } from '../../resolve/packages/assembled';
import { globMatcher } from '../../settings/globs';
import { entryPointsOf } from '../entries/entry-points';
import { isTestFile, roleByPath, startsProduct } from '../entries/roles';
import { filesEndingIn } from '../entries/source-lookup';
import { isPublished, isJudgeable, packagesOf, type Package } from '../packages';
import type { Analysis } from '../rule';
import { filesNamedByNeighbours } from './neighbours';
import { platformTwins } from './platform-twins';

/**
 * Why nothing in a package can be called unused. `no-entries` and `too-few-entries` are worth a
 * notice. `unspoken` is not: it has only tools, or part of it was not read, as the user knows.
 */
type Doubt = 'no-entries' | 'too-few-entries' | 'unspoken';

interface Reach {
  /** Files whose exports may be used from outside the graph: the entry points and their like. */
  readonly open: ReadonlySet<string>;
  readonly reached: ReadonlySet<string>;
  readonly doubts: ReadonlyMap<Package, Doubt>;
}

/** With more unreached files than this, and than reached ones, an entry point is likely missing. */
const MAX_PLAUSIBLE_UNUSED = 20;

export function reachOf(analysis: Analysis): Reach {
  return analysis.derived(findReach);
}

function findReach(analysis: Analysis): Reach {
  const packages = packagesOf(analysis).all;
  const open = new Set([
    ...entryPointsOf(analysis).files.keys(),
    ...packages.flatMap((owner) => deepImportableFiles(owner, analysis)),
    ...targetsOfBrokenImports(analysis),
  ]);
  const reached = new Set<string>();
  spread(open, reached, analysis);
  const named = packages.flatMap((owner) => [
    ...filesNamedByNeighbours(owner, reached, analysis),
    ...platformTwins(owner, reached),
  ]);
  for (const path of named) open.add(path);
  spread(named, reached, analysis);

  const doubts = new Map<Package, Doubt>();
  for (const owner of packages) {
    const doubt = doubtAbout(owner, reached, analysis);
    if (doubt) doubts.set(owner, doubt);
  }
  // Any file of a doubtful package may be in use, and with it all that it imports.
  const doubtful = [...doubts.keys()].flatMap(({ modules }) => modules.map(({ path }) => path));
  spread(doubtful, reached, analysis);
  return { open, reached, doubts };
}

function doubtAbout(
  owner: Package,
  reached: ReadonlySet<string>,
  analysis: Analysis,
): Doubt | undefined {
  if (!isJudgeable(owner, analysis) || hasGap(owner, reached)) return 'unspoken';
  const folder = `${analysis.graph.idOf(owner.directory)}/`;
  // Tests start the files of such a package by their paths or addresses.
  if (isTestFile(folder) || /^playgrounds?\/[^/]+\//.test(folder)) return 'unspoken';
  const entries = entryPointsOf(analysis).files;
  const paths = owner.modules.map(({ path }) => path);
  const starts = paths.filter((path) => startsProduct(entries.get(path)));
  const code = paths.filter((path) => !entries.has(path));
  const unreached = code.filter((path) => !reached.has(path)).length;
  if (starts.length === 0) {
    // A package of examples or tools has no product to start.
    if (roleByPath(folder)) return 'unspoken';
    const isTested = (path: string): boolean =>
      [...analysis.graph.edgesTo(path)].some(({ from }) => entries.get(from)?.role === 'test');
    return unreached > 0 || code.some(isTested) ? 'no-entries' : 'unspoken';
  }
  if (unreached > 0 && entryPointsOf(analysis).untraced.has(owner)) return 'no-entries';
  const plausible = Math.max(MAX_PLAUSIBLE_UNUSED, starts.length + code.length - unreached);
  return unreached > plausible && analysis.settings.entries.length === 0
    ? 'too-few-entries'
    : undefined;
}

function spread(starts: Iterable<string>, reached: Set<string>, { graph }: Analysis): void {
  const pending = [...starts];
  for (const path of pending) {
    if (reached.has(path)) continue;
    reached.add(path);
    for (const edge of graph.get(path)?.edges ?? []) {
      if (edge.resolution.kind !== 'file') continue;
      pending.push(edge.resolution.path, ...(edge.resolution.companions ?? []));
    }
  }
}

function hasGap({ manifest, modules }: Package, reached: ReadonlySet<string>): boolean {
  return manifest?.isBroken === true || modules.some((m) => isUnreadable(m) && reached.has(m.path));
}

export function isUnreadable({ facts }: Module): boolean {
  return facts.issues.some(({ kind }) => kind === 'unreadable');
}

/** Without `exports`, users may import by its path any file that is published as it is written. */
function deepImportableFiles(
  { directory, manifest, modules }: Package,
  { files }: Analysis,
): string[] {
  if (!manifest || !isPublished(manifest) || manifest.json.exports !== undefined) return [];
  if (isAssembled(manifest, files)) return modules.map(({ path }) => path);
  const isListed = globMatcher(stringsOf(manifest.json.files));
  return modules
    .map(({ path }) => path)
    .filter((path) => /\.[cm]?js$/.test(path) && isListed(relative(directory, path)));
}

/** The files that broken imports may mean, such as those through an alias that nothing defines. */
function targetsOfBrokenImports(analysis: Analysis): string[] {
  const meant: string[] = [];
  const tails = new Set<string>();
  for (const { edges } of analysis.graph.modules()) {
    for (const {
      resolution,
      fact: { specifier },
    } of edges) {
      if (resolution.kind === 'unresolved' && resolution.meant) meant.push(resolution.meant);
      const slash = specifier.indexOf('/');
      if (resolution.kind === 'unresolved' && slash > 0 && !specifier.startsWith('.')) {
        tails.add(specifier.slice(slash + 1));
      }
    }
  }
  return [...tails]
    .flatMap((tail) => [tail, `${tail}/index`])
    .flatMap((tail) => filesEndingIn(tail, analysis))
    .concat(meant);
}
