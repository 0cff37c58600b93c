import { positionAt } from '../../base/positions';
import type { DeclarationKind, ExportFact } from '../../syntax/facts';

const MAX_LINES = 10;
const MAX_LINE_LENGTH = 140;
const KINDS_WITH_BODY: readonly string[] = ['function', 'class'] satisfies DeclarationKind[];

/** The start of a declaration as written: a function's or class's head, or a value's first lines. */
export function excerptOf(text: string, lineStarts: readonly number[], fact: ExportFact): string {
  const first = positionAt(lineStarts, fact.declarationStart).line - 1;
  const lineAt = (index: number): string =>
    text.slice(lineStarts[index] ?? text.length, lineStarts[index + 1]).trimEnd();
  const indent = indentOf(lineAt(first));
  const lineStart = lineStarts[first] ?? 0;
  const lines = [text.slice(startOf(fact, lineStart), lineStart + lineAt(first).length).trim()];

  // Layout stands in for a parse: a declaration goes on while its lines are indented or close it.
  for (let index = first + 1; index < lineStarts.length; index++) {
    const last = lines.at(-1) ?? '';
    if (KINDS_WITH_BODY.includes(fact.kind) && opensBody(last)) {
      lines[lines.length - 1] = last.slice(0, -1).trimEnd();
      break;
    }
    const next = lineAt(index);
    if (next === '') continue;
    if (!continues(next, indent)) break;
    if (lines.length === MAX_LINES) {
      lines.push('  …');
      break;
    }
    lines.push(next.slice(indent));
  }
  return lines.map(shortened).join('\n');
}

/** Where to start in the first line, which may hold a whole minified file. */
function startOf({ statementStart, declarationStart }: ExportFact, lineStart: number): number {
  const isInStatement = statementStart >= lineStart && statementStart <= declarationStart;
  const start = isInStatement ? statementStart : lineStart;
  return declarationStart - start < MAX_LINE_LENGTH / 2 ? start : declarationStart;
}

function opensBody(line: string): boolean {
  return /^\S/.test(line) && line.endsWith('{') && !/[(:,<|&=] ?\{$/.test(line);
}

function continues(line: string, indent: number): boolean {
  const depth = indentOf(line);
  return depth > indent || (depth === indent && /^\s*[)\]}>]/.test(line));
}

function indentOf(line: string): number {
  return line.length - line.trimStart().length;
}

function shortened(line: string): string {
  return line.length > MAX_LINE_LENGTH ? `${line.slice(0, MAX_LINE_LENGTH)}…` : line;
}
