import type { Graph } from '../../graph/graph';
import type { Module } from '../../graph/module';
import { edgeOf, starEdgesOf } from '../../graph/exports';
import { usersOf } from '../../graph/users';

/**
 * The importers whose own problems a change to `path` may alter. Most keystrokes change no export,
 * and `before` is what shows that.
 */
export function importersAffectedBy(graph: Graph, path: string, before?: Module): string[] {
  const after = graph.get(path);
  if (!before || !after || unnamedOffersOf(before) !== unnamedOffersOf(after)) {
    return importersThroughBarrels(graph, path);
  }
  const earlier = namedOffersOf(before);
  const later = namedOffersOf(after);
  return [...new Set([...earlier.keys(), ...later.keys()])]
    .filter((name) => earlier.get(name) !== later.get(name))
    .flatMap((name) => usersOf(graph, after, name).map(({ edge }) => edge.from));
}

/** Each export's name, with what stands behind it. */
function namedOffersOf(module: Module): Map<string, string> {
  const { exports, imports } = module.facts;
  return new Map(
    exports.map(({ name, kind, from }) => [
      name,
      from ? `${from.name} ${edgeOf(module, imports[from.index])?.to}` : kind,
    ]),
  );
}

function unnamedOffersOf(module: Module): string {
  return [module.facts.exportsAreComplete, ...starEdgesOf(module).map(({ to }) => to)].join('\n');
}

function importersThroughBarrels(graph: Graph, path: string): string[] {
  const importers = new Set<string>();
  const offering = new Set([path]);
  for (const target of offering) {
    for (const { from, fact } of graph.edgesTo(target)) {
      importers.add(from);
      const facts = graph.get(from)?.facts;
      const isPassedOn =
        fact.star ??
        (fact.kind === 're-export' ||
          facts?.exports.some(({ from }) => from && facts.imports[from.index] === fact));
      if (isPassedOn) offering.add(from);
    }
  }
  return [...importers];
}
