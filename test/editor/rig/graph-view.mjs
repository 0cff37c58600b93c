// One of the extension's two webviews: what it draws, and real clicks on its canvas.
import { retry } from './retry.mjs';

/** Runs in the page. Cytoscape keeps its instance on the element that holds its canvases. */
function readDrawing() {
  const container = document.querySelector('.__________cytoscape_container');
  const { cy } = container._cyreg;
  const { left, top } = container.getBoundingClientRect();
  const inPage = ({ x, y }) => ({ x: left + x, y: top + y });
  return {
    nodes: cy.nodes().map((node) => ({ ...node.data(), point: inPage(node.renderedPosition()) })),
    edges: cy.edges().map((edge) => ({ ...edge.data(), point: inPage(edge.renderedMidpoint()) })),
  };
}

export class GraphView {
  constructor(page, surface) {
    this.page = page;
    this.surface = surface;
  }

  /** The view's document. VS Code makes a new one each time that the view is shown. */
  frame() {
    return retry(async () => {
      for (const frame of this.page.frames().reverse()) {
        if (await frame.locator(`body[data-surface=${this.surface}]`).isVisible()) return frame;
      }
      throw new Error(`The ${this.surface} is not showing.`);
    });
  }

  async drawing() {
    return (await this.frame()).evaluate(readDrawing);
  }
}
