// Parses a script that may be broken in mid-edit, keeping every statement that can be kept.
import type { AnyNode } from 'acorn';
import type { SyntaxIssue } from '../facts';
import { readHead } from '../skim/heads';
import { TooComplex } from './bounds';
import { isParseFailure } from './lenient';
import { StatementParser, type ParserSettings } from './statement-parser';

interface Output {
  readonly statements: AnyNode[];
  readonly issues: SyntaxIssue[];
}

/** A file with more faults than this is not code, and the rest of it is left unread. */
const MAX_FAULTS = 200;
/** How many of a script's faults get the costly attempt to parse around their line. */
const MAX_REPAIRS = 8;
/** How many times over its length a script may be read in statements that then fail. */
const MAX_REREADS = 4;

const NEXT_START = /(?:\r\n?|\n)([ \t]*)(?=[\w$@/])|;[ \t]*(?=(?:import|export)\b)/g;

export function parseScript(
  text: string,
  from: number,
  settings: ParserSettings,
  { statements, issues }: Output,
): void {
  let parser = new StatementParser(text, from, settings);
  let rereadsLeft = MAX_REREADS * text.length + 100_000;

  for (let faults = 0; !parser.isDone;) {
    const start = parser.position;
    try {
      statements.push(parser.next());
    } catch (error) {
      const issue = issueOf(error, start, text);
      issues.push(issue);
      if (error instanceof TooComplex || ++faults > MAX_FAULTS) return;

      const faultLines = [issue.start, parser.acceptedEnd - 1];
      const mayRepair = faults <= MAX_REPAIRS && issue.kind === 'syntax';
      const repaired = mayRepair ? parseAround(text, start, faultLines, settings) : undefined;
      const kept = repaired ?? headOfBroken(text, start, parser.acceptedEnd);
      if (kept) statements.push(kept);

      // An unclosed bracket swallows the statements after it, so those are read again.
      rereadsLeft -= parser.acceptedEnd - start;
      const after = rereadsLeft > 0 ? start : Math.max(start, parser.acceptedEnd);
      const resumeAt = repaired?.end ?? nextStatementStart(text, start, after);
      if (kept && !repaired) kept.end = Math.min(kept.end, resumeAt);
      parser = new StatementParser(text, resumeAt, settings);
    }
  }
}

function issueOf(error: unknown, statementStart: number, text: string): SyntaxIssue {
  if (isParseFailure(error)) {
    const start = Math.min(error.position || statementStart, text.length);
    return { kind: 'syntax', message: error.message, start, end: Math.min(start + 1, text.length) };
  }
  const span = { start: statementStart, end: statementStart + 1 };
  if (error instanceof TooComplex) {
    return { kind: 'unreadable', message: 'The code is too large or intricate to parse', ...span };
  }
  // Firefox calls a stack overflow an InternalError.
  if (error instanceof RangeError || (error as Error).name === 'InternalError') {
    return { kind: 'unreadable', message: 'The code is nested too deeply to parse', ...span };
  }
  // The TypeScript plugin trips over its own state on some broken code.
  return { kind: 'syntax', message: 'The statement cannot be parsed', ...span };
}

function lineStartAt(text: string, offset: number): number {
  return offset <= 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
}

/** The statement at `start`, if it parses without one of the lines that hold these offsets. */
function parseAround(
  text: string,
  start: number,
  offsets: number[],
  settings: ParserSettings,
): AnyNode | undefined {
  const indent = indentOf(text, start);
  for (const lineStart of new Set(offsets.map((offset) => lineStartAt(text, offset)))) {
    const lineEnd = text.indexOf('\n', lineStart);
    if (lineStart <= start || lineEnd < 0 || indentOf(text, lineStart) <= indent) continue;
    const patched = text.slice(0, lineStart).padEnd(lineEnd) + text.slice(lineEnd);
    try {
      return new StatementParser(patched, start, settings).next();
    } catch {
      // The fault is reported already, and this was not its line.
    }
  }
  return undefined;
}

/** `export function f(` still declares and exports `f`. */
function headOfBroken(text: string, start: number, acceptedEnd: number): AnyNode | undefined {
  const head = readHead(text, start);
  return head && head.end <= acceptedEnd ? head : undefined;
}

function indentOf(text: string, offset: number): number {
  const lineStart = lineStartAt(text, offset);
  let end = lineStart;
  while (text[end] === ' ' || text[end] === '\t') end++;
  return end - lineStart;
}

/** The next line that is indented no deeper than the broken statement, or the next import. */
function nextStatementStart(text: string, brokenStart: number, after: number): number {
  const indent = indentOf(text, brokenStart);
  NEXT_START.lastIndex = after;
  for (let match = NEXT_START.exec(text); match; match = NEXT_START.exec(text)) {
    if ((match[1]?.length ?? 0) <= indent) return NEXT_START.lastIndex;
  }
  return text.length;
}
