// Finds the reads that come too early when the workspace is loaded from its entry points.
import { getOrCreate } from '../../../base/collections';
import type { Graph } from '../../../graph/graph';
import type { Module } from '../../../graph/module';
import type { Analysis } from '../../rule';
import { hasLazyImports } from '../emit-options';
import { neededForTangle, tanglesOf, type Tangle } from '../tangles';
import type { EarlyRead } from './play';
import { Rehearsal } from './rehearsal';
import { Routes } from './routes';
import { RuntimeLookup } from './runtime-lookup';
import { startsAmong } from './starts';
import type { Frame } from './trail';
import { mayBeOvertaken } from './waiting';

/** An early read, and a way to it. */
export interface Sighting {
  readonly tangle: Tangle;
  readonly read: EarlyRead;
  readonly start: string;
  /** The tangle's first file to load, at the end of the chain from `start`. */
  readonly door: Frame;
}

interface Result {
  readonly sightings: readonly Sighting[];
  /** The modules whose runtime facts could change the result. */
  readonly missing: ReadonlySet<Module>;
}

/** Trying every door of a tangle is cheaper than finding the real ones, up to this many steps. */
const ALL_DOORS_BUDGET = 100_000;
/** Steps for following entry points, beside a share for each file. It bounds entries times files. */
const BASE_BUDGET = 2_000_000;
const BUDGET_PER_FILE = 40;

export function searchLoadOrder(analysis: Analysis): Result {
  return analysis.derived(search);
}

function search(analysis: Analysis): Result {
  const lookup = new RuntimeLookup(analysis);
  const fragile: Rehearsal[] = [];
  for (const tangle of tanglesOf(analysis)) {
    if (hasLazyImports(tangle.files[0] ?? '', analysis)) continue;
    // A tangle shrinks as erased imports come to light, so those are settled first.
    const needed = neededForTangle(tangle, analysis);
    for (const module of needed) lookup.missing.add(module);
    const rehearsal = needed.length === 0 && new Rehearsal(tangle, lookup);
    if (rehearsal && mayFail(rehearsal)) fragile.push(rehearsal);
  }
  const sightings = fragile.length > 0 ? new Search(fragile, lookup).run() : [];
  return { sightings, missing: lookup.missing };
}

function mayFail(rehearsal: Rehearsal): boolean {
  const { isSensitive, tangle, cost } = rehearsal;
  if (!isSensitive) return false;
  if (tangle.files.length * cost > ALL_DOORS_BUDGET) return true;
  return tangle.files.some((door) => rehearsal.earlyReadsFrom(door).length > 0);
}

class Search {
  /** The tangles that no surer kind of start has reached. */
  private readonly open: Map<Tangle, Rehearsal>;
  private readonly routes: Routes;
  private readonly overtaken = new Map<EarlyRead, boolean>();
  private budget: number;

  constructor(
    rehearsals: readonly Rehearsal[],
    private readonly lookup: RuntimeLookup,
  ) {
    this.open = new Map(rehearsals.map((rehearsal) => [rehearsal.tangle, rehearsal]));
    this.routes = new Routes([...this.open.keys()], lookup);
    this.budget = BASE_BUDGET + BUDGET_PER_FILE * lookup.analysis.graph.size;
  }

  run(): Sighting[] {
    const { first, later, tooling } = startsAmong(
      this.routes.upstream.keys(),
      this.lookup.analysis,
    );
    const sightings = [...this.fromAny(first), ...this.fromEvery(later)];
    // Test runners compile imports in their own way, under which decorator metadata does not throw.
    const ofTooling = this.fromEvery(tooling).filter(
      ({ read }) => read.action.step.kind !== 'metadata',
    );
    return [...sightings, ...ofTooling];
  }

  /** Each of these starts loads on its own, so one that fails is enough. */
  private fromAny(starts: readonly string[]): Sighting[] {
    const sightings: Sighting[][] = [];
    const reached = new Set<Tangle>();
    for (const start of starts) {
      if (this.routes.work > this.budget) break;
      for (const [tangle, door] of this.routes.doorsFrom(start, this.open)) {
        reached.add(tangle);
        sightings.push(this.sightingsAt({ tangle, start, door }));
      }
    }
    for (const tangle of reached) this.open.delete(tangle);
    return sightings.flat();
  }

  /** Any of these may load before another, so a tangle counts only if all of them fail in it. */
  private fromEvery(starts: readonly string[]): Sighting[] {
    const { graph } = this.lookup.analysis;
    const failures = new Map<Tangle, Sighting[]>();
    for (const start of starts) {
      if (this.open.size === 0) break;
      if (this.routes.work > this.budget) return [];
      const hasMocks = graph.get(start)?.edges.some(({ fact }) => fact.kind === 'mention');
      for (const [tangle, door] of this.routes.doorsFrom(start, this.open)) {
        const sightings = (hasMocks ? [] : this.sightingsAt({ tangle, start, door })).filter(
          ({ read }) => isLoadedOnlyBy(tangle, read, graph),
        );
        if (sightings.length === 0) {
          this.open.delete(tangle);
          failures.delete(tangle);
        } else if (!failures.has(tangle)) {
          failures.set(tangle, sightings);
        }
      }
    }
    for (const tangle of failures.keys()) this.open.delete(tangle);
    return [...failures.values()].flat();
  }

  /** The sure reads, up to the first that throws. */
  private sightingsAt(way: Omit<Sighting, 'read'>): Sighting[] {
    const { tangle, door, start } = way;
    const rehearsal = this.open.get(tangle);
    if (!rehearsal || !this.routes.isSettled(door)) return [];
    if (!rehearsal.hasPlayed(door.path)) this.budget -= rehearsal.cost;

    const sightings: Sighting[] = [];
    for (const read of rehearsal.earlyReadsFrom(door.path)) {
      const { holder, frame, isConditional } = read;
      if (isConditional && this.routes.mayLoadBefore(holder.module.path, frame.path, start)) {
        continue;
      }
      if (getOrCreate(this.overtaken, read, () => mayBeOvertaken(read, this.lookup))) break;
      sightings.push({ ...way, read });
      if (read.outcome !== 'undefined') break;
    }
    return sightings;
  }
}

/** Whether nothing can have loaded the file that holds the name without loading the tangle. */
function isLoadedOnlyBy(
  tangle: Tangle,
  { holder, isConditional }: EarlyRead,
  graph: Graph,
): boolean {
  if (!isConditional) return true;
  const importers = [...graph.edgesTo(holder.module.path)];
  return importers.every(({ from, fact }) => fact.typeOnly || tangle.links.has(from));
}
