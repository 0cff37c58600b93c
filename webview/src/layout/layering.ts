// Sorts the contents of one folder into layers, importers above what they import. It takes time in
// step with the number of edges, where a general layout library needs seconds for a dense folder.
import { groupBy } from '../../../server/src/base/collections';
import { stronglyConnected } from '../../../server/src/graph/components';
import type { SliceEdge } from '../../../server/src/protocol/views';

/** In a tangle, an edge that is lighter than this share of the heaviest at an end has no say. */
const SIGNIFICANT_SHARE = 0.25;

/** Each layer keeps the order of `keys`. Nodes without edges come last, in a layer of their own. */
export function layersOf(keys: readonly string[], edges: readonly SliceEdge[]): string[][] {
  const connected = new Set(edges.flatMap(({ from, to }) => [from, to]));
  const linked = keys.filter((key) => connected.has(key));
  const { order, downward } = breakCycles(linked, edges);
  const ranks = ranksOf(order, downward);
  const byRank = [...groupBy(linked, (key) => ranks.get(key) ?? 0)].sort(([a], [b]) => a - b);
  const layers = byRank.map(([, layer]) => layer);
  const lone = keys.filter((key) => !connected.has(key));
  return lone.length > 0 ? [...layers, lone] : layers;
}

/** Joins neighbouring layers until each has `least` nodes, so that a long chain is no tower. */
export function thicken(layers: readonly string[][], least: number): string[][] {
  const thick: string[][] = [];
  for (const layer of layers) {
    const last = thick.at(-1);
    if (last && last.length < least) last.push(...layer);
    else thick.push([...layer]);
  }
  return thick;
}

/** An order of the nodes, and the edges that go with it and are to point downwards. */
function breakCycles(
  keys: readonly string[],
  edges: readonly SliceEdge[],
): { order: string[]; downward: SliceEdge[] } {
  const outgoing = groupBy(edges, ({ from }) => from);
  const tangles = stronglyConnected(keys, (key) => outgoing.get(key)?.map(({ to }) => to) ?? []);
  const tangleOf = new Map(tangles.flatMap((tangle) => tangle.map((key) => [key, tangle])));
  const isTangled = ({ from, to }: SliceEdge): boolean => tangleOf.get(from) === tangleOf.get(to);
  const edgesByTangle = groupBy(edges.filter(isTangled), ({ from }) => tangleOf.get(from));
  const order = tangles
    .toReversed()
    .flatMap((tangle) => orderTangle(tangle, edgesByTangle.get(tangle) ?? []));

  const positions = new Map(order.map((key, position) => [key, position]));
  const forward = edges.filter(
    ({ from, to }) => (positions.get(from) ?? 0) < (positions.get(to) ?? 0),
  );
  const heaviestOut = new Map<string, number>();
  const heaviestIn = new Map<string, number>();
  for (const { from, to, count } of forward.filter(isTangled)) {
    heaviestOut.set(from, Math.max(heaviestOut.get(from) ?? 0, count));
    heaviestIn.set(to, Math.max(heaviestIn.get(to) ?? 0, count));
  }
  // If every edge had a say, a tangle would be a tower with one node to a layer.
  function hasSay({ from, to, count }: SliceEdge): boolean {
    const [out, into] = [heaviestOut.get(from) ?? 0, heaviestIn.get(to) ?? 0];
    return count === into || count >= SIGNIFICANT_SHARE * Math.max(out, into);
  }
  const downward = forward.filter((edge) => !isTangled(edge) || hasSay(edge));
  return { order, downward };
}

/** Takes, each time, the node that imports most from the rest for how much they import from it. */
function orderTangle(keys: readonly string[], edges: readonly SliceEdge[]): string[] {
  const flows = new Map(keys.toSorted().map((key) => [key, { key, out: 0, in: 0 }]));
  const outgoing = groupBy(edges, ({ from }) => from);
  const incoming = groupBy(edges, ({ to }) => to);
  function tally({ from, to, count }: SliceEdge, sign: number): void {
    const [source, target] = [flows.get(from), flows.get(to)];
    if (source) source.out += sign * count;
    if (target) target.in += sign * count;
  }
  for (const edge of edges) tally(edge, 1);

  const order: string[] = [];
  while (flows.size > 0) {
    const { key } = [...flows.values()].reduce((best, flow) =>
      (flow.out + 1) * (best.in + 0.01) > (best.out + 1) * (flow.in + 0.01) ? flow : best,
    );
    order.push(key);
    flows.delete(key);
    for (const edge of [...(outgoing.get(key) ?? []), ...(incoming.get(key) ?? [])]) {
      tally(edge, -1);
    }
  }
  return order;
}

function ranksOf(order: readonly string[], downward: readonly SliceEdge[]): Map<string, number> {
  const outgoing = groupBy(downward, ({ from }) => from);
  const incoming = groupBy(downward, ({ to }) => to);
  const ranks = new Map<string, number>();
  const rankOf = (key: string): number => ranks.get(key) ?? 0;
  for (const key of order) {
    ranks.set(key, Math.max(-1, ...(incoming.get(key) ?? []).map(({ from }) => rankOf(from))) + 1);
  }
  // A node with more edges below than above sinks to them, which shortens more than it stretches.
  for (const key of order.toReversed()) {
    const below = outgoing.get(key) ?? [];
    if (below.length <= (incoming.get(key)?.length ?? 0)) continue;
    ranks.set(key, Math.min(...below.map(({ to }) => rankOf(to))) - 1);
  }
  return ranks;
}
