// Which files the entry points reach, and in which packages that can be told.
import { relative } from '../../base/paths';
import type { Edge, Module } from '../../graph/module';
import { stringsOf } from '../../resolve/json';
import { globMatcher } from '../../settings/globs';
import { entryPointsOf } from '../entries/entry-points';
import { filesEndingIn } from '../entries/source-lookup';
import { isPublished, isJudgeable, packagesOf, type Package } from '../packages';
import type { Analysis } from '../rule';
import { filesNamedByNeighbours } from './neighbours';

/**
 * Why nothing in a package can be called unused. `no-entries` and `too-few-entries` are worth a
 * notice. `unseen`: part of it was not read, which the user has asked for or been told.
 */
type Doubt = 'no-entries' | 'too-few-entries' | 'unseen';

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
  const packages = packagesOf(analysis);
  const entries = entryPointsOf(analysis).files;
  const open = new Set([...entries.keys(), ...packages.all.flatMap(deepImportableFiles)]);
  for (const { modules } of packages.all) {
    for (const module of modules) {
      for (const edge of module.edges)
        for (const path of likelyTargets(edge, analysis)) open.add(path);
    }
  }
  const reached = new Set<string>();
  spread(open, reached, analysis);
  const named = packages.all.flatMap((owner) => filesNamedByNeighbours(owner, reached, analysis));
  for (const path of named) open.add(path);
  spread(named, reached, analysis);

  const started = new Set<Package>();
  for (const [path, { role }] of entries) {
    if (role === 'public' || role === 'app') started.add(packages.of(path));
  }
  const doubts = new Map<Package, Doubt>();
  for (const owner of packages.all) {
    const unreached = owner.modules.filter(({ path }) => !reached.has(path)).length;
    const reachedCode = owner.modules.filter(({ path }) => reached.has(path) && !entries.has(path));
    if (!isJudgeable(owner, analysis) || hasGap(owner, reached)) doubts.set(owner, 'unseen');
    else if (!started.has(owner)) doubts.set(owner, unreached > 0 ? 'no-entries' : 'unseen');
    else if (unreached > Math.max(MAX_PLAUSIBLE_UNUSED, reachedCode.length)) {
      if (analysis.settings.entries.length === 0) doubts.set(owner, 'too-few-entries');
    }
  }
  // Any file of a doubtful package may be in use, and with it all that it imports.
  const doubtful = [...doubts.keys()].flatMap(({ modules }) => modules.map(({ path }) => path));
  spread(doubtful, reached, analysis);
  return { open, reached, doubts };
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
function deepImportableFiles({ directory, manifest, modules }: Package): string[] {
  if (!manifest || !isPublished(manifest) || manifest.json.exports !== undefined) return [];
  const isListed = globMatcher(stringsOf(manifest.json.files));
  return modules
    .map(({ path }) => path)
    .filter((path) => /\.[cm]?js$/.test(path) && isListed(relative(directory, path)));
}

/** The files that an import through an unknown alias may mean. */
function likelyTargets({ resolution, fact }: Edge, analysis: Analysis): string[] {
  if (resolution.kind !== 'unresolved' || fact.specifier.startsWith('.')) return [];
  const tail = fact.specifier.slice(fact.specifier.indexOf('/') + 1);
  return [...filesEndingIn(tail, analysis), ...filesEndingIn(`${tail}/index`, analysis)];
}
