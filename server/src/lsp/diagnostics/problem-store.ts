import { groupBy } from '../../base/collections';
import { lineStartsOf, rangeOf } from '../../base/positions';
import { compareProblems, foldProblems } from '../../rules/check';
import { RULES } from '../../rules/registry';
import type { Problem } from '../../rules/rule';
import { spanAfter, type TextChange } from '../text-changes';

/** A root's problems as last worked out, kept in step with edits until the next check. */
export class ProblemStore {
  private byFile = new Map<string, readonly Problem[]>();
  /** The one entry of each group, under the closed file that carries it. */
  private folded = new Map<string, readonly Problem[]>();
  private flattened: Problem[] | undefined;

  /** The same list until something changes, since the views index it by its identity. */
  all(): Problem[] {
    return (this.flattened ??= [...this.byFile.values()].flat());
  }

  files(): Iterable<string> {
    return this.byFile.keys();
  }

  in(file: string): readonly Problem[] {
    return this.byFile.get(file) ?? [];
  }

  /** What a file shows while it is closed. */
  foldedIn(file: string): Problem[] {
    const single = this.in(file).filter(({ group }) => !group);
    return [...single, ...(this.folded.get(file) ?? [])].sort(compareProblems);
  }

  replaceAll(problems: readonly Problem[]): void {
    this.byFile = groupBy(problems, ({ file }) => file);
    this.flattened = undefined;
  }

  /** Replaces what the `file`-scope rules found, and keeps the rest so that it does not flicker. */
  replaceFileScope(file: string, problems: readonly Problem[]): void {
    const kept = this.in(file).filter(needsWholeWorkspace);
    this.set(file, [...kept, ...problems].sort(compareProblems));
  }

  remove(file: string): void {
    this.set(file, []);
    this.folded.delete(file);
  }

  /** Moves problems with the text, and drops those whose own text was touched. */
  followEdit(file: string, changes: readonly TextChange[], text: string): void {
    if (!this.byFile.has(file)) return;
    const lineStarts = lineStartsOf(text);
    const moved = this.in(file).flatMap((problem) => {
      const span = spanAfter(problem, changes);
      return span ? { ...problem, ...span, ...rangeOf(lineStarts, span) } : [];
    });
    this.set(file, moved);
  }

  /** Folds the groups among the files that `isClosed` accepts. Gives the files that this touches. */
  fold(isClosed: (file: string) => boolean): string[] {
    const grouped = this.all().filter(({ group, file }) => group && isClosed(file));
    const before = this.folded;
    this.folded = groupBy(foldProblems(grouped), ({ file }) => file);
    return [...before.keys(), ...this.folded.keys()];
  }

  private set(file: string, problems: readonly Problem[]): void {
    this.flattened = undefined;
    if (problems.length > 0) this.byFile.set(file, problems);
    else this.byFile.delete(file);
  }
}

function needsWholeWorkspace(problem: Problem): boolean {
  return RULES.some(({ name, scope }) => name === problem.rule && scope === 'workspace');
}
