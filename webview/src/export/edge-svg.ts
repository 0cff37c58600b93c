// An edge as SVG, for exports and for the legend.
import { svgElement } from '../dom';
import type { Point, Route } from '../layout/layout';
import type { EdgeLook, Tip } from '../stage/edge-look';
import { CORNER_RADIUS } from '../stage/stylesheet';

/** Each has its point at zero, and lies to the left of it. */
const TIPS: Record<Exclude<Tip, 'none'>, string> = {
  triangle: 'M0 0L-7 -3.5V3.5Z',
  circle: 'M0 0A3 3 0 1 0 -6 0A3 3 0 1 0 0 0Z',
  diamond: 'M0 0L-3.5 -3.5L-7 0L-3.5 3.5Z',
  square: 'M0 -3H-6V3H0Z',
  tee: 'M0 -4H-1.5V4H0Z',
};

/** `ink` and `paper` are CSS colours. */
export function edgeSvg(route: Route, look: EdgeLook, ink: string, paper: string): SVGElement {
  const { points } = route;
  function tip(
    shape: Tip,
    fill: string,
    [end, previous]: readonly Point[],
  ): SVGElement | undefined {
    if (shape === 'none' || !end || !previous) return undefined;
    const angle = (Math.atan2(end.y - previous.y, end.x - previous.x) * 180) / Math.PI;
    const scale = Math.max(1, look.width / 2.5);
    const transform = `translate(${pair(end)}) rotate(${angle.toFixed(1)}) scale(${scale.toFixed(2)})`;
    return svgElement('path', { d: TIPS[shape], fill, transform });
  }

  return svgElement(
    'g',
    { stroke: ink, opacity: look.opacity },
    svgElement('path', {
      d: route.isCurved ? curvePath(points) : cornerPath(points),
      fill: 'none',
      'stroke-width': look.width.toFixed(1),
      'stroke-dasharray': look.dashes?.join(' '),
    }),
    tip(look.tail ?? 'none', ink, points),
    tip(look.head, look.isHollow ? paper : ink, points.slice(-2).reverse()),
  );
}

/** As Cytoscape draws it: quadratic curves that meet halfway between their control points. */
function curvePath(points: readonly Point[]): string {
  if (points.length < 3) return cornerPath(points);
  const steps = points.map((point, index) => {
    const next = points[index + 1];
    if (index === 0) return `M${pair(point)}`;
    if (!next) return '';
    return `Q${pair(point)} ${pair(index === points.length - 2 ? next : between(point, next, 0.5))}`;
  });
  return steps.join('');
}

function cornerPath(points: readonly Point[]): string {
  const steps = points.map((point, index) => {
    const [previous, next] = [points[index - 1], points[index + 1]];
    if (!previous) return `M${pair(point)}`;
    if (!next) return `L${pair(point)}`;
    const towards = (other: Point): Point => {
      const distance = Math.hypot(other.x - point.x, other.y - point.y);
      return between(point, other, Math.min(CORNER_RADIUS / distance, 0.5));
    };
    return `L${pair(towards(previous))}Q${pair(point)} ${pair(towards(next))}`;
  });
  return steps.join('');
}

function between(a: Point, b: Point, share: number): Point {
  return { x: a.x + (b.x - a.x) * share, y: a.y + (b.y - a.y) * share };
}

function pair({ x, y }: Point): string {
  return `${x.toFixed(1)} ${y.toFixed(1)}`;
}
