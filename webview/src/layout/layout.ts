// Where a slice's nodes and edges go. Layout is pure: text is measured by a function handed in.
import type { SliceEdge, SliceNode } from '../../../server/src/protocol/views';

export const CARD_HEIGHT = 24;
export const SUBJECT_HEIGHT = 34;
/** On a map: two lines, of which the second holds the numbers. */
export const TILE_HEIGHT = 42;
/** From one row of a list to the next. */
export const ROW_PITCH = 28;
export const MARGIN = 10;

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** `x` and `y` are the top left corner. */
export interface Box extends Point {
  readonly width: number;
  readonly height: number;
}

export interface PlacedNode extends Box {
  readonly node: SliceNode;
  /** An open folder: a `frame` surrounds its contents, and a `heading` stands above them. */
  readonly role: 'card' | 'frame' | 'heading';
}

/** The first and last points are the ends. Those between are corners, or a curve's control points. */
export interface Route {
  readonly isCurved: boolean;
  readonly points: readonly Point[];
}

export interface PlacedEdge {
  readonly edge: SliceEdge;
  readonly route: Route;
  /** Drawn faintly, as other edges tell the story. */
  readonly isQuiet?: boolean;
  /** It shares a trunk with others, which a line of its true weight would hide. */
  readonly isThin?: boolean;
}

/** An edge that will be drawn, and has no route yet. */
export type ChosenEdge = Omit<PlacedEdge, 'route'>;

export interface Caption extends Point {
  readonly text: string;
}

export interface Layout {
  readonly nodes: ReadonlyMap<string, PlacedNode>;
  /** What is drawn while nothing is pointed at. */
  readonly edges: readonly PlacedEdge[];
  readonly captions: readonly Caption[];
  /** How many more edges show when a node is pointed at. */
  readonly withheld: number;
  /** Every edge of one node, drawn at rest or not. */
  edgesAt(key: string): PlacedEdge[];
}

export interface Room {
  readonly width: number;
  /** The width that shows a node's card whole. */
  readonly widthOf: (node: SliceNode) => number;
  /** The same for a tile. Problems that come and go do not change it. */
  readonly tileWidthOf: (node: SliceNode) => number;
  readonly memory: Memory;
}

/** What one layout leaves for the next of the same question, so that nodes keep their places. */
export interface Memory {
  /** The keys of each list in a tree, with those of nodes that have gone. */
  readonly lists: Map<string, string[]>;
  /** Where each side of a wide tree starts. */
  readonly tops: Map<string, number>;
  /** The layers of each folder in a map. */
  readonly layers: Map<string, Cell[][]>;
}

export interface Cell {
  readonly key: string;
  readonly width: number;
  readonly height: number;
}

export function emptyMemory(): Memory {
  return { lists: new Map(), tops: new Map(), layers: new Map() };
}

/** A folder or group opens on a click. Any other node that opens has a button for it. */
export function isContainer({ kind }: SliceNode): boolean {
  return kind === 'folder' || kind === 'group';
}

export function isTile({ role, height }: PlacedNode): boolean {
  return role === 'card' && height === TILE_HEIGHT;
}

export function edgesTouching(edges: readonly PlacedEdge[], key: string): PlacedEdge[] {
  return edges.filter(({ edge }) => edge.from === key || edge.to === key);
}

export function centerOf({ x, y, width, height }: Box): Point {
  return { x: x + width / 2, y: y + height / 2 };
}

export function clamp(value: number, lowest: number, highest: number): number {
  return Math.max(lowest, Math.min(value, highest));
}

/** All that is drawn at rest, with a margin. */
export function boundsOf({ nodes, edges, captions }: Layout, margin = MARGIN): Box {
  const corners = [...nodes.values()].flatMap((box) => [
    box,
    { x: box.x + box.width, y: box.y + box.height },
  ]);
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y } of [...corners, ...captions, ...edges.flatMap(({ route }) => route.points)]) {
    [left, right] = [Math.min(left, x), Math.max(right, x)];
    [top, bottom] = [Math.min(top, y), Math.max(bottom, y)];
  }
  const lastCaption = captions.reduce((lowest, { y }) => Math.max(lowest, y + 16), -Infinity);
  return {
    x: left - margin,
    y: top - margin,
    width: right - left + 2 * margin,
    height: Math.max(bottom, lastCaption) - top + 2 * margin,
  };
}
