import { positionAt } from '../base/positions';
import type { Module } from '../graph/module';
import type { ImportFact } from '../syntax/facts';
import type { Analysis, Problem } from './rule';

/** Whether an `importscope-ignore` comment covers the problem. */
export function isSilenced(problem: Problem, analysis: Analysis): boolean {
  const module = analysis.graph.get(problem.file);
  if (!module || module.facts.suppressions.length === 0) return false;
  const isAboutWholeFile = problem.rule === 'unused-file' || problem.rule === 'unreadable-file';
  const lines = [problem.line, lineOfStatement(problem, module, analysis)];
  return module.facts.suppressions.some(({ line, rules }) =>
    rules.length === 0
      ? lines.includes(line)
      : rules.includes(problem.rule) && (isAboutWholeFile || lines.includes(line)),
  );
}

/** The reference that the problem stands in, if any. */
export function referenceAround({ start }: Problem, { facts }: Module): ImportFact | undefined {
  return facts.imports.findLast(
    (fact) => fact.statementStart <= start && start < fact.statementEnd,
  );
}

/** A comment above an import covers all its lines, as the specifier is often on the last. */
function lineOfStatement(problem: Problem, module: Module, analysis: Analysis): number {
  const fact = referenceAround(problem, module);
  if (!fact) return problem.line;
  let offset = fact.statementStart;
  if (fact.kind === 'jsdoc' || fact.kind === 'reference') {
    // The reference is a comment itself, so a comment above it marks the code that follows both.
    const text = analysis.sourceTextOf(module) ?? '';
    const trivia = /(?:\s+|\/\/.*|\/\*[^]*?\*\/)*/y;
    trivia.lastIndex = text.lastIndexOf(fact.kind === 'jsdoc' ? '/**' : '///', fact.start);
    offset = trivia.test(text) ? trivia.lastIndex : offset;
  }
  return positionAt(module.facts.lineStarts, offset).line;
}
