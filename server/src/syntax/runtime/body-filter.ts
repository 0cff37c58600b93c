// Most of a file is function bodies that say nothing new: one use settles an import, and methods
// and callbacks do not run at load. This picks the bodies to parse, and checks the pick afterwards.
import { getOrCreate } from '../../base/collections';
import type { Span } from '../../base/positions';
import type { ModuleFacts } from '../facts';

/** Below this length, a body is not worth the risk of a second parse. */
const SHORT_BODY = 120;
const WORD = /[\p{ID_Start}$_][\p{ID_Continue}$]*/gu;
const COMMENT_LINE = /^\s*(?:\/?\*|\/\/)/;
const BEFORE_VALUE = /(?:\b(?:new|instanceof|return|await)\s|[\s(]<|[=!]= )$/;
const JSX_MARKS = [/<\/\w|\/>/, /<>/];

export class BodyFilter {
  private readonly skipped: Span[] = [];
  /** Where each imported name is spelled, outside the import statements. */
  private readonly mentions = new Map<string, number[]>();
  /** Sorted offsets that must be parsed. */
  private readonly wanted: number[];
  private keptUntil = 0;

  constructor(
    private readonly text: string,
    facts: ModuleFacts,
  ) {
    const imports = facts.imports.filter((fact) => fact.kind === 'import' || fact.importEquals);
    const bindings = imports.flatMap((fact) => fact.bindings.filter(({ typeOnly }) => !typeOnly));
    const declaredAt = new Map(bindings.map(({ local, localStart }) => [local, localStart]));
    for (const { 0: word, index } of text.matchAll(WORD)) {
      const isMention = (declaredAt.get(word) ?? index) !== index && !isMember(text, index);
      if (isMention) getOrCreate(this.mentions, word, () => []).push(index);
    }

    const uses = [...this.mentions].flatMap(
      ([name, offsets]) => offsets.find((offset) => looksLikeValue(text, offset, name)) ?? offsets,
    );
    this.wanted = [...uses, ...JSX_MARKS.map((mark) => text.search(mark))].sort((a, b) => a - b);
  }

  /** For the parser, which asks in source order. A top-level function is always parsed. */
  readonly skipsBody = (start: number, end: number, isMethod: boolean): boolean => {
    const isInner = isMethod || start < this.keptUntil;
    const isWanted = (firstFrom(this.wanted, start) ?? end) < end;
    if (isInner && !isWanted && end - start > SHORT_BODY) {
      this.skipped.push({ start, end });
      return true;
    }
    this.keptUntil = Math.max(this.keptUntil, end);
    return false;
  };

  /** Whether an import that was not seen used as a value is spelled in a body left unparsed. */
  mayHideUse(values: readonly string[]): boolean {
    const settled = new Set(values);
    return [...this.mentions].some(
      ([name, offsets]) =>
        !settled.has(name) &&
        this.skipped.some(({ start, end }) => (firstFrom(offsets, start) ?? end) < end),
    );
  }

  skippedStarts(): Set<number> {
    return new Set(this.skipped.map(({ start }) => start));
  }

  skippedText(): string {
    return this.skipped.map(({ start, end }) => this.text.slice(start, end)).join('');
  }
}

function isMember(text: string, offset: number): boolean {
  return text[offset - 1] === '.' && /[\w)\]?!]/.test(text.charAt(offset - 2));
}

/** A guess, which costs a second parse where it is wrong. */
function looksLikeValue(text: string, offset: number, name: string): boolean {
  const before = text.slice(Math.max(0, offset - 200), offset);
  const line = before.slice(before.lastIndexOf('\n') + 1);
  if (COMMENT_LINE.test(line) || line.includes('// ')) return false;
  const after = text.slice(offset + name.length, offset + name.length + 2);
  return BEFORE_VALUE.test(line) || (/^(?:\(|\.\w)/.test(after) && !/(?::|typeof) $/.test(line));
}

/** The first of the sorted offsets that is not before `start`. */
function firstFrom(offsets: readonly number[], start: number): number | undefined {
  let low = 0;
  let high = offsets.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((offsets[middle] ?? start) < start) low = middle + 1;
    else high = middle;
  }
  return offsets[low];
}
