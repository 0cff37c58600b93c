// A map: each open folder is a frame whose contents are laid out in layers, on their own.
import { groupBy } from '../../../server/src/base/collections';
import type { Slice, SliceEdge, SliceNode } from '../../../server/src/protocol/views';
import { PACKAGES } from '../../../server/src/views/ids';
import { layersOf, thicken } from './layering';
import {
  MARGIN,
  type Cell,
  type Layout,
  type PlacedEdge,
  type PlacedNode,
  type Room,
} from './layout';
import { chooseEdges, edgesOfCard, isOutside, liftEdges, loudEdges } from './map-edges';
import { routeAmongRows, routeInColumn, type Router } from './map-routes';
import { orderLayers } from './ordering';
import {
  cardSizer,
  cellLimitOf,
  CROWD,
  keepPlaces,
  settingFor,
  stack,
  type Block,
  type Setting,
} from './rows';

export const FRAME_HEADER = 28;
const MIN_CONTENTS_WIDTH = 160;
const LEAST_IN_GRID_LAYER = 20;

/** A folder's contents, with the top left corner at zero. */
type Contents = Block & Pick<Setting, 'form'>;

export function nestedLayout(slice: Slice, room: Room): Layout {
  const nodesByKey = new Map(slice.nodes.map((node) => [node.key, node]));
  const childrenOf = groupBy(slice.nodes, ({ parent }) => parent ?? '');
  const edgesOf = liftEdges(slice.edges, nodesByKey);
  const contentsOf = new Map<string, Contents>();
  const padding = room.width < 500 ? 8 : 16;

  function measure(folder: string, limit: number): Contents {
    const children = childrenOf.get(folder) ?? [];
    const edges = edgesOf.get(folder) ?? [];
    const setting = settingFor(children.length, edges.length > 0, limit);
    const cellLimit = cellLimitOf(setting, limit);
    const sizeOf = cardSizer(children, setting, cellLimit, room);
    const cells = children.map((node): Cell => {
      const { key } = node;
      if (!childrenOf.has(key)) return { key, ...sizeOf(node) };
      const inner = measure(key, Math.max(cellLimit - 2 * padding, MIN_CONTENTS_WIDTH));
      // Frames that stand one below the other read best at one width.
      const isStacked = setting.form === 'column' || node.layer !== undefined;
      const least = isStacked ? cellLimit : Math.min(room.widthOf(node), cellLimit);
      return {
        key,
        width: Math.max(inner.width + 2 * padding, least),
        height: FRAME_HEADER + inner.height + padding + 4,
      };
    });
    const cellsByKey = new Map(cells.map((cell) => [cell.key, cell]));
    const layers =
      keepPlaces(room.memory.layers.get(folder), cells) ??
      arrange(children, edges).map((layer) => layer.flatMap((key) => cellsByKey.get(key) ?? []));
    room.memory.layers.set(folder, layers);
    const contents = { ...stack(layers, cellLimit, setting), form: setting.form };
    contentsOf.set(folder, contents);
    return contents;
  }

  const nodes = new Map<string, PlacedNode>();
  const edges: PlacedEdge[] = [];
  const routers = new Map<string, Router>();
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
    const { form } = contents;
    const chosen = form === 'grid' ? [] : chooseEdges(all, nodes, form === 'layers');
    withheld += all.length - chosen.length;
    if (form === 'grid') return;
    const route: Router = (some) =>
      (form === 'column' ? routeInColumn : routeAmongRows)(some, rows);
    edges.push(...route(chosen));
    routers.set(folder, route);
  }

  measure('', room.width - 2 * MARGIN - (room.width < 500 ? 0 : 48));
  place('', 0, 0);
  const edgesAt = (key: string): PlacedEdge[] =>
    edgesOfCard(key, slice.edges, nodes, routers.get(nodesByKey.get(key)?.parent ?? ''));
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
  let layers = layersOf(
    keysOf(nodes).filter((key) => !outside.has(key)),
    ownEdges,
  );
  // A crowd draws no edges, so it has none to untangle.
  if (nodes.length > CROWD) layers = thicken(layers, LEAST_IN_GRID_LAYER);
  else {
    const ranks = new Map(layers.flatMap((layer, rank) => layer.map((key) => [key, rank])));
    orderLayers(
      layers,
      loudEdges(ownEdges, (key) => ranks.get(key) ?? 0),
    );
  }
  if (outside.size === 0) return layers;
  const linked = new Set(edges.flatMap(({ from, to }) => (to === PACKAGES ? [] : [from, to])));
  const endsWithLone = layers.length > 1 && layers.at(-1)?.every((key) => !linked.has(key));
  const lone = endsWithLone ? layers.pop() : undefined;
  return [...layers, [...(lone ?? []), ...outside]];
}
