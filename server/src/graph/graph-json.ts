// The graph as `graph --format json` and the library give it.
import { compareText } from '../base/collections';
import { isAbsolute } from '../base/paths';
import { positionAt } from '../base/positions';
import type { ImportFact, ImportKind } from '../syntax/facts';
import type { Graph } from './graph';
import type { Module } from './module';

type ModuleKind = 'source' | 'asset' | 'package' | 'builtin' | 'virtual';

export interface ModuleJson {
  /** A path relative to the root, `npm:NAME`, `node:NAME` or `virtual:SPECIFIER`. */
  readonly id: string;
  readonly kind: ModuleKind;
}

export interface EdgeJson {
  readonly from: string;
  /** A module's id, or null where the specifier does not resolve. */
  readonly to: string | null;
  readonly specifier: string;
  readonly kind: ImportKind;
  /** What the statement itself says. */
  readonly typeOnly: boolean;
  /** The names as the target exports them, with `*` for the whole module. */
  readonly names: readonly string[];
  /** Where the specifier's opening quote stands. */
  readonly line: number;
  readonly column: number;
}

export interface GraphJson {
  readonly version: 1;
  readonly modules: readonly ModuleJson[];
  readonly edges: readonly EdgeJson[];
}

export function graphJson(graph: Graph): GraphJson {
  const edges = sortedModules(graph).flatMap((module) => edgesJson(graph, module));
  return { version: 1, modules: modulesJson(graph), edges };
}

export function sortedModules(graph: Graph): Module[] {
  const named = Array.from(graph.modules(), (module) => ({ module, id: graph.idOf(module.path) }));
  return named.sort((a, b) => compareText(a.id, b.id)).map(({ module }) => module);
}

/** The source files and all else that an edge leads to, sorted. */
export function modulesJson(graph: Graph): ModuleJson[] {
  const keys = new Set(graph.targets());
  for (const module of graph.modules()) keys.add(module.path);
  const modules = Array.from(keys, (key) => ({ id: graph.idOf(key), kind: kindOf(graph, key) }));
  return modules.sort((a, b) => compareText(a.id, b.id));
}

export function edgesJson(graph: Graph, module: Module): EdgeJson[] {
  const from = graph.idOf(module.path);
  return module.edges.map(({ to, fact }) => {
    const { line, column } = positionAt(module.facts.lineStarts, fact.start);
    return {
      from,
      to: to === undefined ? null : graph.idOf(to),
      specifier: fact.specifier,
      kind: fact.kind,
      typeOnly: fact.typeOnly,
      names: namesOf(fact),
      line,
      column,
    };
  });
}

function kindOf(graph: Graph, target: string): ModuleKind {
  if (isAbsolute(target)) return graph.get(target) ? 'source' : 'asset';
  if (target.startsWith('npm:')) return 'package';
  return target.startsWith('node:') ? 'builtin' : 'virtual';
}

function namesOf({ bindings, members, star }: ImportFact): readonly string[] {
  if (bindings.length > 0) return bindings.map((binding) => binding.imported);
  return star || members === 'all' ? ['*'] : (members ?? []);
}
