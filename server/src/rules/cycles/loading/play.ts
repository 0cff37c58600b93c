// One run through the loading of a tangle, from one of its files.
import { moduleBehind } from '../../../graph/exports';
import type { Edge, Module } from '../../../graph/module';
import type { Routine, Step } from '../../../syntax/runtime/step';
import { compilesToCommonJs, emitOptionsOf } from '../emit-options';
import { inLoadOrder, isUnsureLoad } from '../load-edges';
import type { Tangle } from '../tangles';
import { outcomeOf, type Holder, type Outcome } from './outcome';
import type { RuntimeLookup } from './runtime-lookup';
import type { Place, StepTarget } from './step-targets';
import { loadFrom, type Frame } from './trail';

/** A step and the calls that led to it. */
export interface Action {
  readonly module: Module;
  readonly step: Step;
  readonly caller?: Action;
  /** One of the calls goes through an import. */
  readonly crossesImport?: boolean;
}

export interface EarlyRead {
  readonly action: Action;
  readonly holder: Holder;
  /** The holder is outside the tangle, so the read is early only if nothing else has loaded it. */
  readonly isConditional: boolean;
  /** The import that the read goes through. Absent where a function reads its own module's name. */
  readonly edge: Edge | undefined;
  readonly outcome: Outcome;
  /** The file whose top level is running, and where in it. */
  readonly frame: Frame;
  readonly offset: number;
}

/** What all plays of a tangle share. */
export interface Stage {
  readonly tangle: Tangle;
  readonly lookup: RuntimeLookup;
  stepsOf(path: string): readonly Step[];
  targetOf(step: Step, module: Module): StepTarget;
}

export class Play {
  /** The offset up to which each file's code has run. */
  private readonly ranTo = new Map<string, number>();
  /** The offset up to which each file's imports have loaded. */
  private readonly importedTo = new Map<string, number>();
  /** The fewest arguments that each routine has been called with. */
  private readonly called = new Map<Routine, number>();

  constructor(private readonly stage: Stage) {}

  /** In order, up to the first that surely throws. */
  from(door: string): EarlyRead[] {
    const { links } = this.stage.tangle;
    const reads: EarlyRead[] = [];
    for (const { kind, frame } of loadFrom(door, (path) => inLoadOrder(links.get(path) ?? []))) {
      if (kind === 'start') {
        if (this.blursOrder(frame.path)) break;
        if (frame.edge) this.follow(frame.edge);
        continue;
      }
      this.importedTo.set(frame.path, Infinity);
      for (const step of this.stage.stepsOf(frame.path)) {
        for (const read of this.run(step, frame)) {
          reads.push(read);
          if (read.outcome !== 'undefined' && !read.isConditional) return reads;
        }
      }
      this.ranTo.set(frame.path, Infinity);
    }
    return reads;
  }

  /** A `require` runs somewhere in the file's code, or never: the order is unsure from there. */
  private blursOrder(path: string): boolean {
    const { tangle, lookup } = this.stage;
    const { graph } = lookup.analysis;
    if (tangle.links.get(path)?.some(({ edge }) => edge.fact.kind === 'require')) return true;
    const edges = graph.get(path)?.edges ?? [];
    return edges.some((edge) => isUnsureLoad(edge) && moduleBehind(graph, edge));
  }

  private follow({ from, fact }: Edge): void {
    this.importedTo.set(from, fact.start);
    // In CommonJS output, the code above an import has already run.
    if (compilesToCommonJs(from, this.stage.lookup.analysis)) this.ranTo.set(from, fact.start);
  }

  private *run(step: Step, frame: Frame): Iterable<EarlyRead> {
    const { stage } = this;
    const module = stage.lookup.analysis.graph.get(frame.path);
    this.ranTo.set(frame.path, step.start);
    const pending: Action[] = module ? [{ module, step }] : [];
    for (let action = pending.pop(); action; action = pending.pop()) {
      const { route, places: all } = stage.targetOf(action.step, action.module);
      const places = this.hasLoadedExit(route) ? all.filter((place) => this.isInside(place)) : all;
      const crossesImport = action.crossesImport === true || route.length > 0;
      const holder = this.firstWithoutValue(places);
      if (holder) {
        // A file that reads its own name too early has a bug, but not one of load order.
        const outcome = crossesImport && this.outcomeOf(action, holder);
        if (!outcome) continue;
        const isConditional = !this.isInside(holder);
        yield { action, holder, isConditional, edge: route[0], outcome, frame, offset: step.start };
        continue;
      }
      const callee = action.step.kind === 'call' ? places.at(-1) : undefined;
      if (!callee) continue;
      for (const inner of this.stepsOfCall(action.step, callee).reverse()) {
        pending.push({ module: callee.module, step: inner, caller: action, crossesImport });
      }
    }
  }

  private isInside({ module }: { module: Module }): boolean {
    return this.stage.tangle.links.has(module.path);
  }

  /** Once the import by which a route leaves the tangle has loaded, all that is behind it has run. */
  private hasLoadedExit(route: readonly Edge[]): boolean {
    return route.some(
      ({ from, to = '', fact }) =>
        (this.importedTo.get(from) ?? -1) > fact.start && !this.stage.tangle.links.has(to),
    );
  }

  private firstWithoutValue(places: readonly Place[]): Holder | undefined {
    const { lookup } = this.stage;
    for (const { module, name, depth, isDefault } of places) {
      const ranTo = this.ranTo.get(module.path) ?? -1;
      if (ranTo === Infinity) continue;
      const copy = isDefault ? lookup.lateName(module, 'default') : undefined;
      const late = copy ?? lookup.lateName(module, name);
      if (late && ranTo < late.readyAt) return { module, late, depth };
    }
    return undefined;
  }

  /** Names only ever gain their values, so a routine is played again only for more defaults. */
  private stepsOfCall(call: Step, { module, name, depth }: Place): Step[] {
    const routine = this.stage.lookup.routine(module, [name, ...call.path.slice(depth)].join('.'));
    if (!routine || (routine.isAsync && !call.isUnguarded)) return [];
    const given = call.argumentCount ?? Infinity;
    const fewest = this.called.get(routine);
    if (fewest !== undefined && fewest <= given) return [];
    this.called.set(routine, given);
    return routine.steps.filter(({ parameter, isOnThis }) => {
      if (isOnThis && call.hasOtherThis) return false;
      return parameter === undefined ? fewest === undefined : parameter >= given;
    });
  }

  private outcomeOf({ module, step }: Action, holder: Holder): Outcome | undefined {
    const { analysis } = this.stage.lookup;
    return outcomeOf(step, holder, {
      isCommonJs: compilesToCommonJs(module.path, analysis),
      emitsMetadata: emitOptionsOf(module.path, analysis).emitsMetadata,
    });
  }
}
