// The cycles of a workspace, as the views and reports show them.
import { groupBy } from '../../base/collections';
import type { Edge } from '../../graph/module';
import type { Analysis } from '../rule';
import { crashesOf, type Crash } from './crashes';
import { cutsOf, type Cut } from './repair/cuts';
import { tanglesOf } from './tangles';

export interface CycleGroup {
  /** Absolute paths, sorted. */
  readonly files: readonly string[];
  /** The imports between them that run at load. */
  readonly edges: readonly Edge[];
  readonly crashes: readonly Crash[];
  /** Removing all of these breaks every cycle. Cheapest first, and worked out on first use. */
  readonly cuts: readonly Cut[];
}

/** Those that crash come first, then the largest. */
export function cycleGroupsOf(analysis: Analysis): readonly CycleGroup[] {
  return analysis.derived(findGroups);
}

function findGroups(analysis: Analysis): CycleGroup[] {
  const crashes = groupBy(crashesOf(analysis), ({ tangle }) => tangle);
  const groups = tanglesOf(analysis).map((tangle) => ({
    files: tangle.files,
    edges: [...tangle.links.values()].flat().map(({ edge }) => edge),
    crashes: crashes.get(tangle) ?? [],
    get cuts(): readonly Cut[] {
      return cutsOf(tangle, analysis);
    },
  }));
  const fails = (group: CycleGroup): number => Number(group.crashes.length > 0);
  return groups.sort((a, b) => fails(b) - fails(a) || b.files.length - a.files.length);
}
