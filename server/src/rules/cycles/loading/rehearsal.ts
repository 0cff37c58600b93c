// The ways in which one tangle can load. No import leads out of a tangle and back, so the order
// inside depends only on the door: the file by which the tangle is entered.
import { getOrCreate } from '../../../base/collections';
import type { Module } from '../../../graph/module';
import type { Step } from '../../../syntax/runtime/step';
import { emitOptionsOf } from '../emit-options';
import type { Link } from '../load-edges';
import type { Tangle } from '../tangles';
import { Play, type EarlyRead, type Stage } from './play';
import type { RuntimeLookup } from './runtime-lookup';
import { targetOfStep, type StepTarget } from './step-targets';

export class Rehearsal implements Stage {
  /** The work of one play, in files and imports. */
  readonly cost: number;
  private readonly stepsByPath = new Map<string, readonly Step[]>();
  private readonly targets = new Map<Step, StepTarget>();
  private readonly readsByDoor = new Map<string, EarlyRead[]>();

  constructor(
    readonly tangle: Tangle,
    readonly lookup: RuntimeLookup,
  ) {
    this.cost = [...tangle.links.values()].reduce((sum, links) => sum + links.length + 1, 0);
    for (const [path, links] of tangle.links) {
      const module = lookup.analysis.graph.get(path);
      const steps = module && links.some(bringsValues) ? this.riskyStepsOf(module, links) : [];
      if (steps.length > 0) this.stepsByPath.set(path, steps);
    }
  }

  /** False where no top level touches the tangle, so that the order cannot matter. */
  get isSensitive(): boolean {
    return this.stepsByPath.size > 0;
  }

  stepsOf(path: string): readonly Step[] {
    return this.stepsByPath.get(path) ?? [];
  }

  targetOf(step: Step, module: Module): StepTarget {
    const { graph } = this.lookup.analysis;
    return getOrCreate(this.targets, step, () => targetOfStep(step, module, graph));
  }

  hasPlayed(door: string): boolean {
    return this.readsByDoor.has(door);
  }

  earlyReadsFrom(door: string): readonly EarlyRead[] {
    return getOrCreate(this.readsByDoor, door, () => new Play(this).from(door));
  }

  /** What a file imports from outside the tangle has run before it, and cannot call back in. */
  private riskyStepsOf(module: Module, links: readonly Link[]): Step[] {
    const { lookup } = this;
    const { emitsMetadata } = emitOptionsOf(module.path, lookup.analysis);
    const names = new Set(
      links.flatMap(({ edge }) => edge.fact.bindings.map(({ local }) => local)),
    );
    return (lookup.factsOf(module)?.steps ?? []).filter(({ kind, path }) => {
      if (names.has(path[0] ?? '')) return emitsMetadata || !/^(?:metadata|injection)$/.test(kind);
      return kind === 'call' && lookup.routine(module, path.join('.')) !== undefined;
    });
  }
}

function bringsValues({ edge: { fact } }: Link): boolean {
  return fact.kind === 'import' && fact.bindings.some(({ typeOnly }) => !typeOnly);
}
