import { Lanes } from './lanes';
import {
  centerOf,
  clamp,
  TILE_HEIGHT,
  type Box,
  type Cell,
  type PlacedEdge,
  type Point,
  type Route,
} from './layout';
import type { ChosenEdge } from './map-edges';
import { reversed, uprightRoute } from './routes';

/** The cells of one row, from left to right, all with the same top. */
export type Row = readonly (Cell & Box)[];

export type Router = (edges: readonly ChosenEdge[]) => PlacedEdge[];

const CLEARANCE = 9;
const ROWS_AHEAD = 8;
/** The detour, in pixels, that it is worth to go straight past one more row. */
const BEND_COST = 110;
/** Keeps an edge that leads back up off its twin that leads down. */
const RETURN_SHIFT = 12;
const COLUMN_LANES = 3;

/** Leads each edge through the gaps in the rows that it crosses. */
export function routeAmongRows(edges: readonly ChosenEdge[], rows: readonly Row[]): PlacedEdge[] {
  const places = new Map(rows.flatMap((row, index) => row.map((box) => [box.key, { box, index }])));
  return edges.flatMap((chosen) => {
    const [from, to] = [places.get(chosen.edge.from), places.get(chosen.edge.to)];
    if (!from || !to) return [];
    if (from.index === to.index) return { ...chosen, route: directRoute(from.box, to.box) };
    const goesUp = from.index > to.index;
    const [upper, lower] = goesUp ? [to, from] : [from, to];
    const crossed = rows.slice(upper.index, lower.index);
    const route = downThrough(upper.box, lower.box, crossed, goesUp ? RETURN_SHIFT : 0);
    return { ...chosen, route: goesUp ? reversed(route) : route };
  });
}

/** The same where each row holds one box. */
export function routeInColumn(edges: readonly ChosenEdge[], rows: readonly Row[]): PlacedEdge[] {
  const boxes = new Map(rows.flat().map((box) => [box.key, box]));
  const within = edges.filter(({ edge }) => boxes.has(edge.from) && boxes.has(edge.to));
  const lanes = new Lanes(
    [...boxes.keys()],
    within.map(({ edge }) => edge),
    COLUMN_LANES,
  );
  return within.flatMap((chosen) => {
    const [from, to] = [boxes.get(chosen.edge.from), boxes.get(chosen.edge.to)];
    return from && to ? { ...chosen, route: lanes.routeOf(chosen.edge, from, to) } : [];
  });
}

/** With no regard for what lies between. */
export function directRoute(from: Box, to: Box): Route {
  if (from.y + from.height < to.y) return downThrough(from, to, [], 0);
  if (to.y + to.height < from.y) return reversed(downThrough(to, from, [], RETURN_SHIFT));
  const start = { x: portOf(from, centerOf(to).x), y: from.y };
  const end = { x: portOf(to, centerOf(from).x), y: to.y };
  const y = Math.min(from.y, to.y) - (start.x < end.x ? 16 : 26);
  return { isCurved: true, points: [start, { x: start.x, y }, { x: end.x, y }, end] };
}

/** `rows` starts with the upper box's own. */
function downThrough(upper: Box, lower: Box, rows: readonly Row[], shift: number): Route {
  const [own, ...crossed] = rows;
  const [from, to] = [centerOf(upper).x, centerOf(lower).x];
  const lanes: Point[] = [];
  let x = portOf(upper, to) + shift;
  const goal = portOf(lower, from) + shift;
  for (const [index, row] of crossed.entries()) {
    if (index === 0 || !isFree(row, x)) x = laneThrough(crossed.slice(index), x, goal, shift);
    lanes.push({ x, y: row[0]?.y ?? 0 }, { x, y: bottomOf(row) });
  }
  const start = { x: portOf(upper, lanes[0]?.x ?? to) + shift, y: upper.y + upper.height };
  const end = { x: portOf(lower, lanes.at(-1)?.x ?? from) + shift, y: lower.y };
  return uprightRoute([start, { x: start.x, y: own ? bottomOf(own) : start.y }, ...lanes, end]);
}

/** Where on a box's top or bottom an edge towards `x` starts. A frame is met head on. */
function portOf(box: Box, x: number): number {
  const centre = centerOf(box).x;
  const lean = box.height > TILE_HEIGHT ? 1 : 0.3;
  return clamp(centre + (x - centre) * lean, box.x + 10, box.x + box.width - 10 - RETURN_SHIFT);
}

/** A way past the first row that is no great detour, and that stays clear for many rows after. */
function laneThrough(rows: readonly Row[], from: number, goal: number, shift: number): number {
  const ahead = rows.slice(0, ROWS_AHEAD);
  const aside = CLEARANCE + 2 + shift / 2;
  const sides = ahead.flat().flatMap(({ x, width }) => [x - aside, x + width + aside]);
  let best = { x: from, merit: -Infinity };
  for (const x of [from, goal, ...sides]) {
    const blocked = ahead.findIndex((row) => !isFree(row, x));
    const run = blocked < 0 ? ahead.length + 1 : blocked;
    const merit = run * BEND_COST - Math.abs(x - from) - Math.abs(goal - x);
    if (run > 0 && merit > best.merit) best = { x, merit };
  }
  return best.x;
}

function isFree(row: Row, x: number): boolean {
  return row.every((cell) => x <= cell.x - CLEARANCE || x >= cell.x + cell.width + CLEARANCE);
}

function bottomOf(row: Row): number {
  return Math.max(...row.map(({ y, height }) => y + height));
}
