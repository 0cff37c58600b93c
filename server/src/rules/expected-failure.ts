import { positionAt, type Span } from '../base/positions';
import type { Module } from '../graph/module';
import type { ImportFact } from '../syntax/facts';
import type { Analysis } from './rule';

/**
 * Whether the author has said that nothing answers at `place`: with `@ts-expect-error` on the line
 * above, or by mocking the module as a virtual one.
 */
export function isExpectedToFail(
  module: Module,
  fact: ImportFact,
  place: Span,
  analysis: Analysis,
): boolean {
  const text = analysis.sourceTextOf(module);
  if (text === undefined) return false;
  const { lineStarts, imports } = module.facts;
  const { line } = positionAt(lineStarts, place.start);
  const lineAbove = line > 1 ? text.slice(lineStarts[line - 2], lineStarts[line - 1]) : '';
  if (/^\s*\/[/*]+\s*@ts-expect-error\b/.test(lineAbove)) return true;
  return imports.some(
    ({ kind, specifier, statementStart, statementEnd }) =>
      kind === 'mention' &&
      specifier === fact.specifier &&
      /\bvirtual:\s*true\b/.test(text.slice(statementStart, statementEnd)),
  );
}
