// Where the view looks after the drawing has changed.
import type { Slice } from '../../../server/src/protocol/views';
import { boundsOf, isContainer, type Layout, type PlacedNode } from '../layout/layout';
import { cardBoxOf } from './neighbour';
import type { Viewport } from './viewport';

/** A view narrower than this reads from the top, like a list. */
const NARROW = 500;

/** Looks at the edge that was asked about, or else at the subject. A chain reads from its start. */
export function showStart(viewport: Viewport, slice: Slice, layout: Layout): void {
  const asked = slice.shape === 'tree' ? slice.edges.find(({ isLit }) => isLit) : undefined;
  const subject = slice.nodes.find(({ isSubject }) => isSubject);
  const aim =
    slice.shape === 'chain' ? undefined : layout.nodes.get(asked?.to ?? subject?.key ?? '');
  viewport.start(aim && cardBoxOf(aim), viewport.visible.width * viewport.zoom < NARROW);
}

/** Keeps a node that was opened or closed at its height, then brings what it opened into view. */
export function showToggled(
  viewport: Viewport,
  layout: Layout,
  from: PlacedNode,
  to: PlacedNode,
): void {
  viewport.scrollWith(to.y - from.y);
  if (to.node.fold !== 'open') return viewport.settle();
  if (to.role === 'frame') return viewport.reveal(to);
  const field = isContainer(to.node) ? 'parent' : 'via';
  const opened = [...layout.nodes].filter(([key, { node }]) =>
    [key, node[field]].includes(to.node.key),
  );
  const box = boundsOf({ ...layout, nodes: new Map(opened), edges: [], captions: [] }, 0);
  // Where it is too much to show at once, the part next to the opened node comes first.
  const top = Math.max(box.y, to.y + to.height - viewport.visible.height * 0.9);
  viewport.reveal({ ...box, y: top, height: box.y + box.height - top });
}

export function showsAnyCard(viewport: Viewport, layout: Layout): boolean {
  const { x, y, width, height } = viewport.visible;
  return [...layout.nodes.values()]
    .map(cardBoxOf)
    .some(
      (box) =>
        box.x < x + width && box.x + box.width > x && box.y < y + height && box.y + box.height > y,
    );
}
