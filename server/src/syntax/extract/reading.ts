// What either depth hands to the extractor.
import type { AnyNode } from 'acorn';
import type { SyntaxIssue } from '../facts';
import type { Script } from '../scripts';

/** Spans in source order that do not overlap, kept flat: start, end, start, end… */
export type SpanList = number[];

export interface Reading {
  readonly text: string;
  readonly scripts: readonly Script[];
  /** The top-level imports, exports and declarations. From the skim, most have empty bodies. */
  readonly statements: readonly AnyNode[];
  /** The statements that may hold references to modules deep inside them. */
  readonly searched: readonly AnyNode[];
  readonly comments: SpanList;
  /** Strings, regular expressions, and the text of templates and JSX. */
  readonly literals: SpanList;
  readonly issues: readonly SyntaxIssue[];
}

/** The index of the start of the span that holds `offset`, or -1. */
export function spanIndexAt(spans: SpanList, offset: number): number {
  let low = 0;
  let high = spans.length >> 1;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((spans[2 * middle + 1] ?? 0) <= offset) low = middle + 1;
    else high = middle;
  }
  return (spans[2 * low] ?? Infinity) <= offset ? 2 * low : -1;
}

export function isCode(source: Pick<Reading, 'comments' | 'literals'>, offset: number): boolean {
  return spanIndexAt(source.comments, offset) < 0 && spanIndexAt(source.literals, offset) < 0;
}
