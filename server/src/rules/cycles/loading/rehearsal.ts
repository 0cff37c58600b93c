// Plays through the loading of one tangle. No import leads out of a tangle and back, so the order
// inside depends only on the door: the file by which the tangle is entered.
import { getOrCreate } from '../../../base/collections';
import type { Edge, Module } from '../../../graph/module';
import type { Routine, Step } from '../../../syntax/runtime/step';
import { compilesToCommonJs, emitOptionsOf } from '../emit-options';
import type { Tangle } from '../tangles';
import { outcomeOf, type Outcome } from './outcome';
import type { RuntimeLookup } from './runtime-lookup';
import { StepTargets, type Holder } from './step-targets';
import { loadFrom, type Frame } from './trail';

/** A step and the calls that led to it. */
export interface Action {
  readonly module: Module;
  readonly step: Step;
  readonly caller?: Action;
  /** This step or one of the calls goes through an import. */
  readonly crossesImport?: boolean;
}

export interface EarlyRead {
  readonly action: Action;
  readonly holder: Holder;
  /** The import that the read goes through. Absent where a function reads its own module's name. */
  readonly edge: Edge | undefined;
  readonly outcome: Outcome;
  /** The file whose top level is running, and where in it. */
  readonly frame: Frame;
  readonly offset: number;
}

/** How far a file's code has run, as an offset in its text. */
type Progress = Map<string, number>;

export class Rehearsal {
  /** The work of one play, in files and imports. */
  readonly cost: number;
  private readonly targets: StepTargets;
  private readonly stepsByPath = new Map<string, readonly Step[]>();
  private readonly readsByDoor = new Map<string, EarlyRead[]>();

  constructor(
    readonly tangle: Tangle,
    private readonly lookup: RuntimeLookup,
  ) {
    this.targets = new StepTargets(tangle, lookup);
    this.cost = [...tangle.links.values()].reduce((sum, links) => sum + links.length + 1, 0);
    for (const path of tangle.files) {
      const module = lookup.analysis.graph.get(path);
      if (!module || !this.targets.mayTouchTangle(module)) continue;
      const steps = lookup.factsOf(module)?.steps.filter((step) => {
        const { holders, callee } = this.targets.of(step, module);
        return holders.length > 0 || callee;
      });
      if (steps?.length) this.stepsByPath.set(path, steps);
    }
  }

  /** False where no top level touches the tangle, so that the order cannot matter. */
  get isSensitive(): boolean {
    return this.stepsByPath.size > 0;
  }

  hasPlayed(door: string): boolean {
    return this.readsByDoor.has(door);
  }

  /** In order, up to the first that throws. */
  earlyReadsFrom(door: string): readonly EarlyRead[] {
    return getOrCreate(this.readsByDoor, door, () => this.play(door));
  }

  private play(door: string): EarlyRead[] {
    const { analysis } = this.lookup;
    const { links } = this.tangle;
    const reads: EarlyRead[] = [];
    const progress: Progress = new Map();
    const called = new Map<Routine, number>();

    for (const { kind, frame } of loadFrom(door, (path) => links.get(path) ?? [])) {
      if (kind === 'start') {
        // A `require` runs somewhere in the file's code, or never: the order is unsure from here.
        if (links.get(frame.path)?.some(({ edge }) => edge.fact.kind === 'require')) break;
        // In CommonJS output, the code above an import has already run.
        if (frame.edge && compilesToCommonJs(frame.edge.from, analysis)) {
          progress.set(frame.edge.from, frame.edge.fact.statementStart);
        }
        continue;
      }
      for (const read of this.run(frame, progress, called)) {
        reads.push(read);
        if (read.outcome !== 'undefined') return reads;
      }
      progress.set(frame.path, Infinity);
    }
    return reads;
  }

  private *run(
    frame: Frame,
    progress: Progress,
    called: Map<Routine, number>,
  ): Iterable<EarlyRead> {
    const module = this.lookup.analysis.graph.get(frame.path);
    if (!module) return;
    for (const step of this.stepsByPath.get(frame.path) ?? []) {
      progress.set(frame.path, step.start);
      const pending: Action[] = [{ module, step }];
      for (let action = pending.pop(); action; action = pending.pop()) {
        const { edge, holders, callee } = this.targets.of(action.step, action.module);
        const crossesImport = action.crossesImport === true || edge !== undefined;
        const holder = holders.find(
          ({ module, late }) => (progress.get(module.path) ?? -1) < late.readyAt,
        );
        if (holder) {
          // A file that reads its own name too early has a bug, but not one of load order.
          const outcome = crossesImport && this.outcomeOf(action, holder);
          if (outcome) yield { action, holder, edge, outcome, frame, offset: step.start };
        } else if (callee) {
          for (const inner of stepsOfCall(action.step, callee.routine, called).toReversed()) {
            pending.push({ module: callee.module, step: inner, caller: action, crossesImport });
          }
        }
      }
    }
  }

  private outcomeOf({ module, step }: Action, holder: Holder): Outcome | undefined {
    const { analysis } = this.lookup;
    return outcomeOf(step, holder, {
      isCommonJs: compilesToCommonJs(module.path, analysis),
      emitsMetadata: emitOptionsOf(module.path, analysis).emitsMetadata,
    });
  }
}

/**
 * Names only ever gain their values, so a routine is played once. `called` holds the fewest
 * arguments that each has had, since fewer bring more of its defaults into play.
 */
function stepsOfCall(call: Step, routine: Routine, called: Map<Routine, number>): Step[] {
  if (routine.isAsync && !call.isUnguarded) return [];
  const given = call.argumentCount ?? Infinity;
  const fewest = called.get(routine);
  if (fewest !== undefined && fewest <= given) return [];
  called.set(routine, given);
  return routine.steps.filter(({ parameter }) =>
    parameter === undefined ? fewest === undefined : parameter >= given,
  );
}
