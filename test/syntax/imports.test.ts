import { describe, expect, test } from 'vitest';
import { factsOf, onlyImportOf, specifiersIn, textAt } from './support';

const describeBinding = ({ imported, local, typeOnly }) =>
  `${typeOnly ? 'type ' : ''}${imported}:${local}`;

describe('import statements', () => {
  test.each([
    ["import a from 'm'", ['default:a']],
    ["import * as a from 'm'", ['*:a']],
    ["import a, * as b from 'm'", ['default:a', '*:b']],
    ["import a, { b, c as d, default as e, } from 'm'", ['default:a', 'b:b', 'c:d', 'default:e']],
    ['import{a}from"m"', ['a:a']],
    ["import { 'a b' as c } from 'm'", ['a b:c']],
    ["import { // don't }\n a, /* b, */ c /* d */ } from 'm'", ['a:a', 'c:c']],
    ["import type A from 'm'", ['type default:A']],
    ["import type { A, B as C } from 'm'", ['type A:A', 'type B:C']],
    ["import type * as A from 'm'", ['type *:A']],
    ["import { type A, b } from 'm'", ['type A:A', 'b:b']],
    ["import type from 'm'", ['default:type']],
    ["import type, { a } from 'm'", ['default:type', 'a:a']],
    ["import from from 'm'", ['default:from']],
    ["import fromage from 'm'", ['default:fromage']],
    ["import { type, type as a, type as as b } from 'm'", ['type:type', 'type:a', 'type as:b']],
    ["import { größe } from 'm'", ['größe:größe']],
    ["import defer * as a from 'm'", ['*:a']],
    ["import defer from 'm'", ['default:defer']],
    ["import a = require('m')", ['*:a']],
    ["import type A = require('m')", ['type *:A']],
    ["const { a, b: c } = require('m')", ['a:a', 'b:c']],
    ["const a: A = await import('m')", ['*:a']],
  ])('%s', (text, bindings) => {
    const fact = onlyImportOf(text);
    expect(fact.specifier).toBe('m');
    expect(fact.bindings.map(describeBinding)).toEqual(bindings);
    for (const { local, localStart } of fact.bindings) {
      expect(text.startsWith(local, localStart)).toBe(true);
    }
  });

  test('spans cover the specifier, the statement and the imported name', () => {
    const text = "a()\nimport { b as c } from './m' // why\n;d()";
    const fact = onlyImportOf(text);
    expect(textAt(text, fact)).toBe("'./m'");
    expect(text.slice(fact.statementStart, fact.statementEnd)).toBe(text.slice(4, -3));
    expect(textAt(text, fact.bindings[0])).toBe('b');
  });
});

describe.each(['js', 'ts', 'tsx'] as const)('kinds of reference in %s', (language) => {
  test.each([
    ["import 'm'", { kind: 'side-effect' }],
    ["import {} from 'm'", { kind: 'import', bindings: [] }],
    ["import '\\u006d'", { kind: 'side-effect' }],
    ["import a from 'm' with { type: 'json' }", { attributeType: 'json' }],
    ["import a from 'm' assert { type: 'json' }", { attributeType: 'json' }],
    ["export * from 'm' with { type: 'text' }", { attributeType: 'text', star: true }],
    ["import defer * as a from 'm'", { kind: 'import', lazy: true }],
    ["import source a from 'm'", { kind: 'import', lazy: true, bindings: [] }],
    ["import.defer('m')", { kind: 'dynamic' }],
    ["import('m', { with: { type: 'json' } },)", { kind: 'dynamic', attributeType: 'json' }],
    ['import(/* chunk */ `m`)', { kind: 'dynamic' }],
    ["require('m')", { kind: 'require' }],
    ["module.require('m')", { kind: 'require' }],
    ["require(['m'], (m) => m)", { kind: 'require', lazy: true }],
    ["require.resolve('m')", { kind: 'mention', mode: 'require' }],
    ["import.meta.resolve('m')", { kind: 'mention' }],
    ["describe(() => { jest.mock('m') })", { kind: 'mention' }],
    ["await vi.importActual('m')", { kind: 'mention', members: 'all' }],
    ["new Worker(new URL('m', import.meta.url))", { kind: 'url' }],
    ['/// <reference path="m" />', { kind: 'reference', directive: 'path', typeOnly: true }],
    [
      '/// <reference types="m" resolution-mode="require"/>',
      { directive: 'types', mode: 'require' },
    ],
  ])('%s', (text, expected) => {
    expect(onlyImportOf(text, language)).toMatchObject({ specifier: 'm', ...expected });
  });

  test.each([
    "a.require('m'); a.import('m'); a.mock('m')",
    "new URL('m', base); new URL('.', import.meta.url); new URL('https://a/b', import.meta.url)",
    "jest.mock('m', () => ({}), { virtual: true })",
    'a()\n/// <reference path="m" />',
    '/// <reference lib="dom" />',
  ])('%s refers to nothing', (text) => {
    expect(factsOf(text, language).imports).toEqual([]);
  });
});

describe('types', () => {
  test.each([
    ["type A = import('m').B.C<D>", { members: ['B'] }],
    ["function f() { let a: typeof import('m') }", { members: 'all' }],
    ["let a: (typeof import('m'))['b']", { members: ['b'] }],
    ["type A = import('m', { with: { 'resolution-mode': 'import' } }).B", { mode: 'import' }],
  ])('%s', (text, expected) => {
    expect(onlyImportOf(text)).toMatchObject({ kind: 'type-query', typeOnly: true, ...expected });
  });

  test('an ambient module imports, but adds no names to the file', () => {
    const facts = factsOf(
      `declare module '*.svg' { import { A } from 'a'; export * from 'b'; export default A }
       declare module 'bare'
       declare global { var c: number }`,
    );
    expect(specifiersIn(facts)).toEqual(['a', 'b']);
    expect(facts.imports[1].star).toBeUndefined();
    expect(facts).toMatchObject({
      exports: [],
      declaredModules: ['*.svg', 'bare'],
      declaresGlobals: true,
    });
  });
});

describe('JSDoc', () => {
  test.each([
    ["/** @type {import('m').A} */", { members: ['A'] }],
    ['f(/** @type {{ a: typeof import("m") }} */ (b))', { members: 'all' }],
    ["/**\n * @param a {import('m').A} not import('n')\n */", { members: ['A'] }],
    ["/** @template [T=x] \n @template {X} [U=import('m').A] */", { members: ['A'] }],
    ["/** @template [T=import('m').A] */", { members: ['A'] }],
    ["/** @import * as a from 'm' */\n/** @type {a.B} */", { members: ['B'] }],
  ])('%s', (text, expected) => {
    const fact = onlyImportOf(text, 'js');
    expect(fact).toMatchObject({ kind: 'jsdoc', typeOnly: true, ...expected });
    expect(textAt(text, fact).slice(1, -1)).toBe('m');
  });

  test('@import binds names, over several lines', () => {
    const text = "/**\n * @import A, {\n *   B,\n *   C as D\n * } from 'm'\n */";
    const { bindings } = onlyImportOf(text, 'js');
    expect(bindings.map(describeBinding)).toEqual(['type default:A', 'type B:B', 'type C:D']);
    expect(bindings.map((binding) => textAt(text, binding))).toEqual(['A', 'B', 'C']);
  });

  test('prose, examples and TypeScript files have none', () => {
    const prose =
      "/** Use import('m').\n @example\n f({ a: import('m') })\n @see {@link import('m')} */";
    expect(factsOf(prose, 'js').imports).toEqual([]);
    expect(factsOf("/** @type {import('m').A} */", 'ts').imports).toEqual([]);
  });
});

test.each(["@type {import ('m').A}", "@type import('m').A"])('/** %s */ is a reference', (tag) => {
  expect(factsOf(`/** ${tag} */ let a;`, 'js').imports).toMatchObject([
    { kind: 'jsdoc', specifier: 'm', members: ['A'] },
  ]);
});

describe('computed specifiers', () => {
  test.each([
    ["import.meta.glob('./a/*.ts')", ['./a/*.ts']],
    ["import.meta.glob<A>(['./a/*', '!**/b.ts'], { eager: true })", ['./a/*', '!**/b.ts']],
    ['import(`./locales/${name}.json?raw`)', ['./locales/*.json']],
    ['import(`@/[id]/${a}${b}/index`)', ['@/\\[id\\]/*/index', '@/\\[id\\]/*/index.*']],
    ["require('./rules/' + name)", ['./rules/*']],
    ['new URL(`./icons/${name}.png`, import.meta.url)', ['./icons/*.png']],
    ["import.meta.glob(['./*', '!../b'], { base: './a/' })", ['./a/*', '!./a/../b']],
    ["require.context('./a/')", ['./a/**/*']],
    ["require.context('./a', false, /\\.stories\\.(js|tsx?)$/)", ['./a/*.stories.{js,ts{x,}}']],
    ["require.context('./a', true, /^(?!b).*$/)", ['./a/**/*']],
  ])('%s is a glob', (text, patterns) => {
    expect(onlyImportOf(text)).toMatchObject({ kind: 'glob', patterns });
  });

  test.each(['name', '`${base}/a.js`', "'./' + name", '`date-fns/locale/${name}`', 'join(a, b)'])(
    'import(%s) is an issue at the argument',
    (argument) => {
      const text = `function f() { import(${argument}) }`;
      const { imports, issues } = factsOf(text);
      expect(imports).toEqual([]);
      expect(issues.map((issue) => [issue.kind, textAt(text, issue)])).toEqual([
        ['dynamic-specifier', argument],
      ]);
    },
  );

  test('each branch of a condition is a reference', () => {
    expect(specifiersIn(factsOf("require(a ? './b' : './c')"))).toEqual(['./b', './c']);
  });
});

describe('require', () => {
  test.each([
    "function f(require) { require('m') }",
    "(({ require }) => require('m'))(a)",
    "{ require('m'); function require() {} }",
    "try {} catch (require) { require('m') }",
    "for (const require of a) require('m')",
    "function require(a) {}\nrequire('m')",
    "const load = createRequireHandler(a)\nload('m')",
    "createRequiredField(a)('m')",
  ])('is something else in %s', (text) => {
    expect(factsOf(text, 'js').imports).toEqual([]);
  });

  test.each([
    "{ const require = f }\nrequire('m')",
    "declare const require: any\nrequire('m')",
    "const require = createRequire(import.meta.url)\nrequire('m')",
    "const load = module.createRequire(a)\nfunction f() { if (b) { load('m') } }",
    "createRequire(import.meta.url)('m')",
    "const load = __createRequire$1(a)\nload('m')",
    "const require = make(import.meta.url)\nrequire('m')",
    "require.ensure([], (require) => require('m'))",
    "define(function (require) { require('m') })",
  ])('is real in %s', (text) => {
    expect(onlyImportOf(text).specifier).toBe('m');
  });

  test.each([
    ["if (a) require('m')", false],
    ["(function () { require('m') })()", false],
    ["(function () { require('m') }).call(this)", false],
    ["class A { static a = require('m') }", false],
    ["class A { a = require('m') }", true],
    ["const a = { get b() { return require('m') } }", true],
    ["memoize(() => require('m'))", true],
  ])('in %s, lazy is %s', (text, lazy) => {
    expect(onlyImportOf(text, 'js').lazy ?? false).toBe(lazy);
  });
});

test.each([
  ["try { require('m') } catch {}", true],
  ["try { require.resolve('m') } catch {}", true],
  ["try { await import('m') } catch {}", true],
  ["try { await Promise.all([import('m')]) } catch {}", true],
  ["import('m').then(a).catch(b)", true],
  ["import('m').then(a, b)", true],
  ["try { import('m') } catch {}", false],
  ["try { require('m') } finally {}", false],
  ["try {} catch { require('m') }", false],
  ["try { a(() => require('m')) } catch {}", false],
])('in %s, optional is %s', (text, optional) => {
  expect(onlyImportOf(text, 'js').optional ?? false).toBe(optional);
});

describe('members', () => {
  test.each([
    ['', []],
    ["ns.a; ns['b']; ns?.c; ns\n  // why\n  .d; [...ns.e]", ['a', 'b', 'c', 'd', 'e']],
    ['const { a, b: c, d = 1 } = ns', ['a', 'b', 'd']],
    ['let a: ns.A<typeof ns.b>', ['A', 'b']],
    ['<ns.A b={ns.c}>ns</ns.A>', ['A', 'c']],
    ["'ns'; `ns ${ns.a}`; /ns/; b.ns; b\n  .ns; ({ ns: 1 }); nsa // ns", ['a']],
    ['f(ns)', 'all'],
    ['ns[a]', 'all'],
    ['({ ns })', 'all'],
    ['({ ...ns })', 'all'],
    ['a ? ns : b', 'all'],
    ['const { a, ...b } = ns', 'all'],
    ['const { a: { b } } = ns', 'all'],
    ['export { ns }', 'all'],
  ])('of a namespace in `%s`', (use, members) => {
    expect(onlyImportOf(`import * as ns from './ns.js';\n${use}`, 'tsx').members).toEqual(members);
  });

  test.each([
    ["require('m')", undefined],
    ["require('m').a", ['a']],
    ["const m = require('m'); function f() { m.a }", ['a']],
    ["function f() { const m = require('m'); m.a }\nfunction g(m) {}", ['a']],
    ["function f() { const { a, b } = require('m') }", ['a', 'b']],
    ["const { a, ...b } = require('m')", 'all'],
    ["const { a = 1 } = require('m')", ['a']],
    ["require('m')()", 'all'],
    ["export const m = require('m')", 'all'],
    ["(await import('m') as M).a", ['a']],
    ["import('m').then((m) => { f(m.a) }); m", ['a']],
    ["import('m').then(({ a }) => a)", ['a']],
    ["import('m').then(use)", 'all'],
    ["lazy(() => import('m'))", 'all'],
    ["void import('m')", undefined],
  ])('of %s', (text, members) => {
    expect(onlyImportOf(text).members).toEqual(members);
  });
});
