// One node's card. It is real text, so it is crisp, themed by CSS, and there for screen readers.
import { count } from '../../../server/src/base/wording';
import type { SliceNode } from '../../../server/src/protocol/views';
import { classes, element, icon } from '../dom';
import { iconOfNode } from '../icons';
import { isContainer, isTile, type PlacedNode } from '../layout/layout';
import { FRAME_HEADER } from '../layout/nested';
import { noteOf, type Ruler } from './ruler';

export function createCard(placed: PlacedNode, ruler: Ruler, relation?: string): HTMLElement {
  const { node, role } = placed;
  const main = element(
    'button',
    {
      class: 'card-main',
      tabindex: -1,
      title: titleOf(node),
      'aria-label': [titleOf(node), relation].filter(Boolean).join(', '),
      'aria-expanded': node.fold && node.fold === 'open',
    },
    iconOfNode(node),
    labelOf(node.label),
    ...(isTile(placed) ? tileContent(node) : rowContent(node, ruler.hintFor(placed))),
  );
  const card = element(
    'li',
    {
      class: classes(
        `card as-${role} of-${node.kind}`,
        isTile(placed) && 'is-tile',
        node.isSubject && 'is-subject',
      ),
      'data-key': node.key,
      'data-id': node.id,
    },
    main,
    node.fold && !isContainer(node) && toggleOf(node),
  );
  card.style.left = `${placed.x}px`;
  card.style.top = `${placed.y}px`;
  card.style.width = `${placed.width}px`;
  card.style.height = `${role === 'frame' ? FRAME_HEADER : placed.height}px`;
  return card;
}

function rowContent(node: SliceNode, hint: string | undefined): (HTMLElement | undefined)[] {
  const tally = isContainer(node) ? tallyOf(node) : [];
  return [element('span', { class: 'card-hint' }, hint), problemBadge(node), ...tally];
}

function tileContent(node: SliceNode): (HTMLElement | undefined)[] {
  const [note, badge] = [noteOf(node), problemBadge(node)];
  const text = note === undefined ? undefined : element('span', { class: 'card-hint' }, note);
  return [
    isContainer(node) ? chevronOf(node) : undefined,
    (text ?? badge) && element('span', { class: 'card-facts' }, text, badge),
  ];
}

function toggleOf(node: SliceNode): HTMLElement {
  const title = toggleTitleOf(node);
  const attributes = { class: 'card-toggle', tabindex: -1, 'aria-hidden': true, title };
  return element('button', attributes, ...tallyOf(node));
}

function tallyOf(node: SliceNode): HTMLElement[] {
  return [element('span', { class: 'card-count' }, String(node.count)), chevronOf(node)];
}

/** A label's folders are cut short before its name is, unless they are too short to gain by it. */
function labelOf(label: string): HTMLElement {
  const nameStart = /^.{4,}(?=\/.)/s.exec(label)?.[0].length ?? 0;
  return element(
    'span',
    { class: 'card-label' },
    nameStart > 0 && element('span', { class: 'card-prefix' }, label.slice(0, nameStart)),
    element('span', { class: 'card-name' }, label.slice(nameStart)),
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

function chevronOf(node: SliceNode): HTMLElement {
  const openWay = node.side === 'importers' && !isContainer(node) ? 'up' : 'down';
  return icon(`chevron-${node.fold === 'open' ? openWay : 'right'}`, 'card-chevron');
}

function titleOf(node: SliceNode): string {
  const { id, kind, label, hint, errors, warnings } = node;
  const isPath = id !== undefined && (kind === 'file' || kind === 'asset');
  return [
    isPath ? id : label,
    !isPath && hint,
    ['package', 'unresolved', 'worker'].includes(kind) && kind,
    node.isTest && 'test',
    node.isStart && 'start of a chain',
    isContainer(node) && noteOf(node),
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
