import { compareText, getOrCreate } from '../base/collections';
import type { Span } from '../base/positions';
import type { Graph } from './graph';
import type { Edge, Module } from './module';
import { exportsNamed, moduleBehind } from './exports';

/** A place where another file takes an export. */
export interface Use {
  readonly edge: Edge;
  /** The binding, or the specifier where no binding spells the name. */
  readonly span: Span;
  /** `whole`: the module object is handed on, so the name may be used. */
  readonly how: 'named' | 'member' | 'whole' | 're-export';
}

/** Who takes the name that `module` offers, directly or through barrels. Sorted by file. */
export function usersOf(graph: Graph, module: Module, name: string): Use[] {
  const uses: Use[] = [];
  const offers: { module: Module; name: string }[] = [];
  const seen = new Map<Module, Set<string>>();

  function follow(barrel: Module, offered: string): void {
    const names = getOrCreate(seen, barrel, () => new Set());
    if (!names.has(offered)) offers.push({ module: barrel, name: offered });
    names.add(offered);
  }

  follow(module, name);
  for (const offer of offers) {
    for (const edge of graph.edgesTo(offer.module.path)) {
      const importer = graph.get(edge.from);
      if (!importer || !moduleBehind(graph, edge)) continue;
      uses.push(...usesIn(edge, offer.name));
      for (const offered of namesPassedOn(importer, edge, offer.name)) follow(importer, offered);
    }
  }
  return uses.sort((a, b) => compareText(a.edge.from, b.edge.from) || a.span.start - b.span.start);
}

function usesIn(edge: Edge, name: string): Use[] {
  const { bindings, members, kind } = edge.fact;
  const how = kind === 're-export' ? 're-export' : 'named';
  const named = bindings.filter((binding) => binding.imported === name);
  if (named.length > 0) return named.map((span) => ({ edge, span, how }));
  if (members === 'all') return [{ edge, span: edge.fact, how: 'whole' }];
  if (members?.includes(name)) return [{ edge, span: edge.fact, how: 'member' }];
  const namespace = kind === 're-export' && bindings.find((binding) => binding.imported === '*');
  return namespace ? [{ edge, span: namespace, how: 'whole' }] : [];
}

function namesPassedOn(importer: Module, edge: Edge, name: string): string[] {
  if (edge.fact.star) {
    const isShadowed = name === 'default' || exportsNamed(importer, name).length > 0;
    return isShadowed ? [] : [name];
  }
  if (!edge.fact.bindings.some((binding) => binding.imported === name)) return [];
  const { exports, imports } = importer.facts;
  return exports
    .filter(({ from }) => from?.name === name && imports[from.index] === edge.fact)
    .map((exported) => exported.name);
}
