// A map: each open folder is a frame whose contents are laid out in layers, on their own.
import { groupBy } from '../../../server/src/base/collections';
import type { Slice, SliceEdge, SliceNode } from '../../../server/src/protocol/views';
import { layersOf, uncross } from './layering';
import {
  clamp,
  MARGIN,
  type Cell,
  type Layout,
  type PlacedEdge,
  type PlacedNode,
  type Room,
} from './layout';
import { chooseEdges, edgesOfCard, isOutside, liftEdges } from './map-edges';
import { routeAmongRows, type Row } from './map-routes';
import {
  gridWidthOf,
  keepPlaces,
  MAX_WIDTH,
  MIN_WIDTH,
  spacingFor,
  stack,
  TIGHT,
  type Block,
} from './rows';

const CARD_HEIGHT = 30;
const TIGHT_HEIGHT = 24;
export const FRAME_HEADER = 28;
/** A folder with more in it than this is a tight grid, whose edges show on request. */
const CROWD = 40;

/** A folder's contents, with the top left corner at zero. */
interface Contents extends Block {
  readonly isCrowded: boolean;
}

export function nestedLayout(slice: Slice, room: Room): Layout {
  const nodesByKey = new Map(slice.nodes.map((node) => [node.key, node]));
  const childrenOf = groupBy(slice.nodes, ({ parent }) => parent ?? '');
  const edgesOf = liftEdges(slice.edges, nodesByKey);
  const contentsOf = new Map<string, Contents>();
  const padding = room.width < 500 ? 8 : 16;

  function measure(folder: string, limit: number): Contents {
    const children = childrenOf.get(folder) ?? [];
    const edges = edgesOf.get(folder) ?? [];
    const isCrowded = children.length > CROWD;
    const gaps = isCrowded || edges.length === 0 ? TIGHT : spacingFor(children.length, limit);
    const gridWidth = gaps === TIGHT ? gridWidthOf(children.map(room.widthOf), limit) : undefined;
    const cells = children.map((node): Cell => {
      const { key } = node;
      const width = clamp(
        gridWidth ?? room.widthOf(node),
        MIN_WIDTH,
        gridWidth ?? Math.min(limit, MAX_WIDTH),
      );

      if (!childrenOf.has(key)) {
        return { key, width, height: gaps === TIGHT ? TIGHT_HEIGHT : CARD_HEIGHT };
      }
      const inner = measure(key, Math.max(limit - 2 * padding, 160));
      return {
        key,
        width: Math.max(inner.width + 2 * padding, Math.min(room.widthOf(node), limit)),
        height: FRAME_HEADER + inner.height + padding + 4,
      };
    });
    const cellsByKey = new Map(cells.map((cell) => [cell.key, cell]));
    const layers =
      keepPlaces(room.memory.layers.get(folder), cells) ??
      arrange(children, edges).map((layer) => layer.flatMap((key) => cellsByKey.get(key) ?? []));
    room.memory.layers.set(folder, layers);
    const contents = { ...stack(layers, limit, gaps), isCrowded };
    contentsOf.set(folder, contents);
    return contents;
  }

  const nodes = new Map<string, PlacedNode>();
  const edges: PlacedEdge[] = [];
  const rowsOf = new Map<string, Row[]>();
  let withheld = 0;

  function place(folder: string, centre: number, top: number): void {
    const contents = contentsOf.get(folder);
    if (!contents) return;
    const left = Math.round(centre - contents.width / 2);
    const rows = contents.rows.map((row) =>
      row.map((cell) => ({ ...cell, x: cell.x + left, y: cell.y + top })),
    );
    for (const { key, ...box } of rows.flat()) {
      const node = nodesByKey.get(key);
      if (!node) continue;
      nodes.set(key, { ...box, node, role: childrenOf.has(key) ? 'frame' : 'card' });
      place(key, box.x + box.width / 2, box.y + FRAME_HEADER + 4);
    }
    const all = edgesOf.get(folder) ?? [];
    const chosen = chooseEdges(all, nodes, contents.isCrowded);
    withheld += all.length - chosen.length;
    edges.push(...routeAmongRows(chosen, rows));
    if (!contents.isCrowded) rowsOf.set(folder, rows);
  }

  measure('', room.width - 2 * MARGIN - (room.width < 500 ? 0 : 48));
  place('', 0, 0);
  const edgesAt = (key: string): PlacedEdge[] =>
    edgesOfCard(key, slice.edges, nodes, rowsOf.get(nodesByKey.get(key)?.parent ?? '') ?? []);
  return { nodes, edges, captions: [], withheld, edgesAt };
}

/** Packages come last, whatever imports them: nearly everything does. */
function arrange(nodes: readonly SliceNode[], edges: readonly SliceEdge[]): string[][] {
  const keysOf = (some: readonly SliceNode[]): string[] => some.map(({ key }) => key);
  if (nodes.some(({ layer }) => layer !== undefined)) {
    return [...groupBy(nodes, ({ layer }) => layer).values()].map(keysOf);
  }
  const outside = new Set(keysOf(nodes.filter(isOutside)));
  const ownEdges = edges.filter(({ to }) => !outside.has(to));
  const layers = layersOf(
    keysOf(nodes).filter((key) => !outside.has(key)),
    ownEdges,
  );
  // A crowd draws no edges, and a name is easier to find in alphabetical order.
  if (nodes.length <= CROWD) uncross(layers, ownEdges);
  return outside.size > 0 ? [...layers, [...outside]] : layers;
}
