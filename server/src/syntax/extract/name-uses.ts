// Which members of a module are read through a variable that holds it. This goes by the text
// around each mention of the name, so it needs no tree, and it serves a component's markup too.
// A different variable of the same name only makes it say too much.
import { detach, type ModuleVariable } from './collector';
import { spanIndexAt, type Reading } from './reading';
import { codeBefore, isMemberDot, isNamePart, matchAt, skipTrivia } from './trivia';

type Members = string[] | 'all';

/** How much text all of a file's searches may cover. A bundle can hold thousands of modules. */
const SEARCH_LIMIT = 200_000_000;
const LONGEST_PATTERN = 5000;

const DOTTED = /!?\s*\??\.\s*([\w$]+)(?![\w$\\\x80-\uffff])/y;
const BRACKETED = /!?(?:\?\.)?\[\s*(?:'([^'\\\n]*)'|"([^"\\\n]*)")\s*\]/y;
const PATTERN_PROPERTY = /^\s*(?:([\w$]+)\s*(?:[:=][^]*)?)?$/;
const DECLARATION_KEYWORD = /\b(?:const|let|var)\s*$/;

export function collectMembers(variables: readonly ModuleVariable[], reading: Reading): void {
  let searched = 0;
  for (const variable of variables) {
    const { start, end } = variable.scope ?? { start: 0, end: reading.text.length };
    searched += end - start;
    variable.fact.members =
      searched > SEARCH_LIMIT ? 'all' : membersReadThrough(variable, start, end, reading);
  }
}

function membersReadThrough(
  { name, declaredAt }: ModuleVariable,
  start: number,
  end: number,
  reading: Reading,
): Members {
  const { text } = reading;
  const visible = text.slice(0, end);
  const members = new Set<string>();
  for (let at = visible.indexOf(name, start); at >= 0; at = visible.indexOf(name, at + 1)) {
    const after = at + name.length;
    if (isNamePart(text.charCodeAt(at - 1)) || isNamePart(text.charCodeAt(after))) continue;
    if (at === declaredAt || spanIndexAt(reading.literals, at) >= 0) continue;
    const read = membersAtMention(reading, at, after);
    if (read === 'all') return 'all';
    for (const member of read) members.add(member);
  }
  return [...members].map(detach);
}

function membersAtMention({ text, comments, scripts }: Reading, at: number, end: number): Members {
  const comment = spanIndexAt(comments, at);
  if (comment >= 0) {
    // In JavaScript, a JSDoc type such as `{shapes.Circle}` is a use.
    const isJsDoc = text.startsWith('/**', comments[comment]) && scripts[0]?.language === 'jsx';
    const member = isJsDoc && text[end] === '.' && matchAt(DOTTED, text, end)?.[1];
    return member && isNamePart(text.charCodeAt(end + 1)) && text[at - 1] !== '/' ? [member] : [];
  }

  const before = codeBefore(text, comments, at);
  const isAdjacent = before === at - 1;
  // A sentence of markup, or a number, may end with a dot as well.
  if (isMemberDot(text, before) && isAdjacent) return [];

  const next = skipTrivia(text, end);
  const access = matchAt(DOTTED, text, next) ?? matchAt(BRACKETED, text, next);
  if (access) return [access[1] ?? access[2] ?? ''];

  const isKey = text[next] === ':' && (text[before] === '{' || text[before] === ',');
  if (isKey) return [];
  return text[before] === '=' ? destructuredBefore(text, before) : 'all';
}

/** The keys of `const { a, b: c } =`, given the offset of its `=`. */
function destructuredBefore(text: string, equals: number): Members {
  const statement = text.slice(Math.max(0, equals - LONGEST_PATTERN), equals).trimEnd();
  if (!statement.endsWith('}')) return 'all';
  const open = statement.lastIndexOf('{');
  const inside = statement.slice(open + 1, -1);
  const keyword = statement.slice(Math.max(0, open - 20), Math.max(0, open));
  if (!DECLARATION_KEYWORD.test(keyword) || /[}/`]/.test(inside)) return 'all';

  const keys: string[] = [];
  for (const property of inside.split(',')) {
    const match = PATTERN_PROPERTY.exec(property);
    if (!match) return 'all';
    if (match[1]) keys.push(match[1]);
  }
  return keys;
}
