import type { Span } from '../base/positions';

/** A span of the earlier text was replaced by `length` characters. */
export interface TextChange extends Span {
  readonly length: number;
}

/** The smallest change that makes `after` from `before`. */
export function changeBetween(before: string, after: string): TextChange {
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  while (head < shorter && before.charCodeAt(head) === after.charCodeAt(head)) head++;
  let tail = 0;
  while (tail < shorter - head && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return { start: head, end: before.length - tail, length: after.length - tail - head };
}

/** Where a span stands after the changes. Undefined if one of them reached into it. */
export function spanAfter(span: Span, changes: readonly TextChange[]): Span | undefined {
  let { start, end } = span;
  for (const change of changes) {
    if (change.start >= end) continue;
    if (change.end > start) return undefined;
    const growth = change.length - (change.end - change.start);
    start += growth;
    end += growth;
  }
  return { start, end };
}
