// Quick look-ups in one module's exports and edges.
import { getOrCreate, groupBy } from '../base/collections';
import type { ExportFact, ImportFact, ModuleFacts } from '../syntax/facts';
import type { Graph } from './graph';
import type { Edge, Module } from './module';

/** Most lists are so short that an index would cost more, in time and memory, than it saves. */
const LONGEST_UNINDEXED = 8;

const exportsByFacts = new WeakMap<ModuleFacts, Map<string, ExportFact[]>>();
const edgesByModule = new WeakMap<Module, Map<ImportFact, Edge>>();
const starsByModule = new WeakMap<Module, readonly Edge[]>();

/** The exports that the file itself spells under `name`: several where declarations merge. */
export function exportsNamed(module: Module, name: string): readonly ExportFact[] {
  const { exports } = module.facts;
  if (exports.length <= LONGEST_UNINDEXED) return exports.filter((each) => each.name === name);
  const byName = getOrCreate(exportsByFacts, module.facts, () =>
    groupBy(exports, (each) => each.name),
  );
  return byName.get(name) ?? [];
}

/** The edge of one of the module's references. */
export function edgeOf(module: Module, fact: ImportFact | undefined): Edge | undefined {
  const { edges } = module;
  if (edges.length <= LONGEST_UNINDEXED) return edges.find((edge) => edge.fact === fact);
  const byFact = getOrCreate(
    edgesByModule,
    module,
    () => new Map(edges.map((edge) => [edge.fact, edge])),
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
