// Which part of the drawing is in view. Cytoscape holds the pan and the zoom, and the cards follow.
import type cytoscape from 'cytoscape';
import { centerOf, clamp, MARGIN, type Box, type Point } from '../layout/layout';
import { HINT_SIZE } from './ruler';
import { prefersStillness } from './theme';

/** Below this, text would be smaller than the editor's smallest, which is 11 px. */
const LEGIBLE_ZOOM = 11 / HINT_SIZE;
/** Only a map zooms out further, and only when the user asks. */
const MIN_MAP_ZOOM = 0.2;
const MAX_ZOOM = 2.5;
/** The bars that count what lies above and below the view cover this much of it. */
const OVERFLOW_BAR = 28;
const GLIDE_MS = 160;
const PIXELS_PER_LINE = 28;

export class Viewport {
  private bounds: Box = { x: 0, y: 0, width: 0, height: 0 };

  constructor(
    private readonly cy: cytoscape.Core,
    private readonly frame: HTMLElement,
  ) {
    // Captured, as Cytoscape would ignore the wheel for a while after the page's last scroll.
    frame.addEventListener('wheel', (event) => this.onWheel(event), {
      passive: false,
      capture: true,
    });
  }

  get zoom(): number {
    return this.cy.zoom();
  }

  /** The part of the drawing that is in view. */
  get visible(): Box {
    const { zoom } = this;
    const pan = this.cy.pan();
    const size = { width: this.frame.clientWidth / zoom, height: this.frame.clientHeight / zoom };
    return { x: -pan.x / zoom, y: -pan.y / zoom, ...size };
  }

  /** The point at the top centre, which stays there when the view changes its width. */
  get lookout(): Point {
    return { x: centerOf(this.visible).x, y: this.visible.y };
  }

  setDrawing(bounds: Box, isMap: boolean, zoom: number): void {
    this.bounds = bounds;
    this.cy.minZoom(isMap ? MIN_MAP_ZOOM : LEGIBLE_ZOOM).maxZoom(MAX_ZOOM);
    this.cy.zoom(clamp(zoom, this.cy.minZoom(), MAX_ZOOM));
  }

  /** Shows the whole drawing if it fits, and otherwise the most of it around `subject`. */
  start(subject: Box | undefined, hugsTop: boolean): void {
    const { bounds } = this;
    const { width, height } = this.visible;
    const aim = subject ? centerOf(subject) : { x: centerOf(bounds).x, y: -Infinity };
    const spareHeight = hugsTop ? 0 : (height - bounds.height) * 0.4;
    const x = bounds.width <= width ? centerOf(bounds).x : aim.x;
    const y = bounds.height <= height ? bounds.y - spareHeight : aim.y - height * 0.45;
    this.moveTo(this.within({ x: x - width / 2, y }));
  }

  lookFrom({ x, y }: Point): void {
    this.moveTo({ x: x - this.visible.width / 2, y });
  }

  /** Moves down with a node that has moved, so that it stays where it is on the screen. */
  scrollWith(dy: number): void {
    const { x, y } = this.visible;
    this.moveTo({ x, y: y + dy });
  }

  /** After the drawing has shrunk, brings back what is left if there is room for it. */
  settle(): void {
    const { x, y, width, height } = this.bounds;
    const fits = width <= this.visible.width && height <= this.visible.height;
    const whole = {
      x: x + MARGIN,
      y: y + MARGIN,
      width: width - 2 * MARGIN,
      height: height - 2 * MARGIN,
    };
    if (fits) this.reveal(whole);
  }

  /** Moves as little as it takes to show a box, or its top left part. */
  reveal(box: Box): void {
    const { x, y, width, height } = this.visible;
    const { bounds } = this;
    const top = Math.max(box.y - OVERFLOW_BAR, bounds.y);
    const bottom = Math.min(box.y + box.height + OVERFLOW_BAR, bounds.y + bounds.height);
    const corner = {
      x: Math.min(Math.max(x, box.x + box.width + MARGIN - width), box.x - MARGIN),
      y: Math.min(Math.max(y, bottom - height), top),
    };
    if (Math.abs(corner.x - x) + Math.abs(corner.y - y) > 1) this.moveTo(corner, true);
  }

  scrollBy(dx: number, dy: number, glides = false): void {
    const { x, y, width, height } = this.visible;
    const { bounds } = this;
    const along = (at: number, by: number, start: number, slack: number): number => {
      const ends = [start, start + slack];
      // Having dragged past an end, the user can scroll back but no farther.
      return slack <= 0 && at <= start && at >= start + slack
        ? at
        : clamp(at + by, Math.min(at, ...ends), Math.max(at, ...ends));
    };
    const corner = {
      x: along(x, dx / this.zoom, bounds.x, bounds.width - width),
      y: along(y, dy / this.zoom, bounds.y, bounds.height - height),
    };
    this.moveTo(corner, glides);
  }

  /** `around` is in the frame's pixels. */
  zoomBy(factor: number, around?: Point): void {
    const { clientWidth, clientHeight } = this.frame;
    const level = clamp(this.zoom * factor, this.cy.minZoom(), MAX_ZOOM);
    const renderedPosition = around ?? { x: clientWidth / 2, y: clientHeight / 2 };
    this.cy.zoom({ level: Math.abs(level - 1) < 0.02 && !around ? 1 : level, renderedPosition });
  }

  /** Zooms out until all is in view, as far as the drawing allows. */
  fit(): void {
    const { clientWidth, clientHeight } = this.frame;
    const whole = Math.min(1, clientWidth / this.bounds.width, clientHeight / this.bounds.height);
    // A list that cannot fit anyway is best left at its true size.
    this.cy.zoom(
      whole < this.cy.minZoom() && this.cy.minZoom() > MIN_MAP_ZOOM
        ? 1
        : Math.max(whole, MIN_MAP_ZOOM),
    );
  }

  /** The nearest corner to this one that shows no emptiness beside a drawing that overflows. */
  private within({ x, y }: Point): Point {
    const { bounds } = this;
    const { width, height } = this.visible;
    return {
      x: bounds.width > width ? clamp(x, bounds.x, bounds.x + bounds.width - width) : x,
      y: bounds.height > height ? clamp(y, bounds.y, bounds.y + bounds.height - height) : y,
    };
  }

  private moveTo({ x, y }: Point, glides = false): void {
    // Whole pixels keep text and lines sharp.
    const pan = { x: Math.round(-x * this.zoom), y: Math.round(-y * this.zoom) };
    this.cy.stop(true);
    if (glides && !prefersStillness()) {
      this.cy.animate({ pan }, { duration: GLIDE_MS, easing: 'ease-out' });
    } else this.cy.pan(pan);
  }

  private onWheel(event: WheelEvent): void {
    event.preventDefault();
    event.stopPropagation();
    const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_LINE;
    const [dx, dy] = [event.deltaX * unit, event.deltaY * unit];
    // A pinch on a trackpad comes as a wheel with Ctrl.
    if (event.ctrlKey || event.metaKey) {
      const { left, top } = this.frame.getBoundingClientRect();
      const around = { x: event.clientX - left, y: event.clientY - top };
      this.zoomBy(2 ** (-clamp(dy, -40, 40) / 200), around);
    } else if (event.shiftKey && dx === 0) this.scrollBy(dy, 0);
    else this.scrollBy(dx, dy);
  }
}
