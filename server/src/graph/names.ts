// Follows exported names through barrels.
import { getOrCreate } from '../base/collections';
import type { ExportFact } from '../syntax/facts';
import { edgeOf, exportsNamed, moduleBehind, starEdgesOf } from './exports';
import type { Graph } from './graph';
import type { Edge, Module } from './module';
import { isUnknown, searchStars, type StarTrail, starTrailsFrom } from './stars';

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

/** How a search came somewhere: by one named re-export, or along `export *` statements. */
interface Way {
  readonly last: Hop | { readonly stars: StarTrail; readonly name: string };
  readonly previous: Way | undefined;
}

interface Step {
  readonly module: Module;
  readonly name: string;
  readonly way: Way | undefined;
}

/** Where the name that `edge` imports is declared. `*` gives the target itself. */
export function originOfImport(graph: Graph, edge: Edge, name: string): Origin {
  const module = moduleBehind(graph, edge);
  if (!module) return { kind: 'unknown', via: [] };
  return name === '*' ? { kind: 'namespace', module, via: [] } : originOf(graph, module, name);
}

/** Where the name that `module` offers is declared. */
export function originOf(graph: Graph, module: Module, name: string): Origin {
  const [own] = exportsNamed(module, name);
  if (own && !own.from) return new Declared(module, own, undefined);
  const known = getOrCreate(graph.derived(createOriginMemo), module, () => new Map());
  return getOrCreate(known, name, () => search(graph, { module, name, way: undefined }));
}

function createOriginMemo(): Map<Module, Map<string, Origin>> {
  return new Map();
}

function search(graph: Graph, first: Step): Origin {
  const seen = new Map<string, Set<Module>>();
  const pending = [first];
  let unknown: Origin | undefined;
  let lastNamed: Way | undefined;

  for (let step = pending.pop(); step; step = pending.pop()) {
    const { module, name, way } = step;
    const visited = getOrCreate(seen, name, () => new Set());
    if (visited.has(module)) continue;
    visited.add(module);

    const exported = exportsNamed(module, name)[0];
    if (exported) {
      const edge = exported.from && edgeOf(module, module.facts.imports[exported.from.index]);
      if (!edge) return new Declared(module, exported, way);
      lastNamed = { last: { edge, name, export: exported }, previous: way };
      const target = moduleBehind(graph, edge);
      if (!target) return new Ended('unknown', lastNamed);
      if (exported.from.name === '*') {
        return { kind: 'namespace', module: target, via: hopsOf(lastNamed) };
      }
      pending.push({ module: target, name: exported.from.name, way: lastNamed });
      continue;
    }

    if (!module.facts.exportsAreComplete) unknown ??= new Ended('unknown', way);
    if (name === 'default' || starEdgesOf(module).length === 0) continue;
    const behind = searchStars(graph, module, name);
    const wayAlong = (stars: StarTrail): Way => ({ last: { stars, name }, previous: way });
    if (behind.unknown) unknown ??= new Ended('unknown', wayAlong(behind.unknown));
    for (const trail of behind.found.toReversed()) {
      if (trail.module) pending.push({ module: trail.module, name, way: wayAlong(trail) });
    }
  }
  return unknown ?? new Ended('missing', lastNamed);
}

/** Spells out its hops only when asked: a deep chain of barrels would give each name thousands. */
class Ended<Kind extends Origin['kind']> {
  constructor(
    readonly kind: Kind,
    private readonly way: Way | undefined,
  ) {}

  get via(): Hop[] {
    return hopsOf(this.way);
  }
}

class Declared extends Ended<'declared'> {
  readonly export: ExportFact;

  constructor(
    readonly module: Module,
    exported: ExportFact,
    way: Way | undefined,
  ) {
    super('declared', way);
    this.export = exported;
  }
}

function hopsOf(end: Way | undefined): Hop[] {
  const hops: Hop[] = [];
  for (let way = end; way; way = way.previous) {
    const { last } = way;
    if (!('stars' in last)) {
      hops.push(last);
      continue;
    }
    for (let trail: StarTrail | undefined = last.stars; trail; trail = trail.previous) {
      hops.push({ edge: trail.edge, name: last.name });
    }
  }
  return hops.reverse();
}

/** Every name that a module offers, its own first, and whether there may be more. */
export function offeredNames(
  graph: Graph,
  module: Module,
): { names: Set<string>; isComplete: boolean } {
  const names = new Set(module.facts.exports.map(({ name }) => name));
  const trails = starTrailsFrom(graph, module);
  for (const trail of trails) {
    for (const { name } of trail.module?.facts.exports ?? []) {
      if (name !== 'default') names.add(name);
    }
  }
  return { names, isComplete: module.facts.exportsAreComplete && !trails.some(isUnknown) };
}
