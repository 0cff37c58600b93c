// What stands out while a node is pointed at or selected, or an edge is selected.
import { getOrCreate } from '../../../server/src/base/collections';
import type { Slice } from '../../../server/src/protocol/views';
import type { Layout, PlacedEdge } from '../layout/layout';

/** More lines than this say less than the marked cards at their ends. The heaviest are kept. */
const MAX_LIT_EDGES = 60;

export interface Highlight {
  readonly edges: readonly PlacedEdge[];
  /** On a map, the key of the node that all the edges meet at. */
  readonly hub?: string;
  /** The cards at the edges' ends, with how many imports lead from each to the hub, and back. */
  readonly ends: ReadonlyMap<string, { uses: number; used: number }>;
  readonly fadesRest: boolean;
}

export function highlightOf(
  { shape }: Slice,
  layout: Layout,
  key: string | undefined,
  selectedEdge: PlacedEdge | undefined,
): Highlight {
  const placed = layout.nodes.get(key ?? '');
  // Every edge of a tree is the subject's, and a frame is opened to see what is in it.
  const isWorthLighting = placed?.role === 'card' && !(shape === 'tree' && placed.node.isSubject);
  const chosen = selectedEdge ? [selectedEdge] : [];
  const edges = isWorthLighting ? layout.edgesAt(placed.node.key) : chosen;
  const hub = isWorthLighting && shape === 'map' ? key : undefined;

  const ends = new Map<string, { uses: number; used: number }>();
  const endAt = (end: string): { uses: number; used: number } =>
    getOrCreate(ends, end, () => ({ uses: 0, used: 0 }));
  for (const { edge } of edges) {
    endAt(edge.from).uses += edge.to === hub ? edge.count : 0;
    endAt(edge.to).used += edge.from === hub ? edge.count : 0;
  }
  return {
    edges: edges.toSorted((a, b) => b.edge.count - a.edge.count).slice(0, MAX_LIT_EDGES),
    hub,
    ends,
    fadesRest: shape === 'map' && edges.length > 0,
  };
}
