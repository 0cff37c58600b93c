// Finds the reads that come too early when the workspace is loaded from its entry points.
import { getOrCreate } from '../../../base/collections';
import type { Module } from '../../../graph/module';
import { dependentsOf } from '../../../graph/reach';
import type { Analysis } from '../../rule';
import { compilesToCommonJs } from '../emit-options';
import { isErased } from '../erasure';
import { linksFrom, mayLoad, type Link } from '../load-edges';
import { neededForTangle, tanglesOf, tangleWith, type Tangle } from '../tangles';
import { Rehearsal, type EarlyRead } from './rehearsal';
import { RuntimeLookup } from './runtime-lookup';
import { startsAmong } from './starts';
import { loadFrom, type Frame } from './trail';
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
  private readonly analysis: Analysis;
  /** The tangles that no surer kind of start has reached. */
  private readonly open: Map<Tangle, Rehearsal>;
  /** The files that lead to those tangles. No other file bears on how they are entered. */
  private readonly upstream: ReadonlyMap<string, unknown>;
  private readonly linksByPath = new Map<string, Link[]>();
  private readonly sureReads = new Map<readonly EarlyRead[], EarlyRead[]>();
  private readonly settled = new WeakMap<Frame, boolean>();
  private budget: number;

  constructor(
    rehearsals: readonly Rehearsal[],
    private readonly lookup: RuntimeLookup,
  ) {
    const { graph } = (this.analysis = lookup.analysis);
    this.open = new Map(rehearsals.map((rehearsal) => [rehearsal.tangle, rehearsal]));
    const files = rehearsals.flatMap(({ tangle }) => tangle.files);
    this.upstream = dependentsOf(graph, files, mayLoad);
    this.budget = BASE_BUDGET + BUDGET_PER_FILE * graph.size;
  }

  run(): Sighting[] {
    const { first, later, tooling } = startsAmong(this.upstream.keys(), this.analysis);
    return [...this.fromAny(first), ...this.fromEvery(later), ...this.fromEvery(tooling)];
  }

  /** Each of these starts loads on its own, so one that fails is enough. */
  private fromAny(starts: readonly string[]): Sighting[] {
    const sightings: Sighting[][] = [];
    const reached = new Set<Tangle>();
    for (const start of starts) {
      if (this.budget < 0) break;
      for (const [rehearsal, door] of this.doorsFrom(start)) {
        reached.add(rehearsal.tangle);
        sightings.push(this.sightingsAt(door, start, rehearsal));
      }
    }
    for (const tangle of reached) this.open.delete(tangle);
    return sightings.flat();
  }

  /** Any of these may load before another, so a tangle counts only if all of them fail in it. */
  private fromEvery(starts: readonly string[]): Sighting[] {
    const failures = new Map<Tangle, Sighting[]>();
    for (const start of starts) {
      if (this.open.size === 0) break;
      if (this.budget < 0) return [];
      const mocks = this.analysis.graph
        .get(start)
        ?.edges.some(({ fact }) => fact.kind === 'mention');
      for (const [rehearsal, door] of this.doorsFrom(start)) {
        const sightings = mocks ? [] : this.sightingsAt(door, start, rehearsal);
        if (sightings.length === 0) {
          this.open.delete(rehearsal.tangle);
          failures.delete(rehearsal.tangle);
        } else if (!failures.has(rehearsal.tangle)) {
          failures.set(rehearsal.tangle, sightings);
        }
      }
    }
    for (const tangle of failures.keys()) this.open.delete(tangle);
    return [...failures.values()].flat();
  }

  /** Where loading `start` first enters each open tangle. */
  private doorsFrom(start: string): Map<Rehearsal, Frame> {
    const doors = new Map<Rehearsal, Frame>();
    for (const { kind, frame } of loadFrom(start, (path) => this.linksOf(path))) {
      const tangle = kind === 'start' ? tangleWith(frame.path, this.analysis) : undefined;
      const rehearsal = tangle && this.open.get(tangle);
      if (rehearsal && !doors.has(rehearsal)) doors.set(rehearsal, frame);
      if (doors.size === this.open.size) break;
    }
    return doors;
  }

  private linksOf(path: string): Link[] {
    const { analysis, upstream } = this;
    const links = getOrCreate(this.linksByPath, path, () =>
      linksFrom(analysis.graph, path)
        .filter(({ edge, to }) => upstream.has(to) && !isErased(edge, analysis))
        .sort(
          (a, b) => Number(a.edge.fact.kind === 'require') - Number(b.edge.fact.kind === 'require'),
        ),
    );
    this.budget -= links.length + 1;
    return links;
  }

  private sightingsAt(door: Frame, start: string, rehearsal: Rehearsal): Sighting[] {
    if (!this.isSettled(door)) return [];
    if (!rehearsal.hasPlayed(door.path)) this.budget -= rehearsal.cost;
    const reads = getOrCreate(this.sureReads, rehearsal.earlyReadsFrom(door.path), (all) =>
      all.filter(
        (read) =>
          compilesToCommonJs(read.frame.path, this.analysis) || !mayBeOvertaken(read, this.lookup),
      ),
    );
    return reads.map((read) => ({ tangle: rehearsal.tangle, read, start, door }));
  }

  /** Whether each import on the way is known to run. Imports beside the way cannot change it. */
  private isSettled(door: Frame): boolean {
    const unchecked: Frame[] = [];
    let frame: Frame | undefined = door;
    for (; frame?.edge && !this.settled.has(frame); frame = frame.parent) unchecked.push(frame);
    let isSettled = (frame && this.settled.get(frame)) ?? true;
    for (const next of unchecked.reverse()) {
      if (next.edge && !this.lookup.isSettled(next.edge)) isSettled = false;
      this.settled.set(next, isSettled);
    }
    return isSettled;
  }
}
