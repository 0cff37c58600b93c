// A map: each open folder is a frame whose contents are laid out in layers, on their own.
import { groupBy } from '../../../server/src/base/collections';
import type { Slice, SliceEdge, SliceNode } from '../../../server/src/protocol/views';
import { layersOf } from './layering';
import {
  clamp,
  MARGIN,
  type Cell,
  type Layout,
  type PlacedEdge,
  type PlacedNode,
  type Room,
} from './layout';
import { chooseEdges, edgesAround, isOutside, liftEdges } from './map-edges';
import { routeAmongRows, type Row } from './map-routes';

const FILE_HEIGHT = 24;
const FOLDER_HEIGHT = 30;
export const FRAME_HEADER = 28;
const MIN_WIDTH = 72;
const MAX_WIDTH = 280;
/** A folder with more in it than this is a tight grid, whose edges show on request. */
const CROWD = 40;

const AIRY = { column: 24, row: 14, layer: 46 };
const TIGHT = { column: 8, row: 6, layer: 22 };

/** A folder's contents, with the top left corner at zero. */
interface Contents {
  readonly width: number;
  readonly height: number;
  readonly rows: readonly Row[];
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
    const gaps = isCrowded || edges.length === 0 ? TIGHT : AIRY;
    const gridWidth = gaps === TIGHT ? gridWidthOf(children.map(room.widthOf), limit) : undefined;
    const cells = children.map((node): Cell => {
      const { key } = node;
      const width = clamp(
        gridWidth ?? room.widthOf(node),
        MIN_WIDTH,
        gridWidth ?? Math.min(limit, MAX_WIDTH),
      );
      const isBig = gaps === AIRY && (node.fold !== undefined || node.isSubject);
      if (!childrenOf.has(key)) return { key, width, height: isBig ? FOLDER_HEIGHT : FILE_HEIGHT };
      const inner = measure(key, Math.max(limit - 2 * padding, 160));
      return {
        key,
        width: Math.max(inner.width + 2 * padding, Math.min(room.widthOf(node), limit)),
        height: FRAME_HEADER + inner.height + padding + 4,
      };
    });
    const layers =
      keepPlaces(room.memory.layers.get(folder), cells) ?? arrange(children, cells, edges);
    room.memory.layers.set(folder, layers);
    const contents = { ...stack(layers, limit, gaps), isCrowded };
    contentsOf.set(folder, contents);
    return contents;
  }

  const nodes = new Map<string, PlacedNode>();
  const edges: PlacedEdge[] = [];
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
  }

  measure('', room.width - 2 * MARGIN - (room.width < 500 ? 0 : 48));
  place('', 0, 0);
  const edgesAt = (key: string): PlacedEdge[] => edgesAround(key, slice.edges, nodes, edges);
  return { nodes, edges, captions: [], withheld, edgesAt };
}

/** Packages come last, whatever imports them: nearly everything does. */
function arrange(
  nodes: readonly SliceNode[],
  cells: readonly Cell[],
  edges: readonly SliceEdge[],
): Cell[][] {
  const cellsByKey = new Map(cells.map((cell) => [cell.key, cell]));
  const keysOf = (some: readonly SliceNode[]): string[] => some.map(({ key }) => key);
  const outside = new Set(keysOf(nodes.filter(isOutside)));
  const layers = nodes.some(({ layer }) => layer !== undefined)
    ? [...groupBy(nodes, ({ layer }) => layer).values()].map(keysOf)
    : [
        ...layersOf(
          keysOf(nodes).filter((key) => !outside.has(key)),
          edges.filter(({ to }) => !outside.has(to)),
        ),
        [...outside],
      ];
  return layers
    .map((layer) => layer.flatMap((key) => cellsByKey.get(key) ?? []))
    .filter((layer) => layer.length > 0);
}

/** The layers as they were: what has gone leaves a gap, and what is new comes below the rest. */
function keepPlaces(before: Cell[][] | undefined, cells: readonly Cell[]): Cell[][] | undefined {
  if (!before) return undefined;
  const fresh = new Map(cells.map((cell) => [cell.key, cell]));
  const layers = before.map((layer) =>
    layer.map((old) => {
      const cell = fresh.get(old.key) ?? old;
      fresh.delete(old.key);
      // A count that gains a digit is no reason to move the neighbours.
      return cell.height === old.height && Math.abs(cell.width - old.width) < 16 ? old : cell;
    }),
  );
  const gone = before.flat().length - (cells.length - fresh.size);
  if (gone + fresh.size > Math.max(2, cells.length / 4)) return undefined;
  return fresh.size > 0 ? [...layers, [...fresh.values()]] : layers;
}

/** One width for all, at which nearly every label is whole. One column takes all the room. */
function gridWidthOf(widths: readonly number[], limit: number): number {
  const wanted = widths.toSorted((a, b) => a - b)[Math.floor(widths.length * 0.9)] ?? MIN_WIDTH;
  const width = Math.min(wanted, MAX_WIDTH);
  return limit < 2 * width + TIGHT.column ? limit : width;
}

/** Wraps each layer into centred rows. */
function stack(
  layers: readonly Cell[][],
  limit: number,
  gaps: typeof AIRY,
): Omit<Contents, 'isCrowded'> {
  const widthOf = (cells: readonly Cell[]): number =>
    cells.reduce((sum, cell) => sum + cell.width + gaps.column, -gaps.column);
  const wrapped = layers.map((layer) => {
    const lines: Cell[][] = [];
    for (const cell of layer) {
      const line = lines.at(-1);
      if (line && widthOf([...line, cell]) <= limit) line.push(cell);
      else lines.push([cell]);
    }
    return lines;
  });
  const width = Math.max(0, ...wrapped.flat().map(widthOf));

  const rows: Row[] = [];
  let y = 0;
  for (const lines of wrapped) {
    for (const line of lines) {
      // A grid keeps its columns.
      let x = gaps === TIGHT ? 0 : Math.round((width - widthOf(line)) / 2);
      rows.push(
        line.map((cell) => {
          const placed = { ...cell, x, y };
          x += cell.width + gaps.column;
          return placed;
        }),
      );
      y += Math.max(...line.map(({ height }) => height)) + gaps.row;
    }
    y += gaps.layer - gaps.row;
  }
  return { width, height: y - gaps.layer, rows };
}
