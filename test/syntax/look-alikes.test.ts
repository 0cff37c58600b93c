import { expect, test } from 'vitest';
import { factsAtEitherDepth, factsOf, namesIn, specifiersIn } from './support';

/** Each piece is tried at the top level and in a function, between real imports and exports. */
function check(read, code: string, language) {
  for (const body of [code, `function* around() {\n${code}\n}`]) {
    const facts = read(`import 'first'\n${body}\nexport const last = require('last')`, language);
    expect([specifiersIn(facts), namesIn(facts)]).toEqual([['first', 'last'], ['last']]);
  }
}

test.each([
  "// import 'no' {",
  "/* require('no') ` */",
  `a = 'import "no" \\' {' + "require('no') \\\n }"`,
  "a = `import 'no' ${`${{ b: '`' }.b}`} \\${ $ export const no`",
  "a = /import('no')[/'`{]\\//g",
  "if (a) /'/.test(b)",
  "for await (a of b) /'/.test(c)",
  "a = (b) / c / '/'",
  "a = b.return / c / '/'",
  "a = b.if(c) / d / '/'",
  "a = b++ / c / '/'",
  "a = b[0] /* c */ / d / '/'",
  "a = 1. / b / '/'",
  "a = [.../'/.exec(b), typeof /'/, !/'/.test(c), b + /'/]",
  "a = () => /'/",
  "try {} finally {} /'/.test(a)",
  'a = { import: 1, export: 2, const: 3 }; a.import(b); a\n.export\nb',
  'a = b << c < d',
  'a = { \\u00e9: 1 }',
])('JavaScript: %s', (code) => {
  for (const language of ['js', 'ts', 'tsx']) check(factsOf, code, language);
});

test.each([
  `a = <b c="\\" d='"'>don't import('no') // \` <e {...f} /* > */ /></b>`,
  "a = <><b>(it's)</b>{/* ' */}{c.map((d) => <e.f g={`'`} />)}</>",
  "a = <b /> / c / '/'",
])('JSX: %s', (code) => {
  for (const language of ['js', 'tsx']) check(factsOf, code, language);
});

test.each([
  "a = <T,>(b: T) => '>'",
  "a = <T extends B>(c: T) => '>'",
  "let a: <T>(b: T) => '>'",
  "interface A { <T>(b: T): '>'; c?<T>(): void }",
  "a = <B<{ c: () => D<'>'> }> e='f'>it's</B>",
  "a = b! / c / '/'",
])('TSX: %s', (code) => check(factsOf, code, 'tsx'));

test('TypeScript: <T>a is a cast', () => check(factsOf, "a = <B>c + <D<E>>'</B>'", 'ts'));

test.each([
  "{} /'/.test(a)",
  "a = {} / b / '/'",
  "a = function () {} / b / '/'",
  "for (a of /'/.exec(b));",
  "a = of / b / '/'",
  "a = b\n/ c / '/'",
  "a = b\n++/'/.lastIndex",
  'a = \\u0062',
])('what only a parser can tell: %s', (code) => check(factsAtEitherDepth, code, 'js'));

test('JavaScript may have `>` and `}` in JSX text, as Babel allows', () => {
  check(factsAtEitherDepth, "a = <b>next -> it's }</b>", 'js');
});

test('a shebang is no code', () => {
  const facts = factsOf("#!/usr/bin/env node /*'\nimport 'a'", 'js');
  expect(facts).toMatchObject({ hasShebang: true, imports: [{ specifier: 'a' }] });
});
