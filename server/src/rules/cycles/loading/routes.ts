// How loading gets from a start to the tangles, and what it loads on the way.
import { getOrCreate } from '../../../base/collections';
import type { Edge } from '../../../graph/module';
import { dependentsOf } from '../../../graph/reach';
import { isErased } from '../erasure';
import { inLoadOrder, isUnsureLoad, linksFrom, mayLoad, type Link } from '../load-edges';
import { tangleWith, type Tangle } from '../tangles';
import type { RuntimeLookup } from './runtime-lookup';
import { loadFrom, type Frame } from './trail';

/** When each file is reached and when it runs, counted in events. */
interface Timeline {
  readonly start: string;
  readonly reached: Map<string, { time: number; frame: Frame }>;
  readonly ran: Map<string, number>;
}

export class Routes {
  /** The files that lead to the tangles. No other file bears on how those are entered. */
  readonly upstream: ReadonlyMap<string, unknown>;
  /** The files and imports looked at so far. */
  work = 0;
  private readonly allLinks = new Map<string, Link[]>();
  private readonly upstreamLinks = new Map<string, Link[]>();
  private readonly settled = new WeakMap<Frame, boolean>();
  private timeline: Timeline | undefined;

  constructor(
    tangles: readonly Tangle[],
    private readonly lookup: RuntimeLookup,
  ) {
    const files = tangles.flatMap((tangle) => tangle.files);
    const follows = (edge: Edge): boolean => mayLoad(edge) || isUnsureLoad(edge);
    this.upstream = dependentsOf(lookup.analysis.graph, files, follows);
  }

  /** Where loading `start` first enters each of the `wanted` tangles, as far as that is sure. */
  doorsFrom(start: string, wanted: ReadonlyMap<Tangle, unknown>): Map<Tangle, Frame> {
    const doors = new Map<Tangle, Frame>();
    const linksOf = (path: string): Link[] =>
      this.counted(this.upstreamLinks, path, (to) => this.upstream.has(to));
    for (const { kind, frame } of loadFrom(start, linksOf)) {
      const tangle = kind === 'start' ? tangleWith(frame.path, this.lookup.analysis) : undefined;
      if (tangle && wanted.has(tangle) && !doors.has(tangle)) doors.set(tangle, frame);
      if (doors.size === wanted.size) break;
      if (kind === 'run' && this.mayEnterUnseen(frame.path)) break;
    }
    return doors;
  }

  /** Whether the file's code picks, as it runs, among files that lead to a tangle. */
  private mayEnterUnseen(path: string): boolean {
    const edges = this.lookup.analysis.graph.get(path)?.edges ?? [];
    return edges.some((edge) => isUnsureLoad(edge) && this.upstream.has(edge.to ?? ''));
  }

  /** Whether loading `start` may reach `path` before `reader` runs. */
  mayLoadBefore(path: string, reader: string, start: string): boolean {
    if (this.timeline?.start !== start) this.timeline = this.timelineFrom(start);
    const reached = this.timeline.reached.get(path);
    if (!reached) return true;
    if (reached.time > (this.timeline.ran.get(reader) ?? Infinity)) return false;
    // An import on the way there may yet turn out to be erased, and is looked into.
    this.isSettled(reached.frame);
    return true;
  }

  /** Whether each import on the way is known to run. Imports beside the way cannot change it. */
  isSettled(last: Frame): boolean {
    const unchecked: Frame[] = [];
    let frame: Frame | undefined = last;
    for (; frame?.edge && !this.settled.has(frame); frame = frame.parent) unchecked.push(frame);
    let isSettled = (frame && this.settled.get(frame)) ?? true;
    for (const next of unchecked.reverse()) {
      if (next.edge && !this.lookup.isSettled(next.edge)) isSettled = false;
      this.settled.set(next, isSettled);
    }
    return isSettled;
  }

  private timelineFrom(start: string): Timeline {
    const timeline: Timeline = { start, reached: new Map(), ran: new Map() };
    let time = 0;
    const linksOf = (path: string): Link[] => this.counted(this.allLinks, path, () => true);
    for (const { kind, frame } of loadFrom(start, linksOf)) {
      if (kind === 'start') timeline.reached.set(frame.path, { time: time++, frame });
      else timeline.ran.set(frame.path, time++);
    }
    return timeline;
  }

  private counted(memo: Map<string, Link[]>, path: string, wants: (to: string) => boolean): Link[] {
    const { analysis } = this.lookup;
    const counts = ({ edge, to }: Link): boolean => wants(to) && !isErased(edge, analysis);
    const links = getOrCreate(memo, path, () =>
      inLoadOrder(linksFrom(analysis.graph, path).filter(counts)),
    );
    this.work += links.length + 1;
    return links;
  }
}
