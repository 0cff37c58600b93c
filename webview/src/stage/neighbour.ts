// Where an arrow key leads.
import { FRAME_HEADER } from '../layout/nested';
import { centerOf, type Box, type PlacedNode } from '../layout/layout';

export type Heading = 'up' | 'down' | 'left' | 'right';

/** The nearest card in that direction. One that is straight ahead wins over one off to the side. */
export function neighbourOf(
  from: PlacedNode,
  heading: Heading,
  nodes: Iterable<PlacedNode>,
): PlacedNode | undefined {
  const origin = cardBoxOf(from);
  let best: { node: PlacedNode; cost: number } | undefined;
  for (const node of nodes) {
    const box = cardBoxOf(node);
    const gaps = {
      up: origin.y - (box.y + box.height),
      down: box.y - (origin.y + origin.height),
      left: origin.x - (box.x + box.width),
      right: box.x - (origin.x + origin.width),
    };
    if (gaps[heading] < 0) continue;
    const isUpright = heading === 'up' || heading === 'down';
    const aside = Math.max(0, ...(isUpright ? [gaps.left, gaps.right] : [gaps.up, gaps.down]));
    const axis = isUpright ? 'x' : 'y';
    const offCentre = Math.abs(centerOf(box)[axis] - centerOf(origin)[axis]);
    const cost = gaps[heading] + aside * (isUpright ? 0.5 : 4) + offCentre / 100;
    if (!best || cost < best.cost) best = { node, cost };
  }
  return best?.node;
}

/** A frame's card is its header. */
export function cardBoxOf({ role, x, y, width, height }: PlacedNode): Box {
  return { x, y, width, height: role === 'frame' ? FRAME_HEADER : height };
}
