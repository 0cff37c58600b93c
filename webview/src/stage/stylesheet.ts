import type cytoscape from 'cytoscape';
import type { EdgeLook } from './edge-look';
import type { Theme } from './theme';

export const CORNER_RADIUS = 7;

export interface EdgeData {
  readonly look: EdgeLook;
  readonly label: string;
  readonly isCurved: boolean;
  /** From the centres of the edge's nodes, as Cytoscape spells an endpoint. */
  readonly start: string;
  readonly end: string;
  readonly weights: readonly number[];
  readonly distances: readonly number[];
}

export function stylesheetOf(theme: Theme): cytoscape.StylesheetJson {
  const colour = fromData(({ look }) => theme[look.colour]);
  const pointedColour = fromData(
    ({ look }) => theme[look.colour === 'line' ? 'accent' : look.colour],
  );
  const rules: Record<string, Record<string, unknown>> = {
    core: { 'active-bg-opacity': 0 },
    // A card of real text lies over each node: see cards.ts.
    node: {
      shape: 'rectangle',
      width: 'data(width)',
      height: 'data(height)',
      'background-opacity': 0,
      'overlay-opacity': 0,
      'z-index-compare': 'manual',
      'z-index': 0,
    },
    'node.frame': {
      shape: 'round-rectangle',
      'corner-radius': 6,
      'background-color': theme.foreground,
      'background-opacity': 0.035,
      'border-color': theme.outline,
      'border-width': 1,
    },
    edge: {
      'curve-style': 'straight',
      'source-endpoint': 'data(start)',
      'target-endpoint': 'data(end)',
      width: fromData(({ look }) => look.width),
      opacity: fromData(({ look }) => look.opacity),
      'line-style': fromData(({ look }) => (look.dashes ? 'dashed' : 'solid')),
      'line-dash-pattern': fromData(({ look }) => look.dashes ?? [1, 0]),
      'line-color': colour,
      'source-arrow-color': colour,
      'target-arrow-color': colour,
      'source-arrow-shape': fromData(({ look }) => look.tail ?? 'none'),
      'target-arrow-shape': fromData(({ look }) => look.head),
      'target-arrow-fill': fromData(({ look }) => (look.isHollow ? 'hollow' : 'filled')),
      'arrow-scale': 0.85,
      'overlay-opacity': 0,
      'z-index-compare': 'manual',
      'z-index': fromData(({ look }) => (look.colour === 'line' ? 1 : 2)),
    },
    'edge.bent': {
      'curve-style': fromData(({ isCurved }) => (isCurved ? 'unbundled-bezier' : 'round-segments')),
      'edge-distances': 'endpoints',
      'control-point-weights': 'data(weights)',
      'control-point-distances': 'data(distances)',
      'segment-weights': 'data(weights)',
      'segment-distances': 'data(distances)',
      'segment-radii': [CORNER_RADIUS],
    },
    'edge[label != ""]': {
      label: 'data(label)',
      color: theme.foreground,
      'font-family': theme.fontFamily,
      'font-size': 12,
      'text-background-color': theme.background,
      'text-background-opacity': 1,
      'text-background-padding': 2,
      'text-background-shape': 'round-rectangle',
      'text-events': 'yes',
    },
    'edge.faded': { opacity: 0.12, 'text-opacity': 0, events: 'no' },
    'edge.lit': { 'z-index': 3 },
    'edge.pointed': {
      width: fromData(({ look }) => Math.max(look.width + 0.5, 2.5)),
      opacity: 1,
      'line-color': pointedColour,
      'source-arrow-color': pointedColour,
      'target-arrow-color': pointedColour,
      'z-index': 4,
    },
  };
  return Object.entries(rules).map(([selector, style]) => ({ selector, style }));
}

function fromData<T>(pick: (data: EdgeData) => T): (edge: cytoscape.EdgeSingular) => T {
  return (edge) => pick(edge.data() as EdgeData);
}
