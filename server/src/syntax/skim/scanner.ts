// Finds its way through code without parsing it: past strings, comments, templates, regular
// expressions and JSX, from each bracket to its partner. Runs of plain code go to a sticky regular
// expression, which is fast long before the JIT has warmed up.
import { firstIndexFrom, type SpanList } from '../extract/reading';
import { matchEnd } from '../extract/trivia';
import type { Script } from '../scripts';
import { skipJsxElement, startsJsx } from './jsx';
import { endingAt, hasLineBreak, lastCodeBefore, type Scanned } from './lookbehind';
import { giveUp } from './unsure';

const MAX_DEPTH = 400;

/** Code that needs no attention. It takes in innermost brackets, unless what follows looks back. */
function plainCode(extraStops: string): RegExp {
  const plain = `[^{}()[\\]'"\`/\\\\${extraStops}]`;
  const noLookBack = `(?![\\s!+-]*[/${extraStops}])`;
  const group = `(?:\\(${plain}*\\)|\\{${plain}*\\})${noLookBack}|\\[${plain}*\\]`;
  return new RegExp(`${plain}*(?:(?:${group})${plain}*){0,100}`, 'y');
}

const PLAIN = plainCode('');
const PLAIN_BESIDE_JSX = plainCode('<');
// The counts keep the engine's backtracking stack small. What exceeds them is taken in turns.
const SINGLE_QUOTED = /[^'\\\n\r]*(?:\\(?:\r\n|[^])[^'\\\n\r]*){0,1000}/y;
const DOUBLE_QUOTED = /[^"\\\n\r]*(?:\\(?:\r\n|[^])[^"\\\n\r]*){0,1000}/y;
const TEMPLATE_TEXT = /[^`\\$]*(?:(?:\\[^]|\$(?!\{))[^`\\$]*){0,1000}/y;
const REGULAR_EXPRESSION = /\/(?:[^/\\[\n\r]|\\.|\[(?:[^\]\\\n\r]|\\.)*\])+\/[a-z]*/y;
const ESCAPED_LETTER = /\\u(?!00[0-7])[\da-f]{4}/iy;
const REST_OF_LINE = /.*/y;

const CLOSER_OF: Record<string, string> = { '(': ')', '[': ']', '{': '}' };

export class Scanner implements Scanned {
  readonly start: number;
  readonly hasJsx: boolean;
  /** The braces that hold more than plain code, as offsets of `{` in order and of their `}`. */
  private readonly braceOpens: number[] = [];
  private readonly braceCloses: number[] = [];
  private readonly plain: RegExp;
  private depth = 0;
  lastOpener = -1;
  lastOperandEnd = -1;

  /** `text` ends where the script does. */
  constructor(
    readonly text: string,
    private readonly script: Script,
    readonly comments: SpanList,
    readonly literals: SpanList,
  ) {
    this.start = script.start;
    this.hasJsx = script.language !== 'ts';
    this.plain = this.hasJsx ? PLAIN_BESIDE_JSX : PLAIN;
  }

  /** The offset of the `}` for the `{` at `open`, if it was passed and holds enough to be noted. */
  closerOfBrace(open: number): number | undefined {
    const index = firstIndexFrom(this.braceOpens, open);
    return this.braceOpens[index] === open ? this.braceCloses[index] : undefined;
  }

  /** Passes over whatever starts with the character at `at`, and returns where that ends. */
  skip(at: number): number {
    switch (this.text[at]) {
      case '(':
      case '[':
      case '{':
        return this.skipBrackets(at);
      case "'":
        return this.skipString(at, SINGLE_QUOTED);
      case '"':
        return this.skipString(at, DOUBLE_QUOTED);
      case '`':
        return this.skipTemplate(at);
      case '/':
        return this.skipSlash(at);
      case '<':
        return this.skipLessThan(at);
      case '\\':
        // An escape of an ASCII letter may spell a keyword.
        return matchEnd(ESCAPED_LETTER, this.text, at) < 0 ? giveUp() : at + 2;
      default:
        // A stray closer, or the end of the text.
        return giveUp();
    }
  }

  skipBrackets(open: number): number {
    const { text, plain } = this;
    const closer = CLOSER_OF[text[open] ?? ''];
    const slot = closer === '}' ? this.braceOpens.push(open) - 1 : -1;
    if (slot >= 0) this.braceCloses.push(open);
    if (++this.depth > MAX_DEPTH) giveUp();

    let at = matchEnd(plain, text, open + 1);
    while (text[at] !== closer) at = matchEnd(plain, text, this.skip(at));

    this.depth--;
    if (slot >= 0) this.braceCloses[slot] = at;
    this.lastOpener = open;
    return at + 1;
  }

  /** Returns `at` itself where no comment starts there. */
  skipComment(at: number): number {
    const { text } = this;
    const second = text[at] === '/' ? text[at + 1] : undefined;
    if (second !== '/' && second !== '*') return at;
    const end = second === '/' ? matchEnd(REST_OF_LINE, text, at) : text.indexOf('*/', at + 2) + 2;
    if (end < at + 2) giveUp();
    this.comments.push(at, end);
    return end;
  }

  private skipString(start: number, content: RegExp): number {
    const { text } = this;
    let at = matchEnd(content, text, start + 1);
    while (text[at] === '\\' && at + 1 < text.length) at = matchEnd(content, text, at);
    if (text[at] !== text[start]) giveUp();
    this.literals.push(start, at + 1);
    return at + 1;
  }

  private skipTemplate(start: number): number {
    const { text } = this;
    for (let from = start + 1; ;) {
      const at = matchEnd(TEMPLATE_TEXT, text, from);
      this.literals.push(from, at);
      if (text[at] === '`') return at + 1;
      if (text.startsWith('${', at)) from = this.skipBrackets(at + 1);
      else from = at > from ? at : giveUp();
    }
  }

  private skipSlash(at: number): number {
    const afterComment = this.skipComment(at);
    if (afterComment > at) return afterComment;

    const { text } = this;
    const before = lastCodeBefore(this, at);
    const ending = endingAt(this, before);
    // A line may start with a regular expression after a statement that has no semicolon.
    if (ending === 'operand' && !hasLineBreak(text, before, at)) return at + 1;
    const end = matchEnd(REGULAR_EXPRESSION, text, at);
    if (end < 0) return ending === 'operator' ? giveUp() : at + 1;
    // In `a as B<C> / 2` the angle bracket ends a value.
    const mayEndType =
      this.script.language !== 'jsx' && text[before] === '>' && text[before - 1] !== '=';
    if (ending !== 'operator' || mayEndType) giveUp();
    this.literals.push(at, end);
    return (this.lastOperandEnd = end);
  }

  private skipLessThan(at: number): number {
    const { text } = this;
    const next = text[at + 1];
    if (next === '<' || next === '=') return at + 2;
    if (!this.hasJsx) return at + 1;
    const before = lastCodeBefore(this, at);
    const ending = endingAt(this, before);
    if (ending === 'operand' && (next === ' ' || !hasLineBreak(text, before, at))) return at + 1;
    if (!startsJsx(this, at)) return at + 1;
    if (ending !== 'operator') giveUp();
    return (this.lastOperandEnd = skipJsxElement(this, at));
  }
}
