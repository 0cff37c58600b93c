// One node's card. It is real text, so it is crisp, themed by CSS, and there for screen readers.
import { count } from '../../../server/src/base/wording';
import type { SliceNode } from '../../../server/src/protocol/views';
import { classes, element, icon } from '../dom';
import { iconOfNode } from '../icons';
import type { PlacedNode } from '../layout/layout';
import { FRAME_HEADER } from '../layout/nested';

export const LABEL_SIZE = 13;
export const HINT_SIZE = 12;

const ruler = new OffscreenCanvas(1, 1).getContext('2d');

/** A folder or group opens on a click. Any other node that opens has a button for it. */
export function isContainer({ kind }: SliceNode): boolean {
  return kind === 'folder' || kind === 'group';
}

export function createCard(placed: PlacedNode, relation: string | undefined): HTMLElement {
  const { node, role } = placed;
  const isOpen = node.fold === 'open';
  const tally = node.fold && [
    element('span', { class: 'card-count' }, String(node.count)),
    icon(isOpen ? openChevronOf(node) : 'chevron-right'),
  ];
  const main = element(
    'button',
    {
      class: 'card-main',
      tabindex: -1,
      title: titleOf(node),
      'aria-label': [titleOf(node), relation].filter(Boolean).join(', '),
      'aria-expanded': node.fold && isOpen,
    },
    iconOfNode(node),
    labelOf(node.label),
    hintOf(node),
    problemBadge(node),
    ...(isContainer(node) && tally ? tally : []),
  );
  const toggle =
    tally &&
    !isContainer(node) &&
    element(
      'button',
      { class: 'card-toggle', tabindex: -1, 'aria-hidden': true, title: toggleTitleOf(node) },
      ...tally,
    );
  const card = element(
    'li',
    {
      class: classes('card', `as-${role}`, `of-${node.kind}`, node.isSubject && 'is-subject'),
      'data-key': node.key,
      'data-id': node.id,
    },
    main,
    toggle,
  );
  card.style.left = `${placed.x}px`;
  card.style.top = `${placed.y}px`;
  card.style.width = `${placed.width}px`;
  card.style.height = `${role === 'frame' ? FRAME_HEADER : placed.height}px`;
  return card;
}

export function textWidth(text: string, font: string): number {
  if (!ruler) return text.length * LABEL_SIZE * 0.6;
  if (ruler.font !== font) ruler.font = font;
  return ruler.measureText(text).width;
}

/** The width at which nothing on the card is cut short. It mirrors the spacing in cards.css. */
export function cardWidthOf(node: SliceNode, fontFamily: string): number {
  const font = `${LABEL_SIZE}px ${fontFamily}`;
  const isBold = node.isSubject === true || (node.fold === 'open' && isContainer(node));
  const label = textWidth(node.label, font) * (isBold ? 1.15 : 1);
  const hint = node.hint ? textWidth(node.hint, font) * (HINT_SIZE / LABEL_SIZE) + 7 : 0;
  const problems = node.errors ?? node.warnings;
  const badge = problems ? 24 + String(problems).length * 8 : 0;
  const tally = node.fold ? 30 + String(node.count).length * 8 : 0;
  return Math.ceil(40 + label + hint + badge + tally);
}

/** A label's folders are cut short before its name is. */
function labelOf(label: string): HTMLElement {
  const nameStart = label.slice(0, -1).lastIndexOf('/') + 1;
  return element(
    'span',
    { class: 'card-label' },
    nameStart > 0 && element('span', { class: 'card-prefix' }, label.slice(0, nameStart)),
    element('span', { class: 'card-name' }, label.slice(nameStart)),
  );
}

function hintOf({ hint }: SliceNode): HTMLElement {
  return element(
    'span',
    { class: 'card-hint' },
    element('span', {}, element('bdi', { dir: 'ltr' }, hint)),
  );
}

function problemBadge({ errors, warnings }: SliceNode): HTMLElement | undefined {
  const amount = errors ?? warnings;
  if (amount === undefined) return undefined;
  const severity = errors ? 'error' : 'warning';
  return element(
    'span',
    { class: `card-problems kind-${severity}` },
    icon(severity),
    String(amount),
  );
}

function openChevronOf(node: SliceNode): string {
  return node.side === 'importers' && !isContainer(node) ? 'chevron-up' : 'chevron-down';
}

function titleOf(node: SliceNode): string {
  const { id, kind, label, hint, errors, warnings } = node;
  const isPath = id !== undefined && (kind === 'file' || kind === 'asset');
  return [
    isPath ? id : label,
    !isPath && hint,
    ['package', 'unresolved', 'worker'].includes(kind) && kind,
    node.isTest && 'test',
    isContainer(node) && count(node.count ?? 0, id === 'npm:' ? 'module' : 'file'),
    errors && count(errors, 'error'),
    warnings && count(warnings, 'warning'),
  ]
    .filter(Boolean)
    .join(', ');
}

function toggleTitleOf({ fold, side, id, count: amount = 0 }: SliceNode): string {
  const neighbour = side === 'importers' ? 'importer' : 'import';
  const what = count(amount, id === undefined ? 'callee' : neighbour);
  return `${fold === 'open' ? 'Hide' : 'Show'} its ${what}`;
}
