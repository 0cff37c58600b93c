// Which edges a map draws. At rest an edge joins two siblings and stands for all that goes on
// between their contents. A node's own edges, wherever they lead, show when it is pointed at.
import { getOrCreate, groupBy } from '../../../server/src/base/collections';
import type { SliceEdge, SliceNode } from '../../../server/src/protocol/views';
import { EdgeSet } from '../../../server/src/views/edges';
import { PACKAGES } from '../../../server/src/views/ids';
import type { ChosenEdge, PlacedEdge, PlacedNode } from './layout';
import { directRoute, type Router } from './map-routes';

/** Up to this many edges in a folder, all are drawn in full. */
const FEW = 10;
/** An edge with this share of the heaviest one's imports is drawn in full, even if it is implied. */
const HEAVY_SHARE = 0.3;
const HEAVY_EDGES = 6;
/** Beyond this many in a folder, the lesser edges are not even drawn faintly. */
const QUIET_EDGES = 8;
/** Even so, this many of those that close a cycle are. */
const CLOSING_EDGES = 4;
const LOUD_EDGES = 70;

export function isOutside({ key, kind }: SliceNode): boolean {
  return key === PACKAGES || kind === 'worker';
}

/** The edges between siblings, by the key of their folder. */
export function liftEdges(
  edges: readonly SliceEdge[],
  nodes: ReadonlyMap<string, SliceNode>,
): Map<string, SliceEdge[]> {
  const trails = new Map<string, string[]>();
  function trailTo(key: string): string[] {
    const parent = nodes.get(key)?.parent;
    return getOrCreate(trails, key, () =>
      parent === undefined ? [key] : [...trailTo(parent), key],
    );
  }

  const lifted = new Map<string, EdgeSet>();
  for (const edge of edges) {
    const [fromTrail, toTrail] = [trailTo(edge.from), trailTo(edge.to)];
    const depth = fromTrail.findIndex((key, index) => key !== toTrail[index]);
    const [from, to] = [fromTrail[depth], toTrail[depth]];
    if (from === undefined || to === undefined) continue;
    getOrCreate(lifted, fromTrail[depth - 1] ?? '', () => new EdgeSet()).add({ ...edge, from, to });
  }
  return new Map([...lifted].map(([folder, set]) => [folder, set.list()]));
}

/** Of one folder's edges, those to draw at rest. */
export function chooseEdges(
  edges: readonly SliceEdge[],
  nodes: ReadonlyMap<string, PlacedNode>,
  hasRoom: boolean,
): ChosenEdge[] {
  const own = edges.filter(({ to }) => to !== PACKAGES);
  const topOf = (key: string): number => nodes.get(key)?.y ?? 0;
  const loud = loudEdges(own, topOf);
  const lesser = (edges.length <= FEW ? edges : own).filter((edge) => !loud.includes(edge));
  const closers = lesser
    .filter(({ from, to, isCyclic }) => isCyclic && topOf(from) >= topOf(to))
    .sort((a, b) => b.count - a.count);
  const quiet = hasRoom && lesser.length <= QUIET_EDGES ? lesser : closers.slice(0, CLOSING_EDGES);
  return [
    ...quiet.map((edge) => ({ edge: marked(edge, nodes), isQuiet: true })),
    ...loud.map((edge) => ({ edge: marked(edge, nodes) })),
  ];
}

/** Those that tell the story, and are drawn in full. */
export function loudEdges(
  edges: readonly SliceEdge[],
  topOf: (key: string) => number,
): SliceEdge[] {
  const byWeight = edges.toSorted((a, b) => b.count - a.count);
  if (edges.length <= FEW) return byWeight;
  const downward = byWeight.filter(({ from, to }) => topOf(from) < topOf(to));
  const essential = unimplied(downward, topOf);
  const heavy = Math.max(2, (byWeight[0]?.count ?? 0) * HEAVY_SHARE);
  return byWeight
    .filter((edge, rank) => essential.has(edge) || (rank < HEAVY_EDGES && edge.count >= heavy))
    .slice(0, LOUD_EDGES);
}

/** In a tangle most bundles hold some cyclic import. Those that lead back up are the ones to mark. */
function marked(edge: SliceEdge, nodes: ReadonlyMap<string, PlacedNode>): SliceEdge {
  const goesDown = (nodes.get(edge.from)?.y ?? 0) < (nodes.get(edge.to)?.y ?? 0);
  return goesDown && edge.count > 1 ? { ...edge, isCyclic: false, isLit: false } : edge;
}

/** The downward edges whose ends no longer path joins: their transitive reduction. */
function unimplied(edges: readonly SliceEdge[], topOf: (key: string) => number): Set<SliceEdge> {
  const reaches = new Map<string, Set<string>>();
  const essential = new Set<SliceEdge>();
  const lowestFirst = [...groupBy(edges, ({ from }) => from)].sort(
    ([a], [b]) => topOf(b) - topOf(a),
  );
  for (const [from, outgoing] of lowestFirst) {
    const reached = new Set<string>();
    for (const edge of outgoing.sort((a, b) => topOf(a.to) - topOf(b.to))) {
      if (reached.has(edge.to)) continue;
      essential.add(edge);
      for (const key of [edge.to, ...(reaches.get(edge.to) ?? [])]) reached.add(key);
    }
    reaches.set(from, reached);
  }
  return essential;
}

/** A card's own edges. Those to its siblings go round the others, given `routeSiblings`. */
export function edgesOfCard(
  key: string,
  edges: readonly SliceEdge[],
  nodes: ReadonlyMap<string, PlacedNode>,
  routeSiblings: Router | undefined,
): PlacedEdge[] {
  const own = edges
    .filter(({ from, to }) => from === key || to === key)
    .map((edge) => ({ edge: marked(edge, nodes) }));
  const routes = new Map(routeSiblings?.(own).map(({ edge, route }) => [edge, route]));
  return own.flatMap(({ edge }) => {
    const [from, to] = [nodes.get(edge.from), nodes.get(edge.to)];
    return from && to ? { edge, route: routes.get(edge) ?? directRoute(from, to) } : [];
  });
}
