import { positionAt } from '../../base/positions';
import type { Module } from '../../graph/module';
import type { Analysis, Fix, Problem } from '../rule';
import { referenceAround } from '../silenced';

/** The start of a line that is surely code, and not the inside of JSX, a template or markup. */
const PLAIN_CODE =
  /^\s*(?:$|(?:import|export|const|let|var|class|await|return)\b(?!.*(?:[<>`]|\$\{)))/;
/** Comments that act on the very next line, so nothing may come between. */
const NEXT_LINE_COMMENT = /^\s*\/\/\s*(?:@ts-|\w+-disable-next-line|\w+-ignore\b)/;
const SCRIPT_START = /^---.*\r?\n|<script\b(?:"[^"]*"|'[^']*'|[^'">])*>(?:[ \t]*\r?\n)?/;

/** Undefined where no comment can stand, as in JSON. */
export function ignoreLineFix(
  problem: Problem,
  text: string,
  { graph }: Analysis,
): Fix | undefined {
  const module = graph.get(problem.file);
  if (!module || problem.rule === 'unreadable-file') return undefined;
  const directive = `importscope-ignore ${problem.rule}`;
  const newline = text.includes('\r\n') ? '\r\n' : '\n';
  const insert = (at: number, inserted: string, where = 'on this line'): Fix => ({
    title: `Ignore ${problem.rule} ${where}`,
    edits: [{ file: problem.file, start: at, end: at, text: inserted }],
  });

  if (problem.rule === 'unused-file') {
    const at = startOfCode(module, text);
    return at === undefined ? undefined : insert(at, `// ${directive}${newline}`, 'in this file');
  }
  const lineStart = lineToStandAbove(problem, module, text);
  if (lineStart === undefined) return insert(problem.end, ` /* ${directive} */`);
  const indent = /^[ \t]*/.exec(text.slice(lineStart))?.[0] ?? '';
  return insert(lineStart, `${indent}// ${directive}${newline}`);
}

function startOfCode({ path }: Module, text: string): number | undefined {
  if (!/\.(?:vue|svelte|astro)$/.test(path)) return /^#!.*\r?\n/.exec(text)?.[0].length ?? 0;
  const opening = SCRIPT_START.exec(text);
  return opening ? opening.index + opening[0].length : undefined;
}

function lineToStandAbove(problem: Problem, module: Module, text: string): number | undefined {
  const { lineStarts } = module.facts;
  const fact = referenceAround(problem, module);
  const isInComment = fact?.kind === 'jsdoc' || fact?.kind === 'reference';
  const anchor =
    fact?.kind === 'jsdoc'
      ? text.lastIndexOf('/**', fact.start)
      : (fact?.statementStart ?? problem.start);
  let index = positionAt(lineStarts, anchor).line - 1;
  if (!isInComment && !PLAIN_CODE.test(text.slice(lineStarts[index], anchor))) return undefined;
  while (
    index > 0 &&
    NEXT_LINE_COMMENT.test(text.slice(lineStarts[index - 1], lineStarts[index]))
  ) {
    index -= 1;
  }
  return lineStarts[index];
}
