// The imports in a JSDoc comment: `import('a').T` in a tag's type, and the `@import` tag.
import type { Span } from '../../base/positions';
import type { Binding } from '../facts';
import { createBinding, detach, type Collector } from './collector';
import { matchAt } from './trivia';

const TYPE_TAGS =
  'type|typedef|param|arg|argument|returns?|property|prop|template|this|extends|augments|' +
  'implements|satisfies|enum|throws|exception|yields?';
/** A tag starts a line or follows a space. Its type may come after the name, as in `@param a {T}`. */
const TAG = new RegExp(
  String.raw`(?<=[\s*}])@(?:(import)\s|type(?=[ \t]+(?:typeof )?import\b)|template(?=[ \t]+[\w$,\t ]*\[)|(?:${TYPE_TAGS})\b(?:[ \t]+[\w$.]+[ \t]+|[\s*]*)\{(?!@))`,
  'g',
);
const IMPORT_TYPE = /\bimport\s*\(\s*('[^'\n]*'|"[^"\n]*")\s*(?:,[^()]*)?\)(?:\.([\w$]+))?/g;
const IMPORT_TAG = /([^@'"]*?)\bfrom[\s*]*('[^'\n]*'|"[^"\n]*")/y;
const CLAUSE_PART = /[{}]|\*\s+as\s+([\w$]+)|(?:type\s+(?!as\b))?([\w$]+)(?:\s+as\s+([\w$]+))?/g;
/** `@type` alone may leave its braces out. */
const BARE_TYPE = /.*\)[\w$.]*/y;
const TEMPLATE_DEFAULT = /[\w$, \t]*\[.*\]/y;

export function collectJsDocImports(text: string, span: Span, collector: Collector): void {
  const comment = text.slice(span.start, span.end);
  if (!comment.includes('import')) return;
  TAG.lastIndex = 0;
  for (let tag = TAG.exec(comment); tag; tag = TAG.exec(comment)) {
    const from = TAG.lastIndex;
    if (tag[1]) {
      collectImportTag(comment, tag.index, from, span.start, collector);
      continue;
    }
    let end = tag[0].endsWith('{') ? closingBraceOf(comment, from) : from;
    if (tag[0] === '@type') end += matchAt(BARE_TYPE, comment, end)?.[0].length ?? 0;
    if (tag[0].startsWith('@template')) {
      end += matchAt(TEMPLATE_DEFAULT, comment, end)?.[0].length ?? 0;
    }
    const tagSpan = { start: span.start + tag.index, end: span.start + end };
    collectImportTypes(comment.slice(from, end), span.start + from, tagSpan, collector);
    TAG.lastIndex = end;
  }
}

/** Just past the brace that closes the one before `from`. */
function closingBraceOf(comment: string, from: number): number {
  let depth = 1;
  let at = from;
  for (; depth > 0 && at < comment.length; at++) {
    if (comment[at] === '{') depth++;
    else if (comment[at] === '}') depth--;
  }
  return at;
}

function collectImportTypes(type: string, offset: number, tag: Span, collector: Collector): void {
  for (const { 1: quoted = '', 2: member, index } of type.matchAll(IMPORT_TYPE)) {
    const start = offset + type.indexOf(quoted, index);
    const at = { start, end: start + quoted.length };
    const fact = collector.addImport('jsdoc', quoted.slice(1, -1), at, tag);
    fact.members = member === undefined ? 'all' : [detach(member)];
  }
}

function collectImportTag(
  comment: string,
  tagStart: number,
  clauseStart: number,
  offset: number,
  collector: Collector,
): void {
  const match = matchAt(IMPORT_TAG, comment, clauseStart);
  if (!match) return;
  const { 1: clause = '', 2: quoted = '' } = match;
  const end = offset + IMPORT_TAG.lastIndex;
  const at = { start: end - quoted.length, end };
  const fact = collector.addImport('jsdoc', quoted.slice(1, -1), at, {
    start: offset + tagStart,
    end,
  });
  fact.bindings = bindingsIn(clause, offset + clauseStart);
  for (const { imported, local, localStart } of fact.bindings) {
    if (imported !== '*') continue;
    collector.moduleVariables.push({ fact, name: local, declaredAt: localStart });
  }
}

function bindingsIn(clause: string, offset: number): Binding[] {
  const bindings: Binding[] = [];
  let isInBraces = false;
  for (const { 0: part, 1: namespace, 2: name, 3: alias, index } of clause.matchAll(CLAUSE_PART)) {
    const local = namespace ?? alias ?? name;
    if (local === undefined) {
      isInBraces = part === '{';
      continue;
    }
    const localStart = offset + index + part.length - local.length;
    const start = alias ? offset + index + part.search(/[\w$]+\s+as\s/) : localStart;
    const at = { start, end: start + (name ?? local).length };
    const unbraced = namespace ? '*' : 'default';
    const imported = isInBraces && name ? name : unbraced;
    bindings.push(createBinding(imported, at, local, localStart, true));
  }
  return bindings;
}
