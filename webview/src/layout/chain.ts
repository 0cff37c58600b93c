// Chains and small cycles, whose nodes come in the order that they are read in.
import { Graph, layout as arrange } from '@dagrejs/dagre';
import type { Slice } from '../../../server/src/protocol/views';
import { Lanes } from './lanes';
import {
  clamp,
  edgesTouching,
  MARGIN,
  type Layout,
  type PlacedEdge,
  type PlacedNode,
  type Point,
  type Room,
} from './layout';
import { reversed } from './routes';

const HEIGHT = 28;
const PITCH = 52;
const LANES = 5;
const MAX_WIDTH = 440;

/** In one column. */
export function stackLayout(slice: Slice, room: Room): Layout {
  const keys = slice.nodes.map(({ key }) => key);
  const lanes = new Lanes(keys, slice.edges, LANES);
  const width = Math.min(room.width, MAX_WIDTH) - 2 * MARGIN - lanes.width;
  const nodes = new Map(
    slice.nodes.map((node, row): [string, PlacedNode] => [
      node.key,
      { node, role: 'card', x: 0, y: row * PITCH, width, height: HEIGHT },
    ]),
  );

  const edges = slice.edges.flatMap((edge): PlacedEdge[] => {
    const [from, to] = [nodes.get(edge.from), nodes.get(edge.to)];
    return from && to ? [{ edge, route: lanes.routeOf(edge, from, to) }] : [];
  });
  return { nodes, edges, captions: [], withheld: 0, edgesAt: (key) => edgesTouching(edges, key) };
}

/** In layers, with each edge led around the nodes. Only for a few nodes: dagre is slow on many. */
export function layeredLayout(slice: Slice, room: Room): Layout {
  // Names are numbers, since dagre keeps them as the keys of plain objects.
  const rows = new Map(slice.nodes.map(({ key }, row) => [key, row]));
  const graph = new Graph({ multigraph: true }).setGraph({ nodesep: 28, edgesep: 18, ranksep: 44 });
  const boxes = slice.nodes.map((node, row) => {
    const box = { x: 0, y: 0, width: clamp(room.widthOf(node), 90, 400), height: HEIGHT };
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
