// Steps over white space and comments in text.
import { spanIndexAt, type SpanList } from './reading';

const SPACE = /\s*/y;
const REST_OF_LINE = /.*/y;

/** Where the sticky `pattern` ends when matched at `offset`, or -1. */
export function matchEnd(pattern: RegExp, text: string, offset: number): number {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

export function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

function isSpace(code: number): boolean {
  if (code < 128) return code === 32 || (code >= 9 && code <= 13);
  return /\s/.test(String.fromCharCode(code));
}

/** Any letter beyond ASCII counts: in valid code, such a one is a space or part of a name. */
export function isNamePart(code: number): boolean {
  if (code >= 128) return !isSpace(code);
  const letter = code | 32;
  return (
    (letter >= 97 && letter <= 122) || (code >= 48 && code <= 57) || code === 95 || code === 36
  );
}

/** The start of the next token. */
export function skipTrivia(text: string, from: number): number {
  for (let at = from; ;) {
    at = matchEnd(SPACE, text, at);
    if (at < 0) return text.length;
    if (text[at] !== '/') return at;
    if (text[at + 1] === '/') at = matchEnd(REST_OF_LINE, text, at);
    else if (text[at + 1] === '*') at = text.indexOf('*/', at + 2) + 2;
    else return at;
    if (at <= from + 1) return text.length;
  }
}

/** The offset of the last character of code before `offset`, or -1. */
export function codeBefore(text: string, comments: SpanList, offset: number): number {
  let at = offset - 1;
  while (at >= 0) {
    if (isSpace(text.charCodeAt(at))) {
      at--;
      continue;
    }
    const comment = spanIndexAt(comments, at);
    if (comment < 0) break;
    at = (comments[comment] ?? 0) - 1;
  }
  return at;
}

/** Whether the character at `offset` is the dot of a member access, not the last of `...`. */
export function isMemberDot(text: string, offset: number): boolean {
  return text[offset] === '.' && text[offset - 1] !== '.';
}
