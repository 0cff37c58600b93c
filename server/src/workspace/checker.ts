import type { Module } from '../graph/module';
import { checkInSteps, compareProblems, modulesNeedingFullParse } from '../rules/check';
import type { Analysis, Problem } from '../rules/rule';
import { Pacer } from './pacer';

/** What the checker asks of the workspace. */
interface Subject {
  analysis(): Analysis;
  /** False after a cancelled scan, which cannot say what is unused or in a cycle. */
  isWhole(): boolean;
  isSettled(): boolean;
  settled(): Promise<void>;
  /** Resolves to whether any of them was new. */
  loadRuntimeFacts(modules: Iterable<Module>): Promise<boolean>;
}

/** Runs the rules over a workspace in slices, and starts again if it changes meanwhile. */
export class Checker {
  private readonly results = new WeakMap<Analysis, readonly Problem[]>();

  constructor(private readonly subject: Subject) {}

  async problems(signal: AbortSignal | undefined): Promise<Problem[]> {
    const { subject, results } = this;
    for (;;) {
      await subject.settled();
      signal?.throwIfAborted();
      const analysis = subject.analysis();
      const known = results.get(analysis);
      if (known) return [...known];

      const isWhole = subject.isWhole();
      const wanted = isWhole
        ? await this.gather(modulesNeedingFullParse(analysis), analysis, signal)
        : [];
      if (!wanted || (await subject.loadRuntimeFacts(wanted))) continue;
      const steps = checkInSteps(analysis, isWhole ? undefined : 'file');
      const problems = await this.gather(steps, analysis, signal);
      if (problems) results.set(analysis, problems.sort(compareProblems));
    }
  }

  /** Undefined where the analysis was outdated before the end. */
  private async gather<T>(
    steps: Iterator<T[]>,
    analysis: Analysis,
    signal: AbortSignal | undefined,
  ): Promise<T[] | undefined> {
    const { subject } = this;
    const gathered: T[][] = [];
    const pacer = new Pacer();
    for (;;) {
      if (pacer.isDue) await pacer.giveWay();
      const isCurrent = subject.analysis() === analysis && subject.isSettled();
      if (!isCurrent || signal?.aborted) return undefined;
      const step = steps.next();
      if (step.done) return gathered.flat();
      gathered.push(step.value);
    }
  }
}
