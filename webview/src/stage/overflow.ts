// Says how many cards lie above and below the view, since a canvas has no scroll bar.
import { element, icon } from '../dom';
import type { Layout } from '../layout/layout';
import { cardBoxOf } from './neighbour';
import type { Viewport } from './viewport';

export class Overflow {
  readonly elements: readonly HTMLElement[];
  private readonly above = element('span');
  private readonly below = element('span');

  constructor(private readonly viewport: Viewport) {
    this.elements = [this.button('up', this.above, -1), this.button('down', this.below, 1)];
  }

  update(layout: Layout | undefined): void {
    const { y, height } = this.viewport.visible;
    const boxes = [...(layout?.nodes.values() ?? [])].map(cardBoxOf);
    show(this.above, boxes.filter((box) => box.y < y).length);
    show(this.below, boxes.filter((box) => box.y + box.height > y + height).length);
  }

  private button(way: 'up' | 'down', label: HTMLElement, sign: number): HTMLElement {
    // The arrow keys reach every card, so this is for the pointer alone.
    const attributes = {
      class: `overflow is-${way}`,
      tabindex: -1,
      'aria-hidden': true,
      hidden: '',
    };
    const button = element('button', attributes, icon(`arrow-small-${way}`), label);
    button.addEventListener('click', () => {
      const { visible, zoom } = this.viewport;
      this.viewport.scrollBy(0, sign * visible.height * zoom * 0.8, true);
    });
    return button;
  }
}

function show(label: HTMLElement, amount: number): void {
  label.textContent = `${amount} more`;
  label.parentElement?.toggleAttribute('hidden', amount === 0);
}
