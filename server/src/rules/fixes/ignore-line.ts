import type { Fix, Analysis, Problem } from '../rule';

/** Undefined where no comment can stand, as in JSON. */
export function ignoreLineFix(
  problem: Problem,
  text: string,
  { graph }: Analysis,
): Fix | undefined {
  const facts = graph.get(problem.file)?.facts;
  if (!facts) return undefined;
  const start = facts.lineStarts[problem.line - 1] ?? 0;
  const indent = /^[ \t]*/.exec(text.slice(start, problem.start))?.[0] ?? '';
  const comment = `${indent}// importscope-ignore ${problem.rule}\n`;
  return {
    title: `Ignore ${problem.rule} on this line`,
    edits: [{ file: problem.file, start, end: start, text: comment }],
  };
}
