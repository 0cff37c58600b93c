// Orders the nodes within their layers, so that edges are short and seldom cross.
import { groupBy } from '../../../server/src/base/collections';
import type { SliceEdge } from '../../../server/src/protocol/views';
import type { Point } from './layout';

const SWEEPS = 4;
/** How many columns of detour it is worth to avoid one crossing. */
const CROSSING_COST = 1;

/** In columns from the middle, and in layers from the top. */
type Places = Map<string, Point>;

export function orderLayers(layers: string[][], edges: readonly SliceEdge[]): void {
  const places: Places = new Map();
  const edgesAt = groupBy(
    edges.flatMap((edge) => [edge.from, edge.to].map((key) => ({ key, edge }))),
    ({ key }) => key,
  );
  const edgesOf = (key: string): SliceEdge[] => (edgesAt.get(key) ?? []).map(({ edge }) => edge);

  function settle(layer: readonly string[], y: number): void {
    for (const [index, key] of layer.entries()) {
      places.set(key, { x: index - (layer.length - 1) / 2, y });
    }
  }

  /** The middle of a node's neighbours. */
  function pullOn(key: string): number {
    const pulls = edgesOf(key).map(({ from, to }) => places.get(from === key ? to : from)?.x ?? 0);
    return pulls.reduce((sum, x) => sum + x, 0) / (pulls.length || 1);
  }

  function swapIfBetter(layer: string[], y: number, left: number, right: number): void {
    const [a = '', b = ''] = [layer[left], layer[right]];
    const moved = [...edgesOf(a), ...edgesOf(b)];
    const put = (first: string, second: string): number => {
      [layer[left], layer[right]] = [first, second];
      settle(layer, y);
      return costOf(moved, edges, places);
    };
    const before = costOf(moved, edges, places);
    if (put(b, a) >= before) put(a, b);
  }

  layers.forEach(settle);
  const downwards = [...layers.entries()];
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (const [y, layer] of sweep % 2 === 0 ? downwards : downwards.toReversed()) {
      const pulls = new Map(layer.map((key) => [key, pullOn(key)]));
      settle(
        layer.sort((a, b) => (pulls.get(a) ?? 0) - (pulls.get(b) ?? 0)),
        y,
      );
    }
  }
  for (const [y, layer] of [...downwards, ...downwards.toReversed(), ...downwards]) {
    for (let left = 0; left < layer.length; left++) {
      for (let right = left + 1; right < layer.length; right++) swapIfBetter(layer, y, left, right);
    }
  }
}

/** Of `some` edges as straight lines among `all`. A heavy edge counts for more. */
function costOf(some: readonly SliceEdge[], all: readonly SliceEdge[], places: Places): number {
  let cost = 0;
  for (const edge of some) {
    const [a, b] = [places.get(edge.from), places.get(edge.to)];
    if (!a || !b) continue;
    cost += Math.abs(a.x - b.x) * (1 + Math.log10(edge.count));
    for (const other of all) {
      const [c, d] = [places.get(other.from), places.get(other.to)];
      if (c && d && parts(a, b, c, d) && parts(c, d, a, b)) cost += CROSSING_COST;
    }
  }
  return cost;
}

/** Whether the line through `a` and `b` has `c` on one side and `d` on the other. */
function parts(a: Point, b: Point, c: Point, d: Point): boolean {
  const sideOf = ({ x, y }: Point): number => (b.x - a.x) * (y - a.y) - (b.y - a.y) * (x - a.x);
  return sideOf(c) * sideOf(d) < 0;
}
