// The cards over the canvas. They are also the drawing's list form, for keyboards and screen readers.
import { groupBy } from '../../../server/src/base/collections';
import type { Slice, SliceNode } from '../../../server/src/protocol/views';
import { element } from '../dom';
import type { Caption, Layout, PlacedNode } from '../layout/layout';
import { createCard } from './card';
import { describeEdge } from './edge-look';
import type { Highlight } from './highlight';
import type { Ruler } from './ruler';

const LIST_NAMES = { importers: 'Importers', imports: 'Imports' };

export class Cards {
  readonly element = element('div', { class: 'cards' });
  private cardsByKey = new Map<string, HTMLElement>();
  private marked: HTMLElement[] = [];

  draw(slice: Slice, layout: Layout, ruler: Ruler, animates: boolean): void {
    const before = this.cardsByKey;
    const relations = relationsOf(slice);
    const inOrder = [...layout.nodes.values()];
    if (slice.shape === 'tree') inOrder.sort((a, b) => sideRank(a) - sideRank(b) || a.y - b.y);
    this.cardsByKey = new Map();

    const lists = [...groupBy(inOrder, ({ node }) => listNameOf(slice, node))].map(
      ([name, nodes]) => {
        const list = element('ul', { 'aria-label': name });
        for (const placed of nodes) {
          const { key } = placed.node;
          const card = list.appendChild(createCard(placed, ruler, relations.get(key)));
          card.classList.toggle('is-new', animates && !before.has(key));
          this.cardsByKey.set(key, card);
        }
        return list;
      },
    );
    this.element.replaceChildren(...lists, ...layout.captions.map(captionElement));
  }

  /** The key of the card that holds an event's target. */
  keyAt(target: EventTarget | null): string | undefined {
    const card = target instanceof Element ? target.closest<HTMLElement>('.card') : null;
    return card?.dataset.key;
  }

  buttonOf(key: string | undefined): HTMLElement | undefined {
    const card = key === undefined ? undefined : this.cardsByKey.get(key);
    return card?.querySelector<HTMLElement>('.card-main') ?? undefined;
  }

  /** `entry` is the one card that the Tab key stops at. */
  select(key: string | undefined, entry: string | undefined): void {
    for (const button of this.element.querySelectorAll<HTMLElement>(
      '[tabindex="0"], [aria-current]',
    )) {
      button.tabIndex = -1;
      button.removeAttribute('aria-current');
    }
    this.buttonOf(key)?.setAttribute('aria-current', 'true');
    this.buttonOf(entry)?.setAttribute('tabindex', '0');
  }

  /** Marks the ends of the lit edges, and puts the numbers of imports on them. */
  mark({ ends, fadesRest }: Highlight): void {
    for (const card of this.marked) {
      card.classList.remove('is-near', 'is-used');
      card.querySelector('.card-flow')?.remove();
    }
    this.marked = [];
    for (const [key, { uses, used }] of ends) {
      const card = this.cardsByKey.get(key);
      if (!card) continue;
      this.marked.push(card);
      card.classList.add('is-near');
      card.classList.toggle('is-used', used > uses);
      if (Math.max(uses, used) > 1 && !card.matches('.of-file')) card.append(flowTag(uses, used));
    }
    this.element.classList.toggle('is-fading', fadesRest);
  }
}

function flowTag(uses: number, used: number): HTMLElement {
  return element(
    'span',
    { class: 'card-flow', 'aria-hidden': true },
    uses > 0 && element('span', { class: 'flow-uses' }, `uses it ${uses}×`),
    used > 0 && element('span', { class: 'flow-used' }, `used ${used}×`),
  );
}

function listNameOf({ shape }: Slice, { side }: SliceNode): string {
  if (side) return LIST_NAMES[side];
  return shape === 'tree' ? 'File' : 'Nodes';
}

function sideRank({ node }: PlacedNode): number {
  return ['importers', undefined, 'imports'].indexOf(node.side);
}

/** In words, what the edge from each node of a tree towards the subject shows. */
function relationsOf({ shape, nodes, edges }: Slice): Map<string, string> {
  const relations = new Map<string, string>();
  if (shape !== 'tree') return relations;
  const nodesByKey = new Map(nodes.map((node) => [node.key, node]));
  for (const edge of edges) {
    const [from, to] = [nodesByKey.get(edge.from), nodesByKey.get(edge.to)];
    if (!from || !to) continue;
    if (from.via === to.key && from.side === 'importers') {
      relations.set(from.key, `${describeEdge(edge)}, to ${to.label}`);
    } else if (to.via === from.key) {
      relations.set(to.key, `${describeEdge(edge)}, from ${from.label}`);
    }
  }
  return relations;
}

function captionElement({ text, x, y }: Caption): HTMLElement {
  const caption = element('div', { class: 'caption' }, text);
  caption.style.left = `${x}px`;
  caption.style.top = `${y}px`;
  return caption;
}
