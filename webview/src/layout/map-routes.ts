import { groupBy } from '../../../server/src/base/collections';
import { Lanes } from './lanes';
import {
  centerOf,
  clamp,
  TILE_HEIGHT,
  type Box,
  type Cell,
  type ChosenEdge,
  type PlacedEdge,
  type Point,
  type Route,
} from './layout';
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
const PORT_INSET = 10;
const PORT_PITCH = 12;
const COLUMN_LANES = 3;

/** Where an edge meets the top or bottom of a box. It heads `towards` this x. */
interface Port {
  readonly box: Box;
  readonly towards: number;
  x: number;
  readonly y: number;
}

/** A way down from one box to another. */
interface Way {
  readonly start: Port;
  /** The bottom of the upper box's row, which it must clear before it turns. */
  readonly clearsAt: number;
  readonly lanes: readonly Point[];
  readonly end: Port;
}

/** Leads each edge through the gaps in the rows that it crosses. */
export function routeAmongRows(edges: readonly ChosenEdge[], rows: readonly Row[]): PlacedEdge[] {
  const places = new Map(rows.flatMap((row, index) => row.map((box) => [box.key, { box, index }])));
  const level: PlacedEdge[] = [];
  const trips: { chosen: ChosenEdge; way: Way; goesUp: boolean }[] = [];
  for (const chosen of edges) {
    const [from, to] = [places.get(chosen.edge.from), places.get(chosen.edge.to)];
    if (!from || !to) continue;
    if (from.index === to.index) {
      level.push({ ...chosen, route: directRoute(from.box, to.box) });
      continue;
    }
    const goesUp = from.index > to.index;
    const [upper, lower] = goesUp ? [to, from] : [from, to];
    const crossed = rows.slice(upper.index, lower.index);
    const way = wayDown(upper.box, lower.box, crossed, goesUp ? RETURN_SHIFT : 0);
    trips.push({ chosen, way, goesUp });
  }

  for (const side of ['start', 'end'] as const) {
    const ports = trips.map(({ way }) => way[side]);
    for (const [box, shared] of groupBy(ports, (port) => port.box)) spread(shared, box);
  }
  const upright = trips.map(({ chosen, way, goesUp }) => {
    const route = routeAlong(way);
    return { ...chosen, route: goesUp ? reversed(route) : route };
  });
  return [...level, ...upright];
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
  if (from.y + from.height < to.y) return routeAlong(wayDown(from, to, [], 0));
  if (to.y + to.height < from.y) return reversed(routeAlong(wayDown(to, from, [], RETURN_SHIFT)));
  const start = { x: portOf(from, centerOf(to).x), y: from.y };
  const end = { x: portOf(to, centerOf(from).x), y: to.y };
  const y = Math.min(from.y, to.y) - (start.x < end.x ? 16 : 26);
  return { isCurved: true, points: [start, { x: start.x, y }, { x: end.x, y }, end] };
}

/** `rows` starts with the upper box's own. */
function wayDown(upper: Box, lower: Box, rows: readonly Row[], shift: number): Way {
  const [own, ...crossed] = rows;
  const [from, to] = [centerOf(upper).x, centerOf(lower).x];
  const lanes: Point[] = [];
  let x = portOf(upper, to) + shift;
  const goal = portOf(lower, from) + shift;
  for (const [index, row] of crossed.entries()) {
    if (index === 0 || !isFree(row, x)) x = laneThrough(crossed.slice(index), x, goal, shift);
    lanes.push({ x, y: row[0]?.y ?? 0 }, { x, y: bottomOf(row) });
  }
  const port = (box: Box, y: number, towards: number): Port => ({
    box,
    towards: towards + shift,
    x: portOf(box, towards) + shift,
    y,
  });
  const start = port(upper, upper.y + upper.height, lanes[0]?.x ?? to);
  const end = port(lower, lower.y, lanes.at(-1)?.x ?? from);
  return { start, clearsAt: own ? bottomOf(own) : start.y, lanes, end };
}

function routeAlong({ start, clearsAt, lanes, end }: Way): Route {
  const stops = [start, { x: start.x, y: clearsAt }, ...lanes, end];
  return uprightRoute(stops.map(({ x, y }) => ({ x, y })));
}

/** Moves the ports on one side of a box apart, so that no arrowhead hides another. */
function spread(ports: Port[], box: Box): void {
  const [left, right] = [box.x + PORT_INSET, box.x + box.width - PORT_INSET];
  const pitch = Math.min(PORT_PITCH, (right - left) / ports.length);
  ports.sort((a, b) => a.towards - b.towards);
  let least = left;
  for (const [index, port] of ports.entries()) {
    port.x = clamp(port.x, least, right - (ports.length - 1 - index) * pitch);
    least = port.x + pitch;
  }
}

/** Where on a box's top or bottom an edge towards `x` starts. A frame is met head on. */
function portOf(box: Box, x: number): number {
  const centre = centerOf(box).x;
  const lean = box.height > TILE_HEIGHT ? 1 : 0.3;
  return clamp(
    centre + (x - centre) * lean,
    box.x + PORT_INSET,
    box.x + box.width - PORT_INSET - RETURN_SHIFT,
  );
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
