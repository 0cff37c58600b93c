// The part of the drawing that Cytoscape paints: edges, and the frames of open folders.
import cytoscape from 'cytoscape';
import type { SliceEdge } from '../../../server/src/protocol/views';
import {
  centerOf,
  type Layout,
  type PlacedEdge,
  type PlacedNode,
  type Point,
} from '../layout/layout';
import { lookOf, type Light } from './edge-look';
import type { Highlight } from './highlight';
import { stylesheetOf, type EdgeData } from './stylesheet';
import { readTheme, watchTheme } from './theme';

interface CanvasEvents {
  clickNode(key: string): void;
  clickEdge(edge: SliceEdge): void;
  clickBackground(): void;
  pointAtEdge(edge: PlacedEdge | undefined): void;
}

export class Canvas {
  readonly cy: cytoscape.Core;
  private nodes: Layout['nodes'] = new Map();
  private readonly edgesById = new Map<string, PlacedEdge>();

  constructor(container: HTMLElement, events: CanvasEvents) {
    const cy = cytoscape({
      container,
      style: stylesheetOf(readTheme()),
      layout: { name: 'preset' },
      autoungrabify: true,
      autounselectify: true,
      boxSelectionEnabled: false,
      // The wheel scrolls, as it does everywhere else in the editor.
      userZoomingEnabled: false,
    });
    this.cy = cy;
    watchTheme(() => cy.style(stylesheetOf(readTheme())));
    cy.on('tap', ({ target }: { target: cytoscape.Core | cytoscape.SingularElementArgument }) => {
      if (!('id' in target)) return events.clickBackground();
      const placed = this.edgesById.get(target.id());
      if (placed) events.clickEdge(placed.edge);
      else events.clickNode(target.id());
    });
    cy.on('mouseover', 'edge', ({ target }: cytoscape.EventObjectEdge) => {
      events.pointAtEdge(this.edgesById.get(target.id()));
    });
    cy.on('mouseout', 'edge', () => events.pointAtEdge(undefined));
  }

  draw(layout: Layout): void {
    this.nodes = layout.nodes;
    this.edgesById.clear();
    this.cy.batch(() => {
      this.cy.elements().remove();
      const frames = [...layout.nodes.values()].filter(({ role }) => role === 'frame');
      this.cy.add(frames.map(nodeDefinition));
      this.addEndsOf(layout.edges);
      this.cy.add(layout.edges.map((placed) => this.edgeDefinition(placed)));
    });
  }

  /** Draws edges over the rest. With `fadesRest`, they alone take clicks. */
  light({ edges, fadesRest, hub }: Highlight): void {
    this.cy.batch(() => {
      for (const old of this.cy.edges('.lit').remove()) this.edgesById.delete(old.id());
      this.cy.edges().toggleClass('faded', fadesRest);
      this.addEndsOf(edges);
      this.cy.add(
        edges.map((placed) =>
          this.edgeDefinition(placed, placed.edge.from === hub ? 'outgoing' : 'accent'),
        ),
      );
    });
  }

  /** Marks the edge under the pointer. It keeps its place, so the pointer stays on it. */
  point(pointed: PlacedEdge | undefined): void {
    this.cy.batch(() => {
      for (const edge of this.cy.edges()) {
        const isPointed = pointed !== undefined && this.edgesById.get(edge.id()) === pointed;
        if (isPointed !== edge.hasClass('pointed')) edge.toggleClass('pointed', isPointed);
      }
    });
  }

  /** A card needs a node only for edges to end at. Most in a large folder never do. */
  private addEndsOf(edges: readonly PlacedEdge[]): void {
    const keys = new Set(edges.flatMap(({ edge }) => [edge.from, edge.to]));
    const missing = [...keys].filter((key) => !this.cy.hasElementWithId(key));
    this.cy.add(missing.flatMap((key) => this.nodes.get(key) ?? []).map(nodeDefinition));
  }

  private edgeDefinition(placed: PlacedEdge, light?: Light): cytoscape.EdgeDefinition {
    const role = light ? 'lit' : 'resting';
    const { edge, route } = placed;
    // No key holds a NUL, so no edge's id is that of a node.
    const id = [role, edge.from, edge.to].join('\0');
    this.edgesById.set(id, placed);
    const origin = { x: 0, y: 0 };
    const [start = origin, ...bends] = route.points;
    const end = bends.pop() ?? origin;
    const data: EdgeData = {
      look: lookOf(placed, light),
      label: edge.label ?? '',
      isCurved: route.isCurved,
      start: this.endpoint(edge.from, start),
      end: this.endpoint(edge.to, end),
      ...alongLine(start, end, bends),
    };
    return {
      group: 'edges',
      data: { id, source: edge.from, target: edge.to, ...data },
      classes: [role, ...(bends.length > 0 ? ['bent'] : [])],
    };
  }

  private endpoint(key: string, { x, y }: Point): string {
    const box = this.nodes.get(key);
    const centre = box ? centerOf(box) : { x, y };
    return `${(x - centre.x).toFixed(1)}px ${(y - centre.y).toFixed(1)}px`;
  }
}

function nodeDefinition(placed: PlacedNode): cytoscape.NodeDefinition {
  const { node, role, width, height } = placed;
  return {
    group: 'nodes',
    data: { id: node.key, label: node.label, width, height },
    position: centerOf(placed),
    classes: role,
    pannable: true,
  };
}

/** Cytoscape takes a bend as how far along the straight line it is, and how far beside it. */
function alongLine(
  start: Point,
  end: Point,
  bends: readonly Point[],
): Pick<EdgeData, 'weights' | 'distances'> {
  const [dx, dy] = [end.x - start.x, end.y - start.y];
  const length = Math.hypot(dx, dy) || 1;
  return {
    weights: bends.map(({ x, y }) => ((x - start.x) * dx + (y - start.y) * dy) / length ** 2),
    distances: bends.map(({ x, y }) => ((y - start.y) * dx - (x - start.x) * dy) / length),
  };
}
