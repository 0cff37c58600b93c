/** A stretch of text in UTF-16 offsets, not counting a byte-order mark. `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A place in a text. Both numbers count from 1, and columns are in UTF-16 units. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

export interface Range extends Position {
  readonly endLine: number;
  readonly endColumn: number;
}

/** Replaces a span of a file with `text`. */
export interface TextEdit extends Span {
  readonly file: string;
  readonly text: string;
}

/** The offset of each line. Lines end as in LSP: U+2028 and U+2029 do not end one. */
export function lineStartsOf(text: string): number[] {
  const starts = [0];
  if (text.includes('\r') && /\r(?!\n)/.test(text)) {
    for (const ending of text.matchAll(/\r\n?|\n/g)) starts.push(ending.index + ending[0].length);
    return starts;
  }
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) starts.push(at + 1);
  return starts;
}

export function positionAt(lineStarts: readonly number[], offset: number): Position {
  let low = 0;
  let high = lineStarts.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((lineStarts[middle] ?? 0) <= offset) low = middle;
    else high = middle - 1;
  }
  return { line: low + 1, column: offset - (lineStarts[low] ?? 0) + 1 };
}

export function offsetAt(lineStarts: readonly number[], { line, column }: Position): number {
  return (lineStarts[line - 1] ?? lineStarts.at(-1) ?? 0) + column - 1;
}

export function rangeOf(lineStarts: readonly number[], span: Span): Range {
  const { line, column } = positionAt(lineStarts, span.start);
  const end = positionAt(lineStarts, span.end);
  return { line, column, endLine: end.line, endColumn: end.column };
}

/** Includes the end, where a cursor stands just after a word. */
export function touches(span: Span, offset: number): boolean {
  return span.start <= offset && offset <= span.end;
}
