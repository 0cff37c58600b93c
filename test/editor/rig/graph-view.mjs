// One of the extension's two webviews.
import { edgePoint } from '../../support/edge-point.mjs';
import { retry } from './retry.mjs';

const SHORT = { timeout: 10_000 };

export class GraphView {
  constructor(page, surface) {
    this.page = page;
    this.body = `body[data-surface=${surface}]`;
  }

  /** Runs `use` on the view's document until it succeeds. Each showing makes a new document. */
  with(use) {
    return retry(async () => {
      for (const frame of this.page.frames().reverse()) {
        if (await frame.locator(this.body).isVisible()) return use(frame);
      }
      throw new Error(`No frame shows ${this.body}.`);
    });
  }

  /** `state` is such as "drawn" or "stopped", and `scene` such as "focus" or "map". */
  mode() {
    return this.with((frame) => frame.evaluate(() => ({ ...document.body.dataset })));
  }

  /** The ids of the nodes that are drawn, sorted. */
  nodes(selector = '.card') {
    return this.with((frame) =>
      frame.locator(selector).evaluateAll((cards) => cards.map((card) => card.dataset.id).sort()),
    );
  }

  async neighbourhood() {
    return {
      importers: await this.nodes('[aria-label=Importers] .card'),
      subject: await this.subject(),
      imports: await this.nodes('[aria-label=Imports] .card'),
    };
  }

  async subject() {
    return (await this.nodes('.card.is-subject')).at(0);
  }

  clickEdge(from, to) {
    return this.with(async (frame) => {
      const position = await edgePoint(frame, from, to);
      await frame.locator('.canvas').click({ position, ...SHORT });
    });
  }

  click(id, options) {
    const card = `.card[data-id=${JSON.stringify(id)}] .card-main`;
    return this.with((frame) => frame.locator(card).click({ ...SHORT, ...options }));
  }
}
