// What the code before an offset says of it: whether `/` divides, and whether a statement starts.
import type { SpanList } from '../extract/reading';
import { codeBefore, isMemberDot, isNamePart } from '../extract/trivia';

/** What the scanner knows of the text up to where it stands. */
export interface Scanned {
  readonly text: string;
  readonly start: number;
  readonly comments: SpanList;
  /** Where the brackets that closed last were opened. */
  readonly lastOpener: number;
  /** The end of the last regular expression or JSX element. */
  readonly lastOperandEnd: number;
}

/** `operand`: a value has just ended. `operator`: a value or a statement is to come. */
type Ending = 'operand' | 'operator' | 'unsure';

const OPERATOR_WORDS = new Set(
  'return typeof case in void delete throw new instanceof else do default extends yield await'.split(
    ' ',
  ),
);
const CONTROL_WORDS = new Set(['if', 'while', 'for', 'with', 'await']);
const BLOCK_WORDS = new Set(['else', 'try', 'finally']);
const LONGEST_KEYWORD = 10;

/** The offset of the last character of code before `offset`, or -1 at the script's start. */
export function lastCodeBefore(scanned: Scanned, offset: number): number {
  const at = codeBefore(scanned.text, scanned.comments, offset);
  return at < scanned.start ? -1 : at;
}

/** The word that ends with the character at `last`, or '' where it cannot be a keyword. */
export function keywordEndingAt(scanned: Scanned, last: number): string {
  const { text } = scanned;
  let start = last + 1;
  while (last - start < LONGEST_KEYWORD && isNamePart(text.charCodeAt(start - 1))) start--;
  const isProperty = text[start - 1] === '#' || isMemberDot(text, lastCodeBefore(scanned, start));
  return isProperty ? '' : text.slice(start, last + 1);
}

export function hasLineBreak(text: string, start: number, end: number): boolean {
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code === 10 || code === 13 || code === 0x2028 || code === 0x2029) return true;
  }
  return false;
}

/** How the code that ends with the character at `last` ends. */
export function endingAt(scanned: Scanned, last: number): Ending {
  const { text } = scanned;
  if (last < 0) return 'operator';
  if (last + 1 === scanned.lastOperandEnd) return 'operand';
  switch (text[last]) {
    case ']':
    case "'":
    case '"':
    case '`':
      return 'operand';
    case '.':
      return isMemberDot(text, last) ? 'operand' : 'operator';
    case ')':
      return closesControlHead(scanned) ? 'operator' : 'operand';
    case '}':
      return closesBlock(scanned) ? 'operator' : 'unsure';
    case '!':
      return endingOfAffix(scanned, last);
    case '+':
    case '-':
      return text[last - 1] === text[last] ? endingOfAffix(scanned, last - 1) : 'operator';
    default: {
      if (!isNamePart(text.charCodeAt(last))) return 'operator';
      const word = keywordEndingAt(scanned, last);
      if (word === 'of') return 'unsure';
      return OPERATOR_WORDS.has(word) ? 'operator' : 'operand';
    }
  }
}

/** `!`, `++` and `--` belong to a value before them on the same line, and else to the next. */
function endingOfAffix(scanned: Scanned, start: number): Ending {
  const before = lastCodeBefore(scanned, start);
  if (hasLineBreak(scanned.text, before + 1, start)) return 'operator';
  if (scanned.text[before] === scanned.text[start] && scanned.text[start] !== '!') return 'unsure';
  return endingAt(scanned, before);
}

/** The `)` of `if (…)`, which a statement follows. */
function closesControlHead(scanned: Scanned): boolean {
  const before = lastCodeBefore(scanned, scanned.lastOpener);
  const word = keywordEndingAt(scanned, before);
  if (word !== 'await') return CONTROL_WORDS.has(word);
  return keywordEndingAt(scanned, lastCodeBefore(scanned, before + 1 - word.length)) === 'for';
}

/** True only where it is sure. Otherwise the brace may end an object or a function expression. */
function closesBlock(scanned: Scanned): boolean {
  return BLOCK_WORDS.has(keywordEndingAt(scanned, lastCodeBefore(scanned, scanned.lastOpener)));
}
