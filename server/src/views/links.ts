// An edge as a view draws it: to its own target, or past barrels to where its names are declared.
import { getOrCreate } from '../base/collections';
import type { Graph } from '../graph/graph';
import type { Edge } from '../graph/module';
import { originOfImport } from '../graph/names';

const UNRESOLVED = 'unresolved:';

export interface Link {
  readonly edge: Edge;
  /** A target in the graph, or `unresolved:` and the specifier. */
  readonly to: string;
  /** The names that lead there, where the edge was followed through a barrel. */
  readonly names?: readonly string[];
}

export function directLink(edge: Edge): Link {
  return { edge, to: edge.to ?? UNRESOLVED + edge.fact.specifier };
}

export function linksThroughBarrels(graph: Graph, edge: Edge): Link[] {
  const direct = directLink(edge);
  const names = namesTakenBy(edge);
  // A re-export is what makes a barrel: it uses nothing itself.
  if (edge.fact.kind === 're-export' || names.length === 0) return [direct];
  const namesByTarget = new Map<string, string[]>();
  for (const name of names) {
    const origin = originOfImport(graph, edge, name);
    const target = 'module' in origin ? origin.module.path : origin.via.at(-1)?.edge.to;
    getOrCreate(namesByTarget, target ?? direct.to, () => []).push(name);
  }
  return [...namesByTarget].map(([to, taken]) =>
    to === direct.to ? direct : { edge, to, names: taken },
  );
}

/** The edges to `target` and to every barrel that may pass its names on. */
export function* edgesThatMayReach(graph: Graph, target: string): Generator<Edge> {
  const offerers = new Set([target]);
  for (const offerer of offerers) {
    for (const edge of graph.edgesTo(offerer)) {
      yield edge;
      const passesNamesOn = graph.get(edge.from)?.facts.exports.some(({ from }) => from);
      if (edge.fact.star || passesNamesOn) offerers.add(edge.from);
    }
  }
}

/** With `*` where the module is taken whole. */
export function namesTakenBy({ fact }: Edge): string[] {
  const named = fact.bindings.map((binding) => binding.imported);
  if (fact.members === 'all') return [...new Set([...named, '*'])];
  if (!fact.members?.length) return named;
  return [...new Set([...named.filter((name) => name !== '*'), ...fact.members])];
}

export function isTypeOnly({ edge: { fact }, names }: Link): boolean {
  if (fact.typeOnly) return true;
  const taken = fact.bindings.filter((binding) => names?.includes(binding.imported) ?? true);
  return taken.length > 0 && taken.every((binding) => binding.typeOnly);
}
