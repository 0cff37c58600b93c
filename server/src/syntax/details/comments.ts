// Binds comments to the statement that they speak of.
import type { Comment } from 'acorn';
import type { Span } from '../../base/positions';
import { firstFrom } from './spans';

/** Space with at most one line break: a blank line sets a comment apart. */
const TOUCHING = /^[^\S\r\n]*(?:(?:\r\n?|\n)[^\S\r\n]*)?$/;
const SAME_LINE = /^(?:[^\S\r\n]|[,;])*$/;
const LONGEST_GAP = 1000;

/** The texts of the comments directly above the statement, inside `core`, and after it on its line. */
export function commentsBoundTo(
  text: string,
  comments: readonly Comment[],
  statement: Span,
  core: Span,
): string[] {
  const inside = comments.slice(firstFrom(comments, core.start), firstFrom(comments, core.end));
  const above = commentsAbove(text, comments, statement.start);
  return [...above, ...inside, ...commentsAfter(text, comments, statement.end)].map(textOf);
}

function commentsAbove(text: string, comments: readonly Comment[], offset: number): Comment[] {
  const found: Comment[] = [];
  for (let index = firstFrom(comments, offset) - 1; ; index--) {
    const comment = comments[index];
    if (!comment || isDirective(text, comment)) break;
    // One that follows other code belongs to that code, unless the statement is on its line too.
    const pattern = startsLine(text, comment) ? TOUCHING : SAME_LINE;
    if (!isGap(text, pattern, comment.end, found.at(-1)?.start ?? offset)) break;
    found.push(comment);
  }
  return found.reverse();
}

function commentsAfter(text: string, comments: readonly Comment[], offset: number): Comment[] {
  const found: Comment[] = [];
  for (let index = firstFrom(comments, offset); ; index++) {
    const comment = comments[index];
    if (!comment || !isGap(text, SAME_LINE, found.at(-1)?.end ?? offset, comment.start)) break;
    found.push(comment);
  }
  return found;
}

function isGap(text: string, pattern: RegExp, start: number, end: number): boolean {
  return end - start <= LONGEST_GAP && pattern.test(text.slice(start, end));
}

function isDirective(text: string, { start }: Comment): boolean {
  return text.startsWith('#!', start) || /^\/\/\/\s*</.test(text.slice(start, start + 20));
}

function startsLine(text: string, { start }: Comment): boolean {
  let at = start;
  while (text[at - 1] === ' ' || text[at - 1] === '\t') at--;
  return at === 0 || text[at - 1] === '\n' || text[at - 1] === '\r';
}

function textOf({ type, value }: Comment): string {
  if (type === 'Line') return value.trim();
  const lines = value.split(/\r\n?|\n/).map((line) => line.replace(/^\s*\*+ ?/, '').trimEnd());
  return lines.join('\n').trim();
}
