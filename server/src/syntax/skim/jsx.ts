// Passes over a JSX element, whose text follows none of the rules of code.
import { getOrCreate } from '../../base/collections';
import type { SpanList } from '../extract/reading';
import { isNamePart, matchAt, matchEnd } from '../extract/trivia';
import { giveUp } from './unsure';

/** The scanner, which takes over again inside braces. */
interface CodeScanner {
  readonly text: string;
  readonly literals: SpanList;
  skip(at: number): number;
  skipComment(at: number): number;
}

const TYPE_PARAMETERS = /<\s*(?:const\s|[+-]|[\w$]+\s*[,=]|[\w$]+:\s|[\w$]+\s+extends\s+[^\s=/>])/y;
const LONE_NAME = /<\s*([\w$]+)\s*>\s*\(/y;
const IN_TAG = /[\s\w$.:=\x80-\uffff-]*/y;
const IN_TYPE_ARGUMENTS = /(?:=>|[^<>{(['"`/])*/y;
const TEXT = /[^<>{}]*/y;
const CLOSING_TAG = /<\s*\/[\s\w$.:\x80-\uffff-]*>/y;

const closedNames = new WeakMap<CodeScanner, Set<string>>();

/** Where a value may start, `<` opens either an element or a function's type parameters. */
export function startsJsx(scanner: CodeScanner, at: number): boolean {
  const { text } = scanner;
  if (matchEnd(TYPE_PARAMETERS, text, at) >= 0) return false;
  const name = matchAt(LONE_NAME, text, at)?.[1];
  // `<T>(` is an element only if something closes it.
  return name === undefined || getOrCreate(closedNames, scanner, closedNamesOf).has(name);
}

function closedNamesOf(scanner: CodeScanner): Set<string> {
  const tags = scanner.text.matchAll(/<\s*\/\s*([\w$]+)/g);
  return new Set(Array.from(tags, (tag) => tag[1] ?? ''));
}

export function skipJsxElement(scanner: CodeScanner, start: number): number {
  const { text, literals } = scanner;
  let depth = 0;
  for (let at = start; ;) {
    if (text[at] === '{') {
      at = scanner.skip(at);
    } else if (text[at] !== '<') {
      giveUp();
    } else if (matchEnd(CLOSING_TAG, text, at) >= 0) {
      at = CLOSING_TAG.lastIndex;
      depth--;
    } else {
      const tagEnd = skipOpeningTag(scanner, at + 1);
      if (text[tagEnd] === '>') depth++;
      at = text[tagEnd] === '>' ? tagEnd + 1 : tagEnd + 2;
    }
    if (depth <= 0) return depth === 0 ? at : giveUp();

    const textEnd = matchEnd(TEXT, text, at);
    literals.push(at, textEnd);
    at = textEnd;
  }
}

/** Returns the offset of the `>` or `/>` that ends the tag. */
function skipOpeningTag(scanner: CodeScanner, from: number): number {
  const { text } = scanner;
  for (let at = from; ;) {
    at = matchEnd(IN_TAG, text, at);
    const character = text[at];
    if (character === '>' || text.startsWith('/>', at)) return at;
    if (character === '{') {
      at = scanner.skip(at);
    } else if (character === '"' || character === "'") {
      const end = text.indexOf(character, at + 1) + 1 || giveUp();
      scanner.literals.push(at, end);
      at = end;
    } else if (character === '<' && isNamePart(text.charCodeAt(at - 1))) {
      at = skipTypeArguments(scanner, at);
    } else {
      const end = scanner.skipComment(at);
      at = end > at ? end : giveUp();
    }
  }
}

function skipTypeArguments(scanner: CodeScanner, start: number): number {
  const { text } = scanner;
  let at = start + 1;
  for (let depth = 1; depth > 0;) {
    at = matchEnd(IN_TYPE_ARGUMENTS, text, at);
    if (text[at] === '<' || text[at] === '>') depth += text[at++] === '<' ? 1 : -1;
    else at = scanner.skip(at);
  }
  return at;
}
