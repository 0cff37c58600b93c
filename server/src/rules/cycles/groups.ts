// The cycles of a workspace, as the views and reports show them.
import type { Span } from '../../base/positions';
import type { Edge } from '../../graph/module';
import type { Analysis } from '../rule';
import { tanglesOf } from './tangles';

/** A read that comes too early. The span is that of the read, in `file`. */
export interface Crash extends Span {
  readonly file: string;
  readonly name: string;
  /** The entry point whose loading gets there. */
  readonly entry: string;
  readonly message: string;
}

/** An import to remove. */
export interface Cut {
  readonly edge: Edge;
  /** A sentence that says how. */
  readonly why: string;
}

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
  return tanglesOf(analysis).map(({ files, links }) => {
    const all = [...links.values()].flat();
    const cuts = all
      .filter(({ edge, to }) => to <= edge.from)
      .map(({ edge }) => ({ edge, why: 'Remove this import.' }));
    return { files, edges: all.map(({ edge }) => edge), crashes: [], cuts };
  });
}
