// Routes between boxes that stand in one column.
import { getOrCreate } from '../../../server/src/base/collections';
import type { SliceEdge } from '../../../server/src/protocol/views';
import { centerOf, type Box, type Route } from './layout';
import { besideRoute } from './routes';

const FIRST_LANE = 15.5;
const LANE_PITCH = 6;
/** Keeps an edge that leaves a box off one that enters it. */
const PORT_OFFSET = 5.5;

/** Edges that skip a row run down the column's left, and those that go back run up its right. */
export class Lanes {
  private readonly rows: ReadonlyMap<string, number>;
  private readonly left = new Map<string, number>();
  private readonly right = new Map<string, number>();

  /** `keys` are the column's, from the top. Each side has at most `limit` lanes. */
  constructor(keys: readonly string[], edges: readonly SliceEdge[], limit: number) {
    this.rows = new Map(keys.map((key, row) => [key, row]));
    const lengthOf = (edge: SliceEdge): number => Math.abs(this.stepOf(edge));
    // Edges to one node share a lane, and the shortest are innermost.
    for (const edge of edges.toSorted((a, b) => lengthOf(a) - lengthOf(b))) {
      if (this.stepOf(edge) === 1) continue;
      const used = this.stepOf(edge) > 0 ? this.left : this.right;
      getOrCreate(used, edge.to, () => FIRST_LANE + (used.size % limit) * LANE_PITCH);
    }
  }

  /** The room that the lanes take, on both sides together. */
  get width(): number {
    return Math.ceil(Math.max(0, ...this.left.values()) + Math.max(0, ...this.right.values()));
  }

  routeOf(edge: SliceEdge, from: Box, to: Box): Route {
    const step = this.stepOf(edge);
    if (step > 1) return besideRoute(from, to, to.x - (this.left.get(edge.to) ?? 0), PORT_OFFSET);
    if (step < 1) {
      const lane = to.x + to.width + (this.right.get(edge.to) ?? 0);
      return besideRoute(from, to, lane, -PORT_OFFSET);
    }
    const x = Math.floor(centerOf(from).x) + 0.5;
    const points = [from.y + from.height, to.y].map((y) => ({ x, y }));
    return { isCurved: false, points };
  }

  private stepOf({ from, to }: SliceEdge): number {
    return (this.rows.get(to) ?? 0) - (this.rows.get(from) ?? 0);
  }
}
