// Chains and small cycles, whose nodes come in the order that they are read in.
import { Graph, layout as arrange } from '@dagrejs/dagre';
import { getOrCreate } from '../../../server/src/base/collections';
import type { Slice, SliceEdge } from '../../../server/src/protocol/views';
import {
  centerOf,
  clamp,
  edgesTouching,
  MARGIN,
  type Layout,
  type PlacedEdge,
  type PlacedNode,
  type Point,
  type Room,
} from './layout';
import { besideRoute, reversed } from './routes';

const HEIGHT = 28;
const PITCH = 52;
const FIRST_LANE = 16;
const LANE_PITCH = 7;
const LANES = 5;
const MAX_WIDTH = 440;

/** One column. Edges that skip a row run down its left, and those that go back run up its right. */
export function stackLayout(slice: Slice, room: Room): Layout {
  const rows = new Map(slice.nodes.map(({ key }, row) => [key, row]));
  const stepOf = (edge: SliceEdge): number => (rows.get(edge.to) ?? 0) - (rows.get(edge.from) ?? 0);
  // Edges to one node share a lane, and the shortest are innermost.
  const lanes = { left: new Map<string, number>(), right: new Map<string, number>() };
  for (const edge of slice.edges.toSorted((a, b) => Math.abs(stepOf(a)) - Math.abs(stepOf(b)))) {
    const used = stepOf(edge) > 0 ? lanes.left : lanes.right;
    if (stepOf(edge) === 1) continue;
    getOrCreate(used, edge.to, () => FIRST_LANE + (used.size % LANES) * LANE_PITCH + 0.5);
  }
  const gutters = Math.max(0, ...lanes.left.values()) + Math.max(0, ...lanes.right.values());
  const width = Math.min(room.width, MAX_WIDTH) - 2 * MARGIN - Math.ceil(gutters);
  const nodes = new Map(
    slice.nodes.map((node, row): [string, PlacedNode] => [
      node.key,
      { node, role: 'card', x: 0, y: row * PITCH, width, height: HEIGHT },
    ]),
  );

  const edges = slice.edges.flatMap((edge): PlacedEdge[] => {
    const [from, to] = [nodes.get(edge.from), nodes.get(edge.to)];
    if (!from || !to) return [];
    if (stepOf(edge) === 1) {
      const x = Math.floor(centerOf(from).x) + 0.5;
      const points = [
        { x, y: from.y + HEIGHT },
        { x, y: to.y },
      ];
      return [{ edge, route: { isCurved: false, points } }];
    }
    const lane =
      stepOf(edge) > 0 ? -(lanes.left.get(edge.to) ?? 0) : width + (lanes.right.get(edge.to) ?? 0);
    return [{ edge, route: besideRoute(from, to, lane, stepOf(edge) > 0 ? 5.5 : -5.5) }];
  });
  return { nodes, edges, captions: [], withheld: 0, edgesAt: (key) => edgesTouching(edges, key) };
}

/** In layers, with each edge led around the nodes. Only for a few nodes: dagre is slow on many. */
export function layeredLayout(slice: Slice, room: Room): Layout {
  // Names are numbers, since dagre keeps them as the keys of plain objects.
  const rows = new Map(slice.nodes.map(({ key }, row) => [key, row]));
  const graph = new Graph({ multigraph: true }).setGraph({ nodesep: 28, edgesep: 18, ranksep: 44 });
  const boxes = slice.nodes.map((node, row) => {
    const box = { x: 0, y: 0, width: clamp(room.widthOf(node), 120, 300), height: HEIGHT };
    graph.setNode(String(row), box);
    return { node, box };
  });
  const lines = slice.edges.map((edge, index) => {
    const [from, to] = [rows.get(edge.from) ?? 0, rows.get(edge.to) ?? 0];
    const line: { points: Point[] } = { points: [] };
    graph.setEdge(String(Math.min(from, to)), String(Math.max(from, to)), line, String(index));
    return { edge, line, goesBack: to < from };
  });
  arrange(graph);

  const nodes = new Map(
    boxes.map(({ node, box: { x, y, width, height } }): [string, PlacedNode] => [
      node.key,
      {
        node,
        role: 'card',
        x: Math.round(x - width / 2),
        y: Math.round(y - height / 2),
        width,
        height,
      },
    ]),
  );
  const edges = lines.map(({ edge, line, goesBack }): PlacedEdge => {
    const route = { isCurved: true, points: line.points };
    return { edge, route: goesBack ? reversed(route) : route };
  });
  return { nodes, edges, captions: [], withheld: 0, edgesAt: (key) => edgesTouching(edges, key) };
}
