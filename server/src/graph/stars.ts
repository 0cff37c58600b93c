// What a barrel's `export *` statements reach.
import { getOrCreate } from '../base/collections';
import { exportsNamed, moduleBehind, starEdgesOf } from './exports';
import type { Graph } from './graph';
import type { Edge, Module } from './module';

/** An index pays off only for a barrel that is asked again and again. */
const SEARCHES_BEFORE_INDEXING = 4;

/** A way along `export *` edges. It links backwards, so that ways share their beginnings. */
export interface StarTrail {
  /** Absent where the last edge leads to a package, or to nothing. */
  readonly module: Module | undefined;
  readonly edge: Edge;
  readonly previous: StarTrail | undefined;
}

interface StarSearch {
  /** The ways to the modules that spell the name, in the order of the statements. */
  readonly found: readonly StarTrail[];
  /** The first way to a module that may have names that we cannot see. */
  readonly unknown: StarTrail | undefined;
}

interface Barrel {
  searches: number;
  index?: { byName: Map<string, StarTrail[]>; unknown: StarTrail | undefined };
}

export function searchStars(graph: Graph, module: Module, name: string): StarSearch {
  const barrel = getOrCreate(graph.derived(createBarrels), module, () => ({ searches: 0 }));
  if (++barrel.searches > SEARCHES_BEFORE_INDEXING) {
    barrel.index ??= indexOf(starTrailsFrom(graph, module));
    return { found: barrel.index.byName.get(name) ?? [], unknown: barrel.index.unknown };
  }
  const trails = starTrailsFrom(graph, module);
  const found = trails.filter(({ module }) => module && exportsNamed(module, name).length > 0);
  return { found, unknown: trails.find(isUnknown) };
}

/** A way to each module that the barrel's stars reach, depth first. */
export function starTrailsFrom(graph: Graph, barrel: Module): StarTrail[] {
  const trails: StarTrail[] = [];
  const pending: StarTrail[] = [];
  const seen = new Set<Module>();

  function enter(module: Module, previous: StarTrail | undefined): void {
    seen.add(module);
    for (const edge of starEdgesOf(module).toReversed()) {
      pending.push({ module: moduleBehind(graph, edge), edge, previous });
    }
  }

  enter(barrel, undefined);
  for (let trail = pending.pop(); trail; trail = pending.pop()) {
    if (trail.module && seen.has(trail.module)) continue;
    trails.push(trail);
    if (trail.module) enter(trail.module, trail);
  }
  return trails;
}

export function isUnknown({ module }: StarTrail): boolean {
  return !module?.facts.exportsAreComplete;
}

function createBarrels(): Map<Module, Barrel> {
  return new Map();
}

function indexOf(trails: readonly StarTrail[]): NonNullable<Barrel['index']> {
  const byName = new Map<string, StarTrail[]>();
  for (const trail of trails) {
    for (const { name } of trail.module?.facts.exports ?? []) {
      getOrCreate(byName, name, () => []).push(trail);
    }
  }
  return { byName, unknown: trails.find(isUnknown) };
}
