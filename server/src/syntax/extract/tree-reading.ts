// The reading that a whole tree gives.
import type { AnyNode } from 'acorn';
import type { Language } from '../language';
import type { ParsedSource } from '../parse/parse-source';
import { childrenOf } from '../parse/walk';
import { scriptsOf } from '../scripts';
import type { Reading, SpanList } from './reading';

export function readingOfTree(parsed: ParsedSource, text: string, language: Language): Reading {
  return {
    text,
    scripts: scriptsOf(text, language),
    statements: parsed.program.body,
    searched: parsed.program.body,
    comments: parsed.comments.flatMap(({ start, end }) => [start, end]),
    literals: literalsOf(parsed.program),
    issues: parsed.issues,
  };
}

function literalsOf(root: AnyNode): SpanList {
  // In `export { 'a' } from`, one string is both of a specifier's names.
  const literals = new Map<number, AnyNode>();
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (isText(node)) literals.set(node.start, node);
    else for (const child of childrenOf(node)) pending.push(child);
  }
  return [...literals.values()]
    .sort((a, b) => a.start - b.start)
    .flatMap(({ start, end }) => [start, end]);
}

function isText(node: AnyNode): boolean {
  if (node.type === 'Literal') return typeof node.value === 'string' || node.regex !== undefined;
  return node.type === 'TemplateElement' || node.type === 'JSXText';
}
