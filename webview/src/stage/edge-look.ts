// How each edge is drawn: on the canvas, in the legend and in an export. No two kinds differ by
// colour alone.
import { count } from '../../../server/src/base/wording';
import type { EdgeKind, SliceEdge } from '../../../server/src/protocol/views';
import type { PlacedEdge } from '../layout/layout';
import type { Theme } from './theme';

export type Tip = 'none' | 'triangle' | 'circle' | 'diamond' | 'square' | 'tee';

/** The colour of an edge that is pointed at. */
export type Light = 'accent' | 'outgoing';

interface KindLook {
  readonly name: string;
  readonly dashes?: readonly number[];
  readonly tail?: Tip;
  readonly head: Tip;
  readonly isHollow?: boolean;
}

export interface EdgeLook extends KindLook {
  readonly colour: keyof Omit<Theme, 'fontFamily'>;
  readonly width: number;
  readonly opacity: number;
}

export const KIND_LOOKS: Readonly<Record<EdgeKind, KindLook>> = {
  import: { name: 'Import', head: 'triangle' },
  type: { name: 'Type-only import', dashes: [1.5, 2.5], head: 'triangle', isHollow: true },
  dynamic: { name: 'Dynamic import', dashes: [6, 3], head: 'triangle' },
  're-export': { name: 'Re-export', tail: 'circle', head: 'triangle' },
  package: { name: 'Package or built-in', head: 'diamond', isHollow: true },
  unresolved: { name: 'Unresolved import', dashes: [3, 3], head: 'tee' },
  call: { name: 'Call', head: 'triangle' },
  job: { name: 'Job', dashes: [8, 3, 2, 3], head: 'square' },
  member: { name: 'Declared here', head: 'none' },
};

export function lookOf(
  { edge, isQuiet, isThin }: Omit<PlacedEdge, 'route'>,
  light?: Light,
): EdgeLook {
  const look = KIND_LOOKS[edge.kind];
  const isFaint = isQuiet === true && !light;
  // A broad dotted line reads as hatching.
  const broadest = isFaint || look.dashes ? 2 : 4;
  const weight = isThin ? 1 : Math.min(1 + Math.log2(edge.count) * 0.3, broadest);
  const isStressed = edge.isCyclic === true || edge.isLit === true || light !== undefined;
  return {
    ...look,
    tail: edge.isCyclic ? 'diamond' : look.tail,
    colour: colourOf(edge, light),
    width: isStressed ? Math.max(weight, 1.75) : weight,
    opacity: isFaint ? 0.35 : 1,
  };
}

export function describeEdge({ kind, count: amount, isCyclic, label }: SliceEdge): string {
  const noun = kind === 'call' || kind === 'job' ? kind : 'import';
  const what = amount > 1 ? count(amount, noun) : KIND_LOOKS[kind].name.toLowerCase();
  return [what, label, isCyclic && 'in a cycle'].filter(Boolean).join(', ');
}

function colourOf(edge: SliceEdge, light: Light | undefined): EdgeLook['colour'] {
  // One wrong import among hundreds would mark a whole bundle. Its file's badge says it better.
  const severity = edge.count <= 3 ? edge.severity : undefined;
  if (severity === 'error') return 'error';
  if (edge.isCyclic || severity === 'warning') return 'warning';
  return light ?? (edge.isLit ? 'accent' : 'line');
}
