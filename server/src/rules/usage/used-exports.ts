// Marks every export that another file uses, in one pass over the graph.
import { getOrCreate } from '../../base/collections';
import { edgeOf, exportsNamed, moduleBehind, starEdgesOf } from '../../graph/exports';
import type { Graph } from '../../graph/graph';
import type { Edge, Module } from '../../graph/module';
import { searchStars } from '../../graph/stars';
import type { ExportFact, ImportFact } from '../../syntax/facts';
import type { Analysis } from '../rule';
import { reachOf } from './reached-files';

export function isExportUsed(module: Module, name: string, analysis: Analysis): boolean {
  return analysis.derived(markUses).has(module, name);
}

function markUses(analysis: Analysis): Uses {
  const { graph } = analysis;
  const uses = new Uses(graph);
  for (const path of reachOf(analysis).open) uses.take(graph.get(path), '*');
  for (const module of graph.modules()) {
    for (const edge of module.edges) {
      if (edge.resolution.kind !== 'file') continue;
      const names = moduleBehind(graph, edge) ? namesTakenBy(edge.fact) : ['*'];
      for (const name of names) uses.takeThrough(edge, name);
    }
  }
  uses.settle();
  return uses;
}

/** `*` stands for all of them. A re-export takes nothing until its own name is taken. */
function namesTakenBy({ kind, bindings, members, mode }: ImportFact): readonly string[] {
  if (kind === 're-export') return [];
  if (members === 'all' || kind === 'glob' || kind === 'url') return ['*'];
  if (kind === 'mention') return mode ? ['*'] : [];
  const names = bindings.map(({ imported }) => imported).filter((name) => name !== '*');
  return members ? [...names, ...members] : names;
}

/** What `export *` passes on: every name but `default`. No export can be spelt with a lone surrogate. */
const ALL_NAMED = '\ud800';

class Uses {
  private readonly taken = new Map<Module, Set<string>>();
  private readonly pending: { module: Module; name: string }[] = [];

  private readonly barrels = new Set<Module>();

  constructor(private readonly graph: Graph) {
    for (const module of graph.modules()) {
      const { exports, imports } = module.facts;
      if (exports.some(({ from }) => from) || imports.some(({ star }) => star)) {
        this.barrels.add(module);
      }
    }
  }

  has(module: Module, name: string): boolean {
    const names = this.taken.get(module);
    if (!names) return false;
    return names.has(name) || names.has('*') || (name !== 'default' && names.has(ALL_NAMED));
  }

  take(module: Module | undefined, name: string): void {
    if (!module) return;
    const names = getOrCreate(this.taken, module, () => new Set());
    if (names.has(name) || names.has('*')) return;
    names.add(name);
    if (name === 'default' || this.barrels.has(module)) this.pending.push({ module, name });
  }

  takeThrough({ resolution }: Edge, name: string): void {
    if (resolution.kind !== 'file') return;
    this.take(this.graph.get(resolution.path), name);
    for (const path of resolution.companions ?? []) this.take(this.graph.get(path), name);
  }

  /** Passes each use on through the barrels. */
  settle(): void {
    for (let use = this.pending.pop(); use; use = this.pending.pop()) {
      const { module, name } = use;
      if (name === '*' || name === ALL_NAMED) this.passOnAll(module, name);
      else this.passOn(module, name);
    }
  }

  private passOnAll(module: Module, which: string): void {
    for (const exported of module.facts.exports) {
      if (which === '*' || exported.name !== 'default') this.takeSourceOf(module, exported);
    }
    const isForwardedWhole = module.facts.format === 'commonjs';
    for (const edge of starEdgesOf(module)) {
      this.takeThrough(edge, isForwardedWhole ? '*' : ALL_NAMED);
    }
  }

  private passOn(module: Module, name: string): void {
    const own = exportsNamed(module, name);
    for (const exported of own) this.takeSourceOf(module, exported);
    if (name === 'default') {
      // Where the module has no default of its own, an importer gets the whole of it.
      if (module.facts.format === 'commonjs' || own.length === 0) this.take(module, '*');
    } else if (own.length === 0) {
      for (const { edge } of searchStars(this.graph, module, name).found) {
        this.takeThrough(edge, name);
      }
    }
  }

  private takeSourceOf(module: Module, { from }: ExportFact): void {
    const edge = from && edgeOf(module, module.facts.imports[from.index]);
    if (edge) this.takeThrough(edge, from.name);
  }
}
