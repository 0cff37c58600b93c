// Cuts a script's top level into segments, each starting where a statement surely starts.
import type { AnyNode } from 'acorn';
import { isMemberDot, isNamePart, matchEnd, skipTrivia } from '../extract/trivia';
import { ClauseReader } from './clauses';
import { readHead } from './heads';
import { endingAt, hasLineBreak, keywordEndingAt, lastCodeBefore } from './lookbehind';
import type { Scanner } from './scanner';
import { giveUp } from './unsure';

/** An import, export or declaration, and the statements after it that declare nothing. */
export interface Segment {
  readonly start: number;
  /** The statement that it starts with, if that was read. */
  readonly head?: AnyNode;
  /** Something in it could not be told without a parser. */
  needsParser: boolean;
}

/** More would not fit in the heap. The full parse keeps what does, and says so. */
const MAX_SEGMENTS = 200_000;

const KEYWORDS =
  'import|export|const|let|var|using|function|async|class|abstract|enum|interface|type|' +
  'namespace|module|declare|global|opaque|component|hook|exports';

function stopsAt(punctuation: string): RegExp {
  return new RegExp(`[{}()[\\]'"\`/\\\\@${punctuation}]|\\b(?:${KEYWORDS})(?![\\w$])`, 'g');
}

const STOP = stopsAt('');
const STOP_BESIDE_JSX = stopsAt('<');
const STOP_IN_VARIABLES = stopsAt('<>,;');
const DECLARATOR = /\s*(?:[\w$]+\s*(?::|=(?![=>]))|[{[/])/y;
/** Words that need something after them, even on the next line. */
const OPEN_WORDS = new Set(['as', 'satisfies', 'keyof', 'readonly', 'infer', 'is', 'implements']);

function isLowerCase(code: number): boolean {
  return code >= 97 && code <= 122;
}

export function segmentsOf(scanner: Scanner, isJavaScript: boolean): Segment[] {
  return new Segmenter(scanner, isJavaScript).run();
}

class Segmenter {
  private readonly text: string;
  private readonly clauses: ClauseReader;
  private readonly segments: Segment[] = [];
  private current: Segment;
  /** The segment is a variable statement, where a comma may start another declarator. */
  private isInVariables = false;
  private statementEnd = 0;
  private openAngles = 0;
  private hasCommaInAngles = false;
  /** The outermost open `<` follows a value, so it may be a comparison. */
  private mayCompare = false;

  constructor(
    private readonly scanner: Scanner,
    private readonly isJavaScript: boolean,
  ) {
    this.text = scanner.text;
    this.clauses = new ClauseReader(scanner.text, scanner);
    this.current = { start: scanner.start, needsParser: false };
  }

  run(): Segment[] {
    const { text } = this;
    this.segments.push(this.current);
    const usualStop = this.scanner.hasJsx ? STOP_BESIDE_JSX : STOP;
    for (let at = this.scanner.start; ;) {
      const end = matchEnd(this.isInVariables ? STOP_IN_VARIABLES : usualStop, text, at);
      if (end < 0) break;
      // Looking back for a word's start is cheaper than a match object for each stop.
      let start = end;
      while (start > at && isLowerCase(text.charCodeAt(start - 1))) start--;
      at =
        start < end
          ? this.visitWord(text.slice(start, end), start)
          : this.visitPunctuation(end - 1);
    }
    this.endVariables();
    return this.segments;
  }

  private begin(start: number, head: AnyNode | undefined, needsParser: boolean): void {
    if (this.segments.length > MAX_SEGMENTS) giveUp();
    this.endVariables();
    this.current = { start, head, needsParser };
    this.segments.push(this.current);
    const declaration = head?.type === 'ExportNamedDeclaration' ? head.declaration : head;
    this.isInVariables = declaration?.type === 'VariableDeclaration';
  }

  private endVariables(): void {
    if (this.openAngles > 0 && this.hasCommaInAngles) this.current.needsParser = true;
    this.isInVariables = this.hasCommaInAngles = false;
    this.openAngles = 0;
  }

  private visitPunctuation(at: number): number {
    switch (this.text[at]) {
      case ';':
        this.endVariables();
        return at + 1;
      case ',':
        if (this.isInVariables) this.visitComma(at);
        return at + 1;
      case '<':
        return this.visitLessThan(at);
      case '>':
        if (this.openAngles > 0 && this.text[at - 1] !== '=') this.openAngles--;
        return at + 1;
      case '@':
        if (this.isInDecorators()) return at + 1;
        if (this.startsStatement(at)) this.begin(at, undefined, false);
        else this.current.needsParser = true;
        return at + 1;
      default:
        return this.scanner.skip(at);
    }
  }

  private visitLessThan(at: number): number {
    const { scanner, text } = this;
    const end = scanner.skip(at);
    if (!this.isInVariables || end > at + 1) return end;
    if (this.openAngles++ === 0) {
      const before = lastCodeBefore(scanner, at);
      this.mayCompare = text[before] !== '=' && text[before] !== ':';
    }
    return end;
  }

  /** Tells the comma of `Map<A, B>` from that of `a = x < y, b = z > w`. */
  private visitComma(at: number): void {
    const mayDeclare = this.mayCompare && matchEnd(DECLARATOR, this.text, at + 1) >= 0;
    if (this.openAngles === 0 || mayDeclare) this.current.needsParser = true;
    else this.hasCommaInAngles = true;
  }

  private isInDecorators(): boolean {
    return this.text[this.current.start] === '@';
  }

  private visitWord(word: string, start: number): number {
    const { text, scanner } = this;
    const end = start + word.length;
    // The pattern's word boundary does not know `$`, or letters beyond ASCII.
    if (isNamePart(text.charCodeAt(start - 1)) || isNamePart(text.charCodeAt(end))) return end;

    if (word === 'import' || word === 'export') {
      const followsStatement = start - this.statementEnd <= 1 && text[start - 1] !== '.';
      if (!followsStatement && isMemberDot(text, lastCodeBefore(scanner, start))) {
        // A half-typed `a.` takes the next line's keyword for a member.
        if (hasLineBreak(text, lastCodeBefore(scanner, start), start)) {
          this.current.needsParser = true;
        }
        return end;
      }
      const statement = this.clauses.read(start);
      if (statement) {
        this.begin(start, statement, false);
        this.statementEnd = statement.end;
        return this.clauses.position;
      }
      if (word === 'import' && /[(.]/.test(text.charAt(skipTrivia(text, end)))) return end;
    } else {
      const isDecorated = this.isInDecorators() && (word === 'class' || word === 'abstract');
      if (!isDecorated && !this.startsStatement(start)) return end;
    }

    // Flow's `declare` is not TypeScript's.
    const head = word === 'declare' && this.isJavaScript ? undefined : readHead(text, start);
    this.begin(start, head, !head);
    return head?.end ?? end;
  }

  /** Where it cannot tell, it answers no and leaves the segment to the parser. */
  private startsStatement(at: number): boolean {
    const { scanner, text } = this;
    const before = lastCodeBefore(scanner, at);
    const last = text[before];
    if (before < 0 || last === ';' || last === '}') return true;
    if ('=:?.,|&<'.includes(last ?? '') || (last === '>' && text[before - 1] === '=')) {
      // Only a number, as in `1.`, or one of Flow's types ends with any of these.
      if (last === '.' && /\d/.test(text[before - 1] ?? '')) this.current.needsParser = true;
      return false;
    }
    if (!hasLineBreak(text, before, at)) {
      if (last === ')') this.current.needsParser = true;
      return false;
    }

    const word = keywordEndingAt(scanner, before);
    const endsType = !this.isJavaScript && (last === '>' || word === 'void');
    if (endsType || (endingAt(scanner, before) === 'operand' && !OPEN_WORDS.has(word))) return true;
    this.current.needsParser = true;
    return false;
  }
}
