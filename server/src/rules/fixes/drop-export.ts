import type { Span } from '../../base/positions';
import type { Graph } from '../../graph/graph';
import type { Module } from '../../graph/module';
import { exportsNamed } from '../../graph/exports';
import { usersOf } from '../../graph/users';
import type { ExportFact } from '../../syntax/facts';
import { isDeclarationFile } from '../../syntax/language';
import type { Fix } from '../rule';

const COMMENTS = /\/\/.*|\/\*[^]*?\*\//g;
const LIST_START = /^export\s*(?:type\s*)?\{/;
const STATEMENT_END = /^(?:\s*from\s*(['"]).*?\1(?:\s*(?:with|assert)\s*\{[^}]*\})?)?[ \t]*;?/;

/** Undefined where that would break a barrel, or take other names along. */
export function dropExportFix(
  module: Module,
  name: string,
  text: string,
  graph: Graph,
): Fix | undefined {
  const { path, facts } = module;
  if (facts.format !== 'esm' || isDeclarationFile(path)) return undefined;
  const isPassedOn = usersOf(graph, module, name).some(({ how }) => how !== 'whole');
  if (isPassedOn) return undefined;
  const spans = exportsNamed(module, name).map((exported) => spanToDrop(exported, module, text));
  if (spans.length === 0 || !spans.every((span) => span !== undefined)) return undefined;
  const edits = spans.map((span) => ({ file: path, ...span, text: '' }));
  // A file with no import or export left would be a script, whose names are global.
  if (facts.imports.length === 0 && spans.length === facts.exports.length) {
    const newline = text.includes('\r\n') ? '\r\n' : '\n';
    const marker = `${text.endsWith('\n') ? '' : newline}export {};${newline}`;
    if (!path.endsWith('.vue')) {
      edits.push({ file: path, start: text.length, end: text.length, text: marker });
    }
  }
  const title = name === 'default' ? 'Remove the default export' : `Stop exporting '${name}'`;
  return { title, edits, isPreferred: true };
}

function spanToDrop(exported: ExportFact, { facts }: Module, text: string): Span | undefined {
  const start = exported.statementStart;
  // Blanked rather than removed, so that offsets hold.
  const code = text.slice(start).replace(COMMENTS, (comment) => ' '.repeat(comment.length));
  const isAlone = facts.exports.filter((each) => each.statementStart === start).length === 1;
  const shift = (span: Span): Span => ({ start: start + span.start, end: start + span.end });

  if (LIST_START.test(code) || /^export\s*(?:type\s*)?\*/.test(code)) {
    const nameEnd = exported.end - start;
    if (!isAlone) return withLine(shift(itemAround(nameEnd, code)), text);
    const listEnd = LIST_START.test(code) ? code.indexOf('}', nameEnd) + 1 : nameEnd;
    const rest = STATEMENT_END.exec(text.slice(start + listEnd))?.[0] ?? '';
    return withLine(shift({ start: 0, end: listEnd + rest.length }), text);
  }
  if (!isAlone) return undefined;

  const lone = /^export\s+default\s+[\p{ID_Continue}$]+[ \t]*(?:;|$)/mu.exec(code);
  if (lone?.index === 0 && exported.local) {
    return withLine(shift({ start: 0, end: lone[0].length }), text);
  }
  // Decorators may stand before the keyword.
  const keyword = /(?<![.\w$])export\s+(default\s+)?/.exec(code);
  if (!keyword || start + keyword.index > exported.start) return undefined;
  const staysValid =
    !keyword[1] || (exported.local !== undefined && exported.kind !== 'expression');
  return staysValid
    ? shift({ start: keyword.index, end: keyword.index + keyword[0].length })
    : undefined;
}

/** The item of a list in braces that ends at `end`, with one of its commas. */
function itemAround(end: number, code: string): Span {
  const separator = Math.max(code.lastIndexOf(',', end - 1), code.indexOf('{'));
  const start = separator + 1 + code.slice(separator + 1).search(/\S/);
  const comma = /^\s*, ?/.exec(code.slice(end))?.[0];
  return comma ? { start, end: end + comma.length } : { start: separator, end };
}

/** Takes the line too, where the span is all that stands on it. */
function withLine(span: Span, text: string): Span {
  const lineStart = text.slice(0, span.start).lastIndexOf('\n') + 1;
  const rest = /^[ \t]*(?:\r?\n|$)/.exec(text.slice(span.end))?.[0];
  const isAlone = rest !== undefined && text.slice(lineStart, span.start).trim() === '';
  return isAlone ? { start: lineStart, end: span.end + rest.length } : span;
}
