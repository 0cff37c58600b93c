import { describe, expect, test } from 'vitest';
import { readFacts, readFactsFully } from '../../server/src/syntax/read-facts';
import { namesIn, specifiersIn } from './support';

const between = (code: string) =>
  `import 'first'\nexport const first = 1\n${code}\nimport 'last'\nexport const last = 1\n`;

describe.each(['js', 'ts', 'tsx'] as const)('half-typed %s', (language) => {
  test.each([
    'import {',
    'import { a } from',
    "import { a } from './",
    'import',
    'export',
    'export const',
    'export {',
    'const a =',
    'const a = {',
    'function a() {\n  if (b) {',
    'a(b.',
    'a.',
    'class A extends',
    '}',
    "'text",
    'a = `text',
    '/* text',
    'a = <b',
    '<<<<<<< HEAD',
    '#',
  ])('%j loses nothing around it', (code) => {
    for (const read of [readFacts, readFactsFully]) {
      const facts = read(between(code), language);
      expect(specifiersIn(facts)).toEqual(['first', 'last']);
      expect(namesIn(facts)).toEqual(['first', 'last']);
    }
    const facts = readFactsFully(between(code), language);
    expect(facts.issues[0].kind).toBe('syntax');
    expect(facts.exportsAreComplete).toBe(false);
  });

  test.each(['export function a(', 'export const a = ', 'export class a {\n  b( {'])(
    '%j still exports its name',
    (code) => expect(namesIn(readFacts(between(code), language))).toEqual(['first', 'a', 'last']),
  );

  test('one broken line does not take the rest of its function', () => {
    const text = "function a() {\n  require('b')\n  c(d,, \n  return require('e')\n}";
    expect(specifiersIn(readFacts(text, language))).toEqual(['b', 'e']);
  });
});

test('an issue says where the fault is and what it is', () => {
  expect(readFacts("import 'a'\nb = 'c", 'js').issues).toMatchObject([
    { kind: 'syntax', start: 15, message: 'Unterminated string constant' },
  ]);
});

test('text with no statement in it is unreadable', () => {
  expect(readFacts('\u0001\u0002 )))', 'ts').issues).toMatchObject([{ kind: 'unreadable' }]);
});

describe.each(['js', 'ts', 'tsx'] as const)('extremes in %s', (language) => {
  const many = (text: string, count = 100_000) => text.repeat(count);

  test.each([
    ['brackets', `a = ${many('[')}${many(']')}`],
    ['unclosed brackets', `a = ${many('(')}`],
    ['blocks', many('{') + many('}')],
    ['templates', `a = ${many('`${')}b${many('}`')}`],
    ['elements', `a = ${many('<b>')}${many('</b>')}`],
    ['prefixes', `a = ${many('!')}/b/`],
    ['a sum', `a = b${many('+c')}`],
    ['a chain of calls', `exports${many('.a()')}`],
    ['conditions', `a = ${many('b ? (', 40)}c d${many(') : e', 40)}`],
    ['generic calls', `${many('a<b>(c ? ', 40)}d e${many(' : f)', 40)}`],
    ['comparisons', `a = [${many('b < c, ', 20_000)}]`],
    ['escapes', `a = '${many('\\n')}' + \`${many('$\\n')}\``],
  ])('%s end in facts', (_, code) => {
    for (const read of [readFacts, readFactsFully]) {
      const facts = read(between(code), language);
      expect(specifiersIn(facts)[0]).toBe('first');
      expect(specifiersIn(facts).includes('last') || facts.issues.length > 0).toBe(true);
    }
  });

  test('nesting that is too deep is named', () => {
    const facts = readFacts(between(`a = ${many('[')}${many(']')}`), language);
    expect(facts.issues).toMatchObject([{ message: 'The code is nested too deeply to parse' }]);
    expect(namesIn(facts)).toEqual(['first', 'last']);
  });

  test.each(['function a() {\n', '/*\n', 'a = <b>\n', "'\n"])('%j over and over ends', (line) => {
    expect(specifiersIn(readFacts(between(many(line, 20_000)), language))[0]).toBe('first');
  });
});
