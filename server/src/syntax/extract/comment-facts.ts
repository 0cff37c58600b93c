// What comments say: JSDoc's imports, triple-slash references, and `importscope-ignore`.
import { positionAt, type Span } from '../../base/positions';
import type { Suppression } from '../facts';
import { detach, type Collector } from './collector';
import { collectJsDocImports } from './jsdoc';
import { spanIndexAt, type Reading } from './reading';
import { codeBefore, matchAt, skipTrivia } from './trivia';

const IGNORE_MARK = 'importscope-ignore';
const IGNORE_RULES = /importscope-ignore(?![\w-]):?((?:[ \t,]+[a-z][a-z-]*(?![\w-]))*)/y;
const LEAD = /(?:^|\n)[ \t*/]*$/;
const LONGEST_LEAD = 200;
const REFERENCE = /\/\/\/\s*<reference\s.*?\/>/y;
const ATTRIBUTE = /([\w-]+)\s*=\s*('[^']*'|"[^"]*")/g;

export function collectCommentImports(reading: Reading, collector: Collector): void {
  const { text, comments, scripts } = reading;
  for (const script of scripts) {
    // The compiler reads directives only above the first statement, and JSDoc only in JavaScript.
    const firstToken = skipTrivia(text, script.start);
    const lastWanted = script.language === 'jsx' ? script.end : firstToken;
    for (let index = 0; (comments[index] ?? Infinity) < lastWanted; index += 2) {
      const start = comments[index] ?? 0;
      if (start < script.start) continue;
      const comment = { start, end: comments[index + 1] ?? 0 };
      if (text.startsWith('/**', start)) {
        if (script.language === 'jsx') collectJsDocImports(text, comment, collector);
      } else if (start < firstToken) {
        collectReference(text, comment, collector);
      }
    }
  }
}

function collectReference(text: string, comment: Span, collector: Collector): void {
  const directive = matchAt(REFERENCE, text, comment.start)?.[0];
  if (!directive) return;
  for (const { 0: whole, 1: name, 2: quoted = '', index } of directive.matchAll(ATTRIBUTE)) {
    if (name !== 'path' && name !== 'types') continue;
    const end = comment.start + index + whole.length;
    const at = { start: end - quoted.length, end };
    const fact = collector.addImport('reference', quoted.slice(1, -1), at, comment);
    fact.directive = name;
    const mode = /resolution-mode\s*=\s*['"](import|require)['"]/.exec(directive)?.[1];
    if (mode) fact.mode = mode === 'import' ? 'import' : 'require';
  }
}

export function suppressionsOf(reading: Reading, lineStarts: readonly number[]): Suppression[] {
  const { text, comments } = reading;
  const suppressions: Suppression[] = [];
  const lineOf = (offset: number): number => positionAt(lineStarts, offset).line;
  // The code on either side, which a run of comments shares.
  let before = -1;
  let after = -1;

  for (let at = text.indexOf(IGNORE_MARK); at >= 0; at = text.indexOf(IGNORE_MARK, at + 1)) {
    const comment = commentStartedBy(reading, at);
    const names = matchAt(IGNORE_RULES, text, at)?.[1];
    if (!comment || names === undefined) continue;

    // JSX spells a comment `{/* … */}`.
    const { start, end } = comment;
    const braces = Number(text[start - 1] === '{' && text[end] === '}');
    if (start >= after) {
      before = codeBefore(text, comments, start - braces);
      after = skipTrivia(text, end + braces);
    }
    const followsCode = before >= 0 && lineOf(before) === lineOf(start);
    const line = lineOf(followsCode ? before : after);
    suppressions.push({ line, rules: rulesIn(names) });
  }
  return suppressions;
}

/** The comment in which a line starts with the mark. One that only talks about it does not. */
function commentStartedBy({ text, comments, scripts }: Reading, mark: number): Span | undefined {
  const before = text.slice(Math.max(0, mark - LONGEST_LEAD), mark);
  if (!scripts.some(({ start, end }) => start <= mark && mark < end)) {
    const opening = /<!--\s*$/.exec(before)?.[0];
    const close = text.indexOf('-->', mark);
    return opening && close >= 0 ? { start: mark - opening.length, end: close + 3 } : undefined;
  }
  const index = spanIndexAt(comments, mark);
  if (index < 0) return undefined;
  const start = comments[index] ?? 0;
  const startsLine = LEAD.test(before.slice(start - mark));
  return startsLine ? { start, end: comments[index + 1] ?? 0 } : undefined;
}

/** Words after the rules are the writer's reason. Only `boundary` has no hyphen in its name. */
function rulesIn(words: string): string[] {
  const names = words.split(/[ \t,]+/).filter(Boolean);
  const reason = names.findIndex((name, index) => index > 0 && !/-|^boundary$/.test(name));
  return names.slice(0, reason < 0 ? undefined : reason).map(detach);
}
