import type { Module } from '../graph/module';
import {
  checkModule,
  checkProject,
  compareProblems,
  modulesNeedingFullParse,
} from '../rules/check';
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

      const wanted = subject.isWhole() ? modulesNeedingFullParse(analysis) : [];
      if (await subject.loadRuntimeFacts(wanted)) continue;
      const problems = await this.check(analysis, signal);
      if (problems) results.set(analysis, problems);
    }
  }

  /** Undefined where the analysis was outdated before the end. */
  private async check(analysis: Analysis, signal?: AbortSignal): Promise<Problem[] | undefined> {
    const { subject } = this;
    const isCurrent = (): boolean => subject.analysis() === analysis && subject.isSettled();
    const scope = subject.isWhole() ? undefined : 'file';
    const found: Problem[][] = [];
    const pacer = new Pacer();

    for (const module of analysis.graph.modules()) {
      if (pacer.isDue) await pacer.giveWay();
      if (!isCurrent() || signal?.aborted) return undefined;
      if (module.checked) found.push(checkModule(module, analysis, scope));
    }
    if (subject.isWhole()) found.push(checkProject(analysis));
    return found.flat().sort(compareProblems);
  }
}
