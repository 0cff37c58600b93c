import { describe, expect, test } from 'vitest';
import { factsOf, namesIn, textAt } from './support';

const summaryOf = (facts) =>
  facts.exports.map(({ name, kind, typeOnly }) => `${kind} ${name}${typeOnly ? ' (type)' : ''}`);

const originsOf = ({ exports, imports }) =>
  exports.map(({ name, from }) => [name, from && `${imports[from.index].specifier}#${from.name}`]);

describe('export statements', () => {
  test.each([
    ['export const a = 1, b = f(c, d)', ['const a', 'const b']],
    ['export let a: Map<B, C> = new Map<B, C>()', ['let a']],
    ['export const a = <B, C = D>(e: B) => e', ['const a']],
    ['export const a = b < c, d = e > f', ['const a', 'const d']],
    ['export var a = b<c, d\nf()', ['var a', 'var d']],
    ['export const { a, b: [c = 1], ...d } = e', ['const a', 'const c', 'const d']],
    ['export async function* a() {}', ['function a']],
    ['export function a(): void\nexport function a(b?) {}', ['function a', 'function a']],
    ['export abstract class A {}', ['class A']],
    ['@a() export class B {}\nexport @c class D {}', ['class B', 'class D']],
    ['export enum A {}\nexport const enum B {}', ['enum A', 'const-enum B']],
    ['export namespace A.B { export const c = 1 }', ['namespace A']],
    ['export interface A {}\nexport type B = A', ['interface A (type)', 'type B (type)']],
    ['export declare const a: A\nexport declare class B {}', ['const a', 'class B']],
    ['export default function () {}', ['function default']],
    ['export default async function a() {}', ['function default']],
    ['export default abstract class {}', ['class default']],
    ['export default interface A {}', ['interface default (type)']],
    ['export default 1 + 1', ['expression default']],
    ['type A = B\nexport default A', ['type default (type)']],
    ['export { a as b, a as "c d" }\nfunction a() {}', ['function b', 'function c d']],
    ['const A = 1\ntype A = 1\nexport { A }', ['const A', 'type A (type)']],
    ['let a = b as const\nclass C {}\nexport type { C }', ['class C (type)']],
    ['const a = class B {}, c = function d() {}\nexport { c }', ['const c']],
    ['export import a = b.c', ['var a']],
  ])('%s', (text, summary) => {
    const facts = factsOf(text);
    expect(summaryOf(facts)).toEqual(summary);
    expect(facts).toMatchObject({ format: 'esm', exportsAreComplete: true });
  });

  test('the span is where the export spells the name, apart from the declaration', () => {
    const text = 'const a: A = 1\nexport { a as b }\nexport /**/ default class C {}';
    const spans = factsOf(text).exports.map((fact) => [
      textAt(text, fact),
      text.slice(fact.declarationStart, fact.declarationEnd),
      text.slice(fact.statementStart, fact.statementStart + 8),
    ]);
    expect(spans).toEqual([
      ['b', 'a', 'export {'],
      ['default', 'C', 'export /'],
    ]);
  });

  test('a re-export points at its import, directly or by way of a binding', () => {
    const facts = factsOf(`export { a as b, c }
      export { default as d } from './d'
      export * as e from './e'
      export * from './f'
      export g from './g'
      export import h = require('./h')
      import { a } from './a'
      import * as c from './c'
      export default a`);
    expect(originsOf(facts)).toEqual([
      ['b', './a#a'],
      ['c', './c#*'],
      ['d', './d#default'],
      ['e', './e#*'],
      ['g', './g#default'],
      ['h', './h#*'],
      ['default', './a#a'],
    ]);
    expect(facts.imports.filter(({ star }) => star)).toMatchObject([{ specifier: './f' }]);
  });

  test('a type stays a type when it is passed on', () => {
    const facts = factsOf(`import type { A } from 'm'; export { A }
      export { type B, c } from 'm'; export type * as D from 'm'`);
    expect(facts.exports.map(({ typeOnly }) => typeOnly)).toEqual([true, true, false, true]);
  });

  test.each([
    ['declare const a: A\nexport declare const b: B', false],
    ['declare const a: A\nexport declare const b: B\nexport {}', true],
    ['export declare const b: B', true],
  ])('in the declaration file `%s`, complete is %s', (text, isComplete) => {
    expect(factsOf(text, 'ts', true).exportsAreComplete).toBe(isComplete);
  });
});

describe('CommonJS', () => {
  test.each([
    ["exports.a = 1; module.exports.b = 2; exports['c-d'] = 3", ['a', 'b', 'c-d']],
    ['module.exports = { a, b() {}, get c() {}, [d]: 1 }', ['default', 'a', 'b', 'c']],
    ['exports = module.exports = Object.freeze({ a })', ['default', 'a']],
    ['exports.a = exports.b = void 0; exports.a = 1', ['a']],
    ["Object.defineProperty(exports, '__esModule', { value: true })", []],
    ["Object.defineProperty(exports, 'a', { get() {} })", ['a']],
    ['Object.assign(module.exports, { a })', ['a']],
    ['0 && (module.exports = { a })', ['default', 'a']],
    ['if (a) { exports.b = 1 }', ['b']],
    ['exports[a] = 1', []],
    ["if (a) { module['exports'] = b }", ['default']],
  ])('%s', (text, names) => {
    const facts = factsOf(text, 'js');
    expect(namesIn(facts)).toEqual(names);
    expect(facts).toMatchObject({ format: 'commonjs', exportsAreComplete: false });
  });

  test.each([
    "module.exports = require('m')",
    "module.exports = { ...require('m') }",
    "Object.assign(exports, require('m'))",
    "__exportStar(require('m'), exports)",
    "(0, tslib_1.__exportStar)(require('m'), exports)",
    "__reExport(index_exports, require('m'), module.exports)",
  ])('%s passes every name on', (text) => {
    expect(factsOf(text, 'js').imports).toMatchObject([{ star: true }]);
  });

  test('a required name is followed to its module', () => {
    const text = "const { a } = require('./a')\nexports.a = a\nexports.b = require('./b').c";
    expect(originsOf(factsOf(text, 'js'))).toEqual([
      ['a', './a#a'],
      ['b', './b#c'],
    ]);
  });

  test('`export =` is the default, declared where its name is', () => {
    const facts = factsOf('function a() {}\nexport = a');
    expect(facts.format).toBe('commonjs');
    expect(facts.exports).toMatchObject([{ name: 'default', local: 'a', declarationStart: 9 }]);
  });

  test.each(['function f(exports) { exports.a = 1 }', 'a.exports.b = 1', 'exports.a === 1'])(
    '%s exports nothing',
    (text) => {
      expect(factsOf(text, 'js')).toMatchObject({ format: 'script', exports: [] });
    },
  );
});
