// Draws a slice: lays it out, and keeps the canvas, the cards and the viewport in step.
import type { Slice, SliceEdge, SliceNode } from '../../../server/src/protocol/views';
import { element } from '../dom';
import { layOut } from '../layout/lay-out';
import {
  boundsOf,
  emptyMemory,
  type Layout,
  type PlacedEdge,
  type PlacedNode,
} from '../layout/layout';
import type { Session } from '../state/session';
import type { Visit } from '../state/view-state';
import { Canvas } from './canvas';
import { cardWidthOf, isContainer } from './card';
import { Cards } from './cards';
import { cardBoxOf } from './neighbour';
import { Overflow } from './overflow';
import { Viewport } from './viewport';

export interface StageEvents {
  clickNode(node: SliceNode): void;
  clickEdge(edge: SliceEdge): void;
  clickBackground(): void;
  pointAtEdge(edge: SliceEdge | undefined): void;
  drawn(): void;
}

export interface Drawing {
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
    this.canvas.cy.on('viewport', () => this.followViewport());
    new ResizeObserver(() => this.resize()).observe(frame);
  }

  show(drawing: Drawing | undefined): void {
    const before = this.drawing;
    const isSameVisit = drawing?.visit === before?.visit;
    const isSameQuestion = isSameVisit && drawing?.question === before?.question;
    this.drawing = drawing;
    if (isSameVisit && JSON.stringify(drawing?.slice) === JSON.stringify(before?.slice)) return;
    if (!isSameQuestion) this.memory = emptyMemory();
    if (!isSameVisit) this.hovered = this.selectedEdge = this.anchor = undefined;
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

  hover(key: string | undefined): void {
    if (key === this.hovered) return;
    this.hovered = key;
    this.highlight();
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
  highlight(): void {
    const { drawing, layout } = this;
    if (!drawing || !layout) return;
    const { selection } = drawing.visit;
    const [first] = layout.nodes.keys();
    const isMap = drawing.slice.shape === 'map';
    this.cards.select(
      selection,
      this.nodeWithKey(selection)?.key ?? this.subject?.node.key ?? first,
    );

    const placed = layout.nodes.get(this.hovered ?? selection ?? '');
    // Every edge of a tree is the subject's, and a frame is opened to see what is in it.
    const isWorthLighting =
      placed?.role === 'card' && !(drawing.slice.shape === 'tree' && placed.node.isSubject);
    const chosen = this.selectedEdge ? [this.selectedEdge] : [];
    const edges = isWorthLighting ? layout.edgesAt(placed.node.key) : chosen;
    const fadesRest = isMap && edges.length > 0;
    this.canvas.light(edges, fadesRest, isMap);
    this.cards.mark(new Set(edges.flatMap(({ edge }) => [edge.from, edge.to])), fadesRest);
  }

  fit(): void {
    this.viewport.fit();
    this.start();
  }

  private get subject(): PlacedNode | undefined {
    return [...(this.layout?.nodes.values() ?? [])].find(({ node }) => node.isSubject);
  }

  /** `before` is the layout that the user is looking at, if this one is to take its place. */
  private draw(before: Layout | undefined): void {
    const { drawing, frame } = this;
    const focused = this.cards.keyAt(document.activeElement);
    const slice = drawing?.slice ?? { shape: 'map', nodes: [], edges: [] };
    const { fontFamily } = getComputedStyle(frame);
    const widthOf = (node: SliceNode): number => cardWidthOf(node, fontFamily);
    this.width = frame.clientWidth;
    const layout = layOut(slice, { width: this.width, widthOf, memory: this.memory });
    this.layout = drawing && layout;
    this.canvas.draw(layout);
    this.cards.draw(slice, layout, before !== undefined);
    if (drawing) this.place(drawing, layout, before);
    this.followViewport();
    this.selectEdge(this.selectedEdge?.edge);
    if (focused !== undefined) {
      const entry = this.cards.element.querySelector<HTMLElement>('[tabindex="0"]');
      (this.cards.buttonOf(focused) ?? entry)?.focus({ preventScroll: true });
    }
    this.events.drawn();
  }

  private place({ visit, slice }: Drawing, layout: Layout, before: Layout | undefined): void {
    const { zooms } = this.session.state;
    const isMap = slice.shape === 'map';
    const { lookout } = visit;
    this.isPlacing = true;
    this.viewport.setDrawing(boundsOf(layout), isMap, isMap ? zooms.map : zooms.list);
    const [from, to] = [before, layout].map((each) => each?.nodes.get(this.anchor ?? ''));
    this.anchor = undefined;
    if (from && to) this.keepUnderPointer(from, to, layout);
    else if (lookout && !before) this.viewport.lookFrom(lookout);
    else if (!before) this.start();
    if (!this.showsAnyCard(layout)) this.start();
    this.isPlacing = false;
  }

  private keepUnderPointer(from: PlacedNode, to: PlacedNode, layout: Layout): void {
    // A map's rows are centred, so a folder grows to both sides.
    const isMap = this.drawing?.slice.shape === 'map';
    this.viewport.shift({ x: 0, y: from.y }, { x: 0, y: to.y });
    if (to.node.fold !== 'open') return;
    const field = isContainer(to.node) ? 'parent' : 'via';
    const opened = [...layout.nodes.values()].filter(({ node }) => node[field] === to.node.key);
    const nodes = new Map([to, ...opened].map((placed) => [placed.node.key, placed]));
    const box = isMap ? to : boundsOf({ ...layout, nodes, edges: [], captions: [] }, 0);
    const { height } = this.viewport.visible;
    // Too much to show at once: the part next to the opened node comes first.
    const top = Math.max(box.y, to.y + to.height - height * 0.9);
    this.viewport.reveal({
      ...box,
      y: isMap ? box.y : top,
      height: box.height - (isMap ? 0 : top - box.y),
    });
  }

  private showsAnyCard(layout: Layout): boolean {
    const { x, y, width, height } = this.viewport.visible;
    return [...layout.nodes.values()]
      .map(cardBoxOf)
      .some(
        (box) =>
          box.x < x + width &&
          box.x + box.width > x &&
          box.y < y + height &&
          box.y + box.height > y,
      );
  }

  private start(): void {
    const lit =
      this.drawing?.slice.shape === 'tree' && this.drawing.slice.edges.find(({ isLit }) => isLit);
    const aim = (lit && this.layout?.nodes.get(lit.to)) || this.subject;
    const isChain = this.drawing?.slice.shape === 'chain';
    this.viewport.start(isChain ? undefined : aim && cardBoxOf(aim), this.width < 500);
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
