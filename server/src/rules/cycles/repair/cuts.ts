// Chooses the imports to remove from a tangle.
import { compareText, getOrCreate, groupBy } from '../../../base/collections';
import type { Edge } from '../../../graph/module';
import type { Analysis } from '../../rule';
import type { Tangle } from '../tangles';
import { feedbackArcs } from './feedback-arcs';
import { adviceOn, remedyOf } from './remedies';

/** An import to remove. */
export interface Cut {
  readonly edge: Edge;
  /** A sentence that says how. */
  readonly why: string;
}

/** Rough measures of the work, where 1 is a quick fix. */
const COSTS = { importType: 1, bypass: 2, move: 6, eachName: 1, usedAtLoad: 6, reExport: 20 };
const MOST_NAMES_COUNTED = 6;

const cutsByTangle = new WeakMap<Tangle, Cut[]>();

/** Removing all of these breaks every cycle of the tangle. Cheapest first. */
export function cutsOf(tangle: Tangle, analysis: Analysis): readonly Cut[] {
  return getOrCreate(cutsByTangle, tangle, () => findCuts(tangle, analysis));
}

function findCuts(tangle: Tangle, analysis: Analysis): Cut[] {
  // Several imports of one file must go together.
  const arcs = [...tangle.links].flatMap(([from, links]) => {
    const usedAtLoad = namesUsedAtLoad(from, analysis);
    return [...groupBy(links, ({ to }) => to)].map(([to, parallel]) => {
      const imports = parallel.map(({ edge }) => {
        return { edge, cost: costOf(edge, usedAtLoad, tangle, analysis) };
      });
      return { from, to, imports, cost: imports.reduce((sum, { cost }) => sum + cost, 0) };
    });
  });
  return feedbackArcs(arcs)
    .flatMap(({ imports }) => imports)
    .sort(
      (a, b) =>
        a.cost - b.cost ||
        compareText(a.edge.from, b.edge.from) ||
        a.edge.fact.start - b.edge.fact.start,
    )
    .map(({ edge }) => ({ edge, why: adviceOn(edge, tangle, analysis) }));
}

function costOf(edge: Edge, usedAtLoad: Set<string>, tangle: Tangle, analysis: Analysis): number {
  const { kind } = remedyOf(edge, tangle, analysis);
  if (kind === 'import-type') return COSTS.importType;
  if (kind === 'bypass') return COSTS.bypass;
  // Removing it would change what the file offers.
  if (edge.fact.kind === 're-export') return COSTS.reExport;

  const values = edge.fact.bindings.filter(({ typeOnly }) => !typeOnly);
  const isUsedAtLoad = values.length === 0 || values.some(({ local }) => usedAtLoad.has(local));
  const names = Math.min(values.length, MOST_NAMES_COUNTED);
  return COSTS.move + names * COSTS.eachName + (isUsedAtLoad ? COSTS.usedAtLoad : 0);
}

function namesUsedAtLoad(path: string, analysis: Analysis): Set<string> {
  const module = analysis.graph.get(path);
  const steps = (module && analysis.runtimeFactsOf(module)?.steps) ?? [];
  return new Set(steps.flatMap((step) => step.path[0] ?? []));
}
