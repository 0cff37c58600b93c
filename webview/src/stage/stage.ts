// Draws a slice: lays it out, and keeps the canvas, the cards and the viewport in step.
import type { Slice, SliceEdge, SliceNode } from '../../../server/src/protocol/views';
import { element } from '../dom';
import { layOut } from '../layout/lay-out';
import { boundsOf, emptyMemory, type Layout, type PlacedEdge } from '../layout/layout';
import type { Session } from '../state/session';
import type { Visit } from '../state/view-state';
import { Canvas } from './canvas';
import { Cards } from './cards';
import { highlightOf } from './highlight';
import { Overflow } from './overflow';
import { showsAnyCard, showStart, showToggled } from './placement';
import { Ruler } from './ruler';
import { Viewport } from './viewport';

const HOVER_DELAY_MS = 140;

interface StageEvents {
  clickNode(node: SliceNode): void;
  clickEdge(edge: SliceEdge): void;
  clickBackground(): void;
  pointAtEdge(edge: SliceEdge | undefined): void;
  drawn(): void;
}

interface Drawing {
  readonly visit: Visit;
  readonly slice: Slice;
  /** While this stays the same, nodes keep their places. */
  readonly question: string;
}

export class Stage {
  readonly cards = new Cards();
  readonly viewport: Viewport;
  drawing: Drawing | undefined;
  layout: Layout | undefined;
  /** The node that the user opened or closed, which is to stay under the pointer. */
  anchor: string | undefined;
  private readonly canvas: Canvas;
  private readonly overflow: Overflow;
  private memory = emptyMemory();
  private width = 0;
  private hovered: string | undefined;
  private hoverTimer: ReturnType<typeof setTimeout> | undefined;
  private selectedEdge: PlacedEdge | undefined;
  private isPlacing = false;

  /** `frame` must be in the document, as Cytoscape measures it. */
  constructor(
    readonly frame: HTMLElement,
    private readonly session: Session,
    private readonly events: StageEvents,
  ) {
    const container = frame.appendChild(element('div', { class: 'canvas', 'aria-hidden': true }));
    this.canvas = new Canvas(container, {
      clickNode: (key) => {
        const placed = this.layout?.nodes.get(key);
        if (placed?.role === 'card') events.clickNode(placed.node);
        else events.clickBackground();
      },
      clickEdge: (edge) => events.clickEdge(edge),
      clickBackground: () => events.clickBackground(),
      pointAtEdge: (placed) => {
        container.classList.toggle('is-pointing', placed !== undefined);
        this.canvas.point(placed);
        events.pointAtEdge(placed?.edge);
      },
    });
    this.viewport = new Viewport(this.canvas.cy, frame);
    this.overflow = new Overflow(this.viewport);
    frame.append(this.cards.element, ...this.overflow.elements);
    this.canvas.cy.on('viewport', () => {
      this.followViewport();
      // The card has moved from under the pointer, and the browser does not say so.
      if (!this.isPlacing) this.hover(undefined);
    });
    new ResizeObserver(() => this.resize()).observe(frame);
  }

  show(drawing: Drawing | undefined): void {
    const before = this.drawing;
    const isSameVisit = drawing?.visit === before?.visit;
    const isSameQuestion = isSameVisit && drawing?.question === before?.question;
    this.drawing = drawing;
    if (isSameVisit && JSON.stringify(drawing?.slice) === JSON.stringify(before?.slice)) return;
    if (!isSameQuestion) this.memory = emptyMemory();
    if (!isSameQuestion) this.hovered = undefined;
    if (!isSameVisit) this.selectedEdge = this.anchor = undefined;
    // With other options it is another drawing, in which the old place means nothing.
    const startsOver = isSameVisit && !isSameQuestion && this.anchor === undefined;
    if (drawing && startsOver) drawing.visit.lookout = undefined;
    this.draw(isSameVisit && !startsOver ? this.layout : undefined);
  }

  get hasSelectedEdge(): boolean {
    return this.selectedEdge !== undefined;
  }

  nodeWithKey(key: string | undefined): SliceNode | undefined {
    return key === undefined ? undefined : this.layout?.nodes.get(key)?.node;
  }

  /** A map waits a moment, so that it does not flash as the pointer crosses it. */
  hover(key: string | undefined): void {
    if (key === this.hovered) return;
    this.hovered = key;
    clearTimeout(this.hoverTimer);
    const delay = this.drawing?.slice.shape === 'map' && key !== undefined ? HOVER_DELAY_MS : 0;
    this.hoverTimer = setTimeout(() => this.highlight(), delay);
  }

  selectEdge(edge: SliceEdge | undefined): void {
    const { layout } = this;
    const candidates = edge && layout ? [...layout.edges, ...layout.edgesAt(edge.from)] : [];
    this.selectedEdge = candidates.find(
      (other) => other.edge.from === edge?.from && other.edge.to === edge.to,
    );
    this.highlight();
  }

  /** Lights the edges of the node that is pointed at, or else of the selection. */
  private highlight(): void {
    const { drawing, layout } = this;
    if (!drawing || !layout) return;
    const { slice, visit } = drawing;
    const selected = this.nodeWithKey(visit.selection)?.key;
    const entry = slice.nodes.find(({ isSubject }) => isSubject) ?? slice.nodes[0];
    this.cards.select(selected, selected ?? entry?.key);
    const highlight = highlightOf(slice, layout, this.hovered ?? selected, this.selectedEdge);
    this.canvas.light(highlight);
    this.cards.mark(highlight);
  }

  fit(): void {
    if (!this.drawing || !this.layout) return;
    this.viewport.fit();
    showStart(this.viewport, this.drawing.slice, this.layout);
  }

  /** `before` is the layout that the user is looking at, if this one is to take its place. */
  private draw(before: Layout | undefined): void {
    const { drawing, frame } = this;
    const focused = this.cards.keyAt(document.activeElement);
    const slice = drawing?.slice ?? { shape: 'map', nodes: [], edges: [] };
    const ruler = new Ruler(getComputedStyle(frame).fontFamily);
    this.width = frame.clientWidth;
    const layout = layOut(slice, {
      width: this.width,
      widthOf: (node) => ruler.widthOf(node),
      tileWidthOf: (node) => ruler.tileWidthOf(node),
      memory: this.memory,
    });
    this.layout = drawing && layout;
    this.canvas.draw(layout);
    // Before the cards are drawn: placing measures the frame, which would lay them out twice.
    if (drawing) this.place(drawing, layout, before);
    this.followViewport();
    this.cards.draw(slice, layout, ruler, before !== undefined);
    this.selectEdge(this.selectedEdge?.edge);
    if (focused !== undefined) {
      const entry = this.cards.element.querySelector<HTMLElement>('[tabindex="0"]');
      (this.cards.buttonOf(focused) ?? entry)?.focus({ preventScroll: true });
    }
    this.events.drawn();
  }

  private place({ visit, slice }: Drawing, layout: Layout, before: Layout | undefined): void {
    const { viewport } = this;
    const { zooms } = this.session.state;
    const isMap = slice.shape === 'map';
    const [from, to] = [before, layout].map((each) => each?.nodes.get(this.anchor ?? ''));
    this.anchor = undefined;
    this.isPlacing = true;
    viewport.setDrawing(boundsOf(layout), isMap, isMap ? zooms.map : zooms.list);
    if (from && to) showToggled(viewport, layout, from, to);
    else if (!before && visit.lookout) viewport.lookFrom(visit.lookout);
    else if (!before) showStart(viewport, slice, layout);
    if (!showsAnyCard(viewport, layout)) showStart(viewport, slice, layout);
    this.isPlacing = false;
  }

  private resize(): void {
    this.canvas.cy.resize();
    if (this.frame.clientWidth === this.width || !this.drawing) return this.followViewport();
    this.memory = emptyMemory();
    this.drawing.visit.lookout = undefined;
    this.draw(undefined);
  }

  private followViewport(): void {
    const { cy } = this.canvas;
    const { x, y } = cy.pan();
    this.cards.element.style.transform = `translate(${x}px, ${y}px) scale(${cy.zoom()})`;
    this.overflow.update(this.layout);
    if (!this.drawing || this.isPlacing) return;
    this.drawing.visit.lookout = this.viewport.lookout;
    this.session.state.zooms[this.drawing.slice.shape === 'map' ? 'map' : 'list'] = cy.zoom();
    this.session.saveSoon();
  }
}
