// The details of a folder, or of the whole workspace.
import { compareText, groupBy } from '../../base/collections';
import { count } from '../../base/wording';
import type { Section } from '../../protocol/views';
import { isFileId, isPackageId, isWithin } from '../ids';
import type { Lens } from '../lens';
import { focusOn, notInGraph, problemRow, sectionOf, targetRow, type Findings } from '../rows';

/** How long each ranking of the workspace is. */
const TOP = 10;

/** Targets with their numbers of imports. */
type Tally = Map<string, number>;

/** What of a folder is used from outside, and what it uses there. The root's id is ''. */
export function scopeDetails(lens: Lens, scope: string): Findings {
  if (scope === '') return overview(lens);
  const isInside = (target: string): boolean => isWithin(scope, lens.idOf(target));
  const targets = new Set([...lens.graph.modules()].map(({ path }) => path));
  for (const target of lens.graph.targets()) targets.add(target);
  const members = new Set([...targets].filter(isInside));
  if (members.size === 0) return notInGraph(scope);

  const offered: Tally = new Map();
  const needed: Tally = new Map();
  for (const { path } of lens.graph.modules()) {
    if (!lens.shows(path)) continue;
    const isMember = members.has(path);
    for (const { to } of lens.linksFrom(path)) {
      if (members.has(to) !== isMember && targets.has(to)) add(isMember ? needed : offered, to);
    }
  }
  const problems = lens.source.problems.filter(
    ({ file, severity }) => (severity === 'error' || severity === 'warning') && isInside(file),
  );
  return {
    summary: scope,
    sections: [
      ...sectionOf(
        lens,
        { title: 'Problems in it', isProse: true, isMinor: true },
        problems,
        (problem) => problemRow(lens, problem),
      ),
      ...ranking(lens, 'Used from outside', sorted(offered)),
      ...ranking(lens, 'Depends on', sorted(needed)),
    ],
  };
}

function overview(lens: Lens): Findings {
  const imported: Tally = new Map();
  for (const { path } of lens.graph.modules()) {
    if (lens.shows(path)) for (const { to } of lens.linksFrom(path)) add(imported, to);
  }
  const ranked = groupBy(sorted(imported), ([target]) => {
    const id = lens.idOf(target);
    return isFileId(id) ? 'files' : isPackageId(id) && 'packages';
  });
  return {
    summary: count(lens.graph.size, 'file'),
    sections: [
      ...ranking(lens, 'Most imported files', ranked.get('files')?.slice(0, TOP)),
      ...ranking(lens, 'Most imported packages', ranked.get('packages')?.slice(0, TOP)),
    ],
  };
}

function add(tally: Tally, target: string): void {
  tally.set(target, (tally.get(target) ?? 0) + 1);
}

function sorted(tally: Tally): [string, number][] {
  return [...tally].sort(([a, x], [b, y]) => y - x || compareText(a, b));
}

function ranking(lens: Lens, title: string, ranked: readonly [string, number][] = []): Section[] {
  return sectionOf(lens, { title }, ranked, ([target, imports]) => ({
    ...targetRow(lens, target),
    place: undefined,
    note: count(imports, 'import'),
    scene: focusOn(lens, target),
  }));
}
