// A short cycle through a given import, at a cost that does not grow with the tangle.
import { getOrCreate, groupBy } from '../../base/collections';
import type { Edge } from '../../graph/module';
import type { Link } from './load-edges';
import type { Tangle } from './tangles';

/** The most imports that one search looks at. */
const SEARCH_BUDGET = 2_000;

/** For each file that a search has reached, the link by which it got there. */
type Reached = Map<string, Link | undefined>;

const incomingByTangle = new WeakMap<Tangle, Map<string, Link[]>>();

/**
 * The imports that lead from the link's target back to its file. Where the search runs out of its
 * budget, the chain has a gap in the middle.
 */
export function wayBack({ edge, to }: Link, tangle: Tangle): Edge[] {
  const incoming = getOrCreate(incomingByTangle, tangle, () =>
    groupBy([...tangle.links.values()].flat(), (link) => link.to),
  );
  const ahead = new Side(to, tangle.links, (link) => link.to);
  const behind = new Side(edge.from, incoming, (link) => link.edge.from);

  let meeting = to === edge.from ? to : undefined;
  while (meeting === undefined && ahead.work + behind.work < SEARCH_BUDGET) {
    const [side, other] = ahead.nextCost <= behind.nextCost ? [ahead, behind] : [behind, ahead];
    meeting = side.advanceTowards(other.reached);
  }
  return [
    ...ahead.edgesTo(meeting, (link) => link.edge.from).reverse(),
    ...behind.edgesTo(meeting, (link) => link.to),
  ];
}

/** One end of a breadth-first search from both ends. */
class Side {
  readonly reached: Reached;
  work = 0;
  private frontier: string[];

  constructor(
    start: string,
    private readonly links: ReadonlyMap<string, readonly Link[]>,
    private readonly farEnd: (link: Link) => string,
  ) {
    this.reached = new Map([[start, undefined]]);
    this.frontier = [start];
  }

  get nextCost(): number {
    const next = this.frontier.reduce((sum, path) => sum + (this.links.get(path)?.length ?? 0), 0);
    return this.work + next;
  }

  /** Goes one import further, and returns the file where the two ends meet, if they do. */
  advanceTowards(other: Reached): string | undefined {
    const next: string[] = [];
    for (const path of this.frontier) {
      for (const link of this.links.get(path) ?? []) {
        if (++this.work > SEARCH_BUDGET) return undefined;
        const far = this.farEnd(link);
        if (this.reached.has(far)) continue;
        this.reached.set(far, link);
        if (other.has(far)) return far;
        next.push(far);
      }
    }
    this.frontier = next;
    return undefined;
  }

  /** From `end`, or else from the farthest file reached, back to where this side began. */
  edgesTo(end: string | undefined, nearEnd: (link: Link) => string): Edge[] {
    const edges: Edge[] = [];
    let link = this.reached.get(end ?? this.frontier[0] ?? '');
    for (; link; link = this.reached.get(nearEnd(link))) edges.push(link.edge);
    return edges;
  }
}
