// Breadth-first walks over the graph.
import { compareText } from '../base/collections';
import type { Graph } from './graph';
import type { Edge } from './module';

type EdgeFilter = (edge: Edge) => boolean;

export interface Reached {
  readonly distance: number;
  /** The edge by which it was first reached. Absent for a start. */
  readonly edge?: Edge;
}

/** The starts and all that they depend on, nearest first. */
export function dependenciesOf(
  graph: Graph,
  starts: Iterable<string>,
  follows?: EdgeFilter,
): Map<string, Reached> {
  const edgesFrom = (key: string): readonly Edge[] => graph.get(key)?.edges ?? [];
  return spread(starts, edgesFrom, 'to', follows);
}

/** The starts and all that depends on them, nearest first. */
export function dependentsOf(
  graph: Graph,
  starts: Iterable<string>,
  follows?: EdgeFilter,
): Map<string, Reached> {
  return spread(starts, (key) => sortedEdgesTo(graph, key), 'from', follows);
}

export function sortedEdgesTo(graph: Graph, target: string): Edge[] {
  return [...graph.edgesTo(target)].sort(
    (a, b) => compareText(a.from, b.from) || a.fact.start - b.fact.start,
  );
}

/** One shortest chain of edges from each start that reaches `target`, shortest first. */
export function shortestChains(
  graph: Graph,
  starts: Iterable<string>,
  target: string,
  follows?: EdgeFilter,
): Edge[][] {
  const dependents = dependentsOf(graph, [target], follows);
  const chains: Edge[][] = [];
  for (const start of [...starts].sort()) {
    const chain: Edge[] = [];
    let edge = dependents.get(start)?.edge;
    while (edge?.to !== undefined) {
      chain.push(edge);
      edge = dependents.get(edge.to)?.edge;
    }
    if (chain.length > 0) chains.push(chain);
  }
  return chains.sort((a, b) => a.length - b.length);
}

function spread(
  starts: Iterable<string>,
  edgesAt: (key: string) => Iterable<Edge>,
  farEnd: 'from' | 'to',
  follows: EdgeFilter = () => true,
): Map<string, Reached> {
  const reached = new Map<string, Reached>();
  for (const start of starts) reached.set(start, { distance: 0 });
  // A map's iterator also visits what is added on the way, so the map is its own queue.
  for (const [key, { distance }] of reached) {
    for (const edge of edgesAt(key)) {
      const next = edge[farEnd];
      if (next === undefined || reached.has(next) || !follows(edge)) continue;
      reached.set(next, { distance: distance + 1, edge });
    }
  }
  return reached;
}
