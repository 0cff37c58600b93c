// A cheap set of arcs whose removal leaves no cycle. The cheapest is NP-hard to find.
import { getOrCreate, groupBy } from '../../../base/collections';
import { orderByArcs, type Arc } from './arc-order';

/** The most arcs that one pass of `withoutNeedless` looks at. */
const BUDGET = 2_000_000;

export function feedbackArcs<A extends Arc>(arcs: readonly A[]): A[] {
  const order = orderByArcs(arcs.filter(({ from, to }) => from !== to));
  const place = new Map(order.map((name, index) => [name, index]));
  const isForward = ({ from, to }: Arc): boolean => (place.get(from) ?? 0) < (place.get(to) ?? 0);
  const backward = arcs.filter((arc) => !isForward(arc));
  const byOrder = withoutNeedless(backward, arcs.filter(isForward));
  if (arcs.length ** 2 > BUDGET) return byOrder;

  // Keeping the dearest arcs first often does better, but costs a search for each arc.
  const byCost = withoutNeedless(arcs, []);
  return costOf(byCost) < costOf(byOrder) ? byCost : byOrder;
}

/** Moves each cut that closes no cycle back among the kept arcs, dearest first. */
function withoutNeedless<A extends Arc>(cuts: readonly A[], kept: readonly Arc[]): A[] {
  const outgoing = groupBy(kept, ({ from }) => from);
  let budget = BUDGET;

  function mayCloseCycle({ from, to }: Arc): boolean {
    const reached = new Set([to]);
    for (const name of reached) {
      if (reached.has(from) || budget < 0) return true;
      const arcs = outgoing.get(name) ?? [];
      budget -= arcs.length;
      for (const arc of arcs) reached.add(arc.to);
    }
    return false;
  }

  const needed: A[] = [];
  for (const arc of cuts.toSorted((a, b) => b.cost - a.cost)) {
    if (mayCloseCycle(arc)) needed.push(arc);
    else getOrCreate(outgoing, arc.from, () => []).push(arc);
  }
  return needed;
}

function costOf(arcs: readonly Arc[]): number {
  return arcs.reduce((sum, { cost }) => sum + cost, 0);
}
