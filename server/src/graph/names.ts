// Follows exported names through barrels.
import { getOrCreate, groupBy } from '../base/collections';
import type { ExportFact, ImportFact, ModuleFacts } from '../syntax/facts';
import type { Graph } from './graph';
import type { Edge, Module } from './module';

/** A barrel that a name came through. */
export interface Hop {
  /** The barrel's own edge onward. */
  readonly edge: Edge;
  /** The name as the barrel offers it. */
  readonly name: string;
  /** Absent where `export *` carried the name. */
  readonly export?: ExportFact;
}

export type Origin =
  | {
      readonly kind: 'declared';
      readonly module: Module;
      readonly export: ExportFact;
      readonly via: readonly Hop[];
    }
  /** The name stands for a whole module, as after `export * as name`. */
  | { readonly kind: 'namespace'; readonly module: Module; readonly via: readonly Hop[] }
  /** The trail ends at a package, a broken import, or a file whose exports cannot be known. */
  | { readonly kind: 'unknown'; readonly via: readonly Hop[] }
  /** It is surely not there. With hops, it is the last barrel's re-export that is wrong. */
  | { readonly kind: 'missing'; readonly via: readonly Hop[] };

/** A step of a search. Steps link backwards so that a long chain is not copied at each one. */
interface Step {
  readonly module: Module;
  readonly name: string;
  readonly hop?: Hop;
  readonly previous?: Step;
}

const exportsByFacts = new WeakMap<ModuleFacts, Map<string, ExportFact[]>>();
const edgesByModule = new WeakMap<Module, Map<ImportFact, Edge>>();
const starsByModule = new WeakMap<Module, readonly Edge[]>();

/** The exports that the file itself spells under `name`: several where declarations merge. */
export function exportsNamed(module: Module, name: string): readonly ExportFact[] {
  const byName = getOrCreate(exportsByFacts, module.facts, (facts) =>
    groupBy(facts.exports, (exported) => exported.name),
  );
  return byName.get(name) ?? [];
}

/** The edge of one of the module's references. */
export function edgeOf(module: Module, fact: ImportFact | undefined): Edge | undefined {
  const byFact = getOrCreate(
    edgesByModule,
    module,
    () => new Map(module.edges.map((edge) => [edge.fact, edge])),
  );
  return fact && byFact.get(fact);
}

export function starEdgesOf(module: Module): readonly Edge[] {
  return getOrCreate(starsByModule, module, () => module.edges.filter((edge) => edge.fact.star));
}

/** The module whose exports an edge gives, unless a loader, query or attribute stands between. */
export function moduleBehind(graph: Graph, edge: Edge): Module | undefined {
  const { resolution, fact } = edge;
  if (resolution.kind !== 'file' || resolution.transformed) return undefined;
  if (fact.attributeType !== undefined && fact.attributeType !== 'macro') return undefined;
  return graph.get(resolution.path);
}

/** Where the name that `edge` imports is declared. `*` gives the target itself. */
export function originOfImport(graph: Graph, edge: Edge, name: string): Origin {
  const module = moduleBehind(graph, edge);
  if (!module) return { kind: 'unknown', via: [] };
  return name === '*' ? { kind: 'namespace', module, via: [] } : originOf(graph, module, name);
}

/** Where the name that `module` offers is declared. */
export function originOf(graph: Graph, module: Module, name: string): Origin {
  const known = getOrCreate(graph.derived(createOriginMemo), module, () => new Map());
  return getOrCreate(known, name, () => search(graph, { module, name }));
}

function createOriginMemo(): Map<Module, Map<string, Origin>> {
  return new Map();
}

function search(graph: Graph, first: Step): Origin {
  const seen = new Map<string, Set<Module>>();
  const pending = [first];
  let unknownAt: Hop[] | undefined;
  let lastNamed = first;

  for (let step = pending.pop(); step; step = pending.pop()) {
    const { module, name } = step;
    const visited = getOrCreate(seen, name, () => new Set());
    if (visited.has(module)) continue;
    visited.add(module);

    const exported = exportsNamed(module, name)[0];
    if (exported) {
      const edge = exported.from && edgeOf(module, module.facts.imports[exported.from.index]);
      if (!edge) return { kind: 'declared', module, export: exported, via: hopsTo(step) };
      const hop = { edge, name, export: exported };
      const target = moduleBehind(graph, edge);
      if (!target) return { kind: 'unknown', via: [...hopsTo(step), hop] };
      lastNamed = { module: target, name: exported.from.name, hop, previous: step };
      if (lastNamed.name === '*') {
        return { kind: 'namespace', module: target, via: hopsTo(lastNamed) };
      }
      pending.push(lastNamed);
      continue;
    }

    if (!module.facts.exportsAreComplete) unknownAt ??= hopsTo(step);
    if (name === 'default') continue;
    // Reversed, so that the first `export *` is searched first.
    for (const edge of starEdgesOf(module).toReversed()) {
      const target = moduleBehind(graph, edge);
      if (target) pending.push({ module: target, name, hop: { edge, name }, previous: step });
      else unknownAt ??= [...hopsTo(step), { edge, name }];
    }
  }
  return unknownAt
    ? { kind: 'unknown', via: unknownAt }
    : { kind: 'missing', via: hopsTo(lastNamed) };
}

function hopsTo(last: Step): Hop[] {
  const hops: Hop[] = [];
  for (let step: Step | undefined = last; step?.hop; step = step.previous) hops.push(step.hop);
  return hops.reverse();
}

/** Every name that a module offers, its own first, and whether there may be more. */
export function offeredNames(
  graph: Graph,
  module: Module,
): { names: Set<string>; isComplete: boolean } {
  const names = new Set<string>();
  const reached = new Set([module]);
  let isComplete = true;
  for (const current of reached) {
    isComplete &&= current.facts.exportsAreComplete;
    for (const { name } of current.facts.exports) {
      if (current === module || name !== 'default') names.add(name);
    }
    for (const edge of starEdgesOf(current)) {
      const target = moduleBehind(graph, edge);
      if (target) reached.add(target);
      else isComplete = false;
    }
  }
  return { names, isComplete };
}
