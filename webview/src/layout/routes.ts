import { centerOf, type Box, type Point, type Route } from './layout';

/** An S between the facing sides of two boxes that stand side by side. */
export function acrossRoute(from: Box, to: Box): Route {
  const start = { x: from.x + from.width, y: centerOf(from).y };
  const end = { x: to.x, y: centerOf(to).y };
  const reach = Math.max((end.x - start.x) * 0.4, 24);
  const controls = [
    { x: start.x + reach, y: start.y },
    { x: end.x - reach, y: end.y },
  ];
  return { isCurved: true, points: [start, ...controls, end] };
}

/** Out of one box's left or right side, along `lane`, and into the same side of the other. */
export function besideRoute(from: Box, to: Box, lane: number, offset = 0): Route {
  const sideOf = (box: Box): number => (lane < box.x ? box.x : box.x + box.width);
  const start = { x: sideOf(from), y: centerOf(from).y + offset };
  const end = { x: sideOf(to), y: centerOf(to).y - offset };
  const corners = [start, end].map(({ y }) => ({ x: lane, y }));
  return { isCurved: false, points: [start, ...corners, end] };
}

/**
 * A curve that is upright at each of its stops. The stops come in pairs, and it swings sideways
 * only between the two of a pair, which lie on either side of the gap between two rows.
 */
export function uprightRoute(stops: readonly Point[]): Route {
  const points: Point[] = [];
  for (const [index, stop] of stops.entries()) {
    const previous = stops[index - 1];
    if (previous && previous.x !== stop.x) {
      const reach = (stop.y - previous.y) * 0.4;
      points.push({ x: previous.x, y: previous.y + reach }, { x: stop.x, y: stop.y - reach });
    }
    if (previous?.x !== stop.x || previous.y !== stop.y) points.push(stop);
  }
  return { isCurved: true, points };
}

export function reversed(route: Route): Route {
  return { ...route, points: route.points.toReversed() };
}
