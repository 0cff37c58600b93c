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

/** The index of the first of the ascending `offsets` that is `offset` or more. */
export function firstIndexFrom(offsets: readonly number[], offset: number): number {
  let low = 0;
  let high = offsets.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((offsets[middle] ?? 0) < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The index of the start of the span that holds `offset`, or -1. */
export function spanIndexAt(spans: SpanList, offset: number): number {
  const next = firstIndexFrom(spans, offset + 1);
  return next % 2 === 1 ? next - 1 : -1;
}

export function isCode(source: Pick<Reading, 'comments' | 'literals'>, offset: number): boolean {
  return spanIndexAt(source.comments, offset) < 0 && spanIndexAt(source.literals, offset) < 0;
}
