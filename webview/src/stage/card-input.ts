// The pointer and the keyboard on the cards.
import type { SliceNode } from '../../../server/src/protocol/views';
import { isContainer, type Point } from '../layout/layout';
import { cardBoxOf, neighbourOf, type Heading } from './neighbour';
import type { Stage } from './stage';

export const ZOOM_STEP = 1.2;

const HEADINGS: Readonly<Record<string, Heading>> = {
  ArrowUp: 'up',
  ArrowDown: 'down',
  ArrowLeft: 'left',
  ArrowRight: 'right',
};

export interface CardActions {
  select(node: SliceNode | undefined): void;
  click(node: SliceNode): void;
  /** A double click, or Enter. */
  enter(node: SliceNode): void;
  toggle(node: SliceNode): void;
  goToImport(node: SliceNode): void;
  showMenu(node: SliceNode, at: Point): void;
}

export function listenToCards(stage: Stage, actions: CardActions): void {
  const layer = stage.cards.element;
  const nodeAt = ({ target }: Event): SliceNode | undefined =>
    stage.nodeWithKey(stage.cards.keyAt(target));

  layer.addEventListener('pointermove', (event) => stage.hover(nodeAt(event)?.key));
  layer.addEventListener('pointerleave', () => stage.hover(undefined));
  layer.addEventListener('click', (event) => {
    const node = nodeAt(event);
    if (!node) return;
    const isOnToggle = event.target instanceof Element && event.target.closest('.card-toggle');
    if (isOnToggle) actions.toggle(node);
    // Enter clicks 0 times. A second click finds another card there, where the first redrew.
    else if (event.detail === 0) actions.enter(node);
    else if (event.detail === 1) actions.click(node);
    else if (node.key === stage.drawing?.visit.selection && !isContainer(node)) actions.enter(node);
  });
  layer.addEventListener('contextmenu', (event) => {
    const node = nodeAt(event);
    if (!node) return;
    event.preventDefault();
    event.stopPropagation();
    actions.showMenu(node, { x: event.clientX, y: event.clientY });
  });
  layer.addEventListener('focusin', (event) => {
    const placed = stage.layout?.nodes.get(nodeAt(event)?.key ?? '');
    // The focus is also put back after each redraw, which must not move the view.
    const comesFromElsewhere = event.relatedTarget !== null;
    if (placed && comesFromElsewhere && layer.querySelector(':focus-visible')) {
      stage.viewport.reveal(cardBoxOf(placed));
    }
  });
  layer.addEventListener('keydown', (event) => {
    const node = nodeAt(event);
    if (!node || event.ctrlKey || event.metaKey || event.altKey) return;
    const command = commandFor(event, node, stage, actions);
    if (!command) return;
    event.preventDefault();
    command();
  });
}

function commandFor(
  { key, shiftKey }: KeyboardEvent,
  node: SliceNode,
  stage: Stage,
  actions: CardActions,
): (() => void) | undefined {
  const heading = HEADINGS[key];
  if (heading) return () => step(stage, actions, node, heading);
  if (key === 'Enter' && shiftKey) return () => actions.goToImport(node);
  if (key === ' ') return () => (node.fold ? actions.toggle(node) : actions.select(node));
  if (key === 'Escape') return () => actions.select(undefined);
  if (key === '+' || key === '=') return () => stage.viewport.zoomBy(ZOOM_STEP);
  if (key === '-') return () => stage.viewport.zoomBy(1 / ZOOM_STEP);
  if (key === '0') return () => stage.fit();
  if (key !== 'Home' && key !== 'End') return undefined;
  const topDown = [...(stage.layout?.nodes.values() ?? [])].sort((a, b) => a.y - b.y);
  return () => moveTo(stage, actions, topDown.at(key === 'Home' ? 0 : -1)?.node);
}

/** With no card to the side, Right and Left open and close, as they do in a tree. */
function step(stage: Stage, actions: CardActions, node: SliceNode, heading: Heading): void {
  const nodes = stage.layout?.nodes;
  const placed = nodes?.get(node.key);
  const next = nodes && placed && neighbourOf(placed, heading, nodes.values());
  if (next) return moveTo(stage, actions, next.node);
  const wanted = { right: 'closed', left: 'open', up: null, down: null }[heading];
  if (node.fold === wanted) actions.toggle(node);
}

function moveTo(stage: Stage, actions: CardActions, node: SliceNode | undefined): void {
  if (!node) return;
  stage.hover(undefined);
  actions.select(node);
  stage.cards.buttonOf(node.key)?.focus({ preventScroll: true });
}
