import { full } from 'acorn-walk';
import { describe, expect, test } from 'vitest';
import { parseSource } from '../../server/src/syntax/parse/parse-source';
import { baseVisitors } from '../../server/src/syntax/parse/walk';
import { factsAtEitherDepth, factsOf, namesIn, specifiersIn } from './support';

function expectToParse(code: string, language) {
  const text = `${code}\nexport const last = 1`;
  expect(namesIn(factsAtEitherDepth(text, language)).at(-1)).toBe('last');
  full(parseSource(text, language).program, () => {}, baseVisitors());
}

describe.each(['ts', 'tsx'])('%s', (language) => {
  test.each([
    'class A { b: C\n @d() e: F }',
    'class A { @b(c, d,) e; constructor(@f() private g?: H) {} }',
    'class A { @b.c! d; @e<F>() g; @(h[0]) i; @j().k l }',
    'type A = <const T>(b: T) => T; interface C { <const T>(): T; d<const T>(): T }',
    'a = <T extends B>(c: T) => c',
    'a = <const T,>(c: T) => c',
    "import type { A } from 'a'\nconst A = 1",
    'export declare global { var a: B }',
    'export default class implements A {}',
    'a = class<T> implements B<T> {}',
    'a = function assert() {}; b = class module {}; c = async type => type',
    'export default function assert() {}',
    'global: for (;;) break global',
    'a = (b >>\n c) + (d >>>\n 0); e<<T>() => T>()',
    'a = b.c<D, E> satisfies typeof f; g = (h<I> as J)',
    'async function a() { await b; c = async <T,>(d: T) => d }',
    'a = b ? (c) : d => e',
    'a = b ? (c): D => e : f',
    'a = b ? async (c): D => e : f',
    'a = b ? c => (d) : e => f',
    'a = b as C >= d; e = f<G>?.()',
    'let a: Array<B>= []; let c: D<<T>() => T>',
    'class A { override accessor b = 1; static accessor #c; declare readonly d = 1 }',
    'class A { get b(this: A): C; set b(this: A, c) }',
    'class A { get\nb() {} static\nc() {} get?(): void; async?: B; static?: C }',
    'class A { in: B; out?: C }',
    'abstract class A { abstract accessor b: C; abstract get d(): E }',
    'type A = [b?: C, ...d: E[]]; type F = { get g(): H; set g(i); new?(): J; readonly?: K }',
    'type A<in out T> = T extends infer U extends string ? `${U}` : -1n',
    'type A = abstract new (...b: C[]) => asserts',
    'type A = { [B in C as `d${B}`]-?: E; }',
    'function a(b): asserts b is C {} function d(this: E, { f }?: G) {}',
    'using a = b; await using c = d',
    'for (a as B of c); (d as E) = f; [g!] = h; i!++',
    'declare function a(...b: C[],): void',
    "export import type A = require('a')",
    'export as namespace a',
    'namespace a { export import b = c.d }',
    'a = b satisfies C as D; e = new F<G>; h = i<J>`k`',
    'let a: typeof this.b, c: typeof import("d")<E>, f: unique symbol',
    'let a: B\n/c/.test(d)',
    'a = b! / c; d = e![0]! < f',
  ])('%s', (code) => expectToParse(code, language));
});

test.each([
  'a = <const>[1]; b = <C<D>>e; f = <T>(g) => <T>g',
  'for (const a of <B[]>c);',
  'a = <B>{ c: 1 }; d = <E>(f)',
])('ts: %s', (code) => expectToParse(code, 'ts'));

describe.each(['js', 'ts'])('early errors are no concern in %s', (language) => {
  test.each([
    'let a; let a; function a(b, b) {}',
    'export { missing }',
    'if (a) return; await b',
    'with (a) { b = 010 + "\\01"; delete c; var package, yield, static, arguments }',
    'function a() { await b }',
    'if (a) function b() {}',
    'a = /(?<b>.)(?<b>.)\\k<c>/v; class D { e() { this.#f } }',
  ])('%s', (code) => expectToParse(code, language));
});

test('JavaScript may have decorators', () => {
  expectToParse('@a export class B { @c.d() e = <f />; static accessor g }', 'js');
});

describe('Flow', () => {
  test.each([
    'type A = {| +b: ?string, -c?: Array<*>, [D]: E, ...F |}',
    'type A = {||}; type B<+C: D = E, -F> = (string, ?number) => void',
    'type A = B => C => D; type E = | "f" | -1 | typeof g | H?.["i"][]',
    'export opaque type A: string = string',
    'function a<T: B>(c?: ?T, ...d: Array<T>): %checks { return !!c }',
    'function a(b: mixed): b is string {} function c(d): implies d is E {}',
    'function a(): B => C {} function d(): { e: F } {}',
    'a = (b: C): D => (e: any); f = async <T>(g: T): Promise<T> => g',
    'a = (b): ((C) => D) => e; f = <T>(g: T) => <h />',
    'a = b<C, _>(d); e = new F<>(); g = h as I; j = ((k: any): L)',
    'class A<+T> extends B<T> implements C { +d: E; static +f: G = h; #i: ?J; declare k: L }',
    'export interface A extends B { +c: D; (E): F }',
    'declare class A mixins\n  B,\n  C {\n  d: E;\n}',
    'declare function a(b: C): D; declare var e: ?F; declare class G { h(): I }',
    "declare module 'a' { declare module.exports: B }",
    'declare export default class A {}',
    'export enum A of string { B = "b", ... }',
    'export default component A(b: C, "d" as e: F) renders G { return <h /> }',
    'type A = interface { b: C }; type D = (e: F) => e is G',
    'declare class A<B>\n  extends C\n{ +d: E }',
    'export hook useA(b: C): D {}',
    'type A = component(b: C) renders? D',
    'type A<T> = T extends Array<infer U> ? U : keyof T',
  ])('%s', (code) => expectToParse(code, 'js'));

  test('its imports and exports of types say so', () => {
    const facts = factsOf(
      `import typeof A from 'a'; import { typeof B, type C, d } from 'b'; import type { E } from 'e'
       export type F = ?A; export function g(h: ?A) { return require('h') }`,
      'js',
    );
    expect(specifiersIn(facts)).toEqual(['a', 'b', 'e', 'h']);
    const bindings = facts.imports.flatMap((fact) => fact.bindings);
    expect(bindings.filter(({ typeOnly }) => !typeOnly)).toMatchObject([{ local: 'd' }]);
    expect(facts.exports).toMatchObject([{ name: 'F', typeOnly: true }, { name: 'g' }]);
  });
});

test('a walk reaches the names in types, decorators and JSX', () => {
  const { program } = parseSource(
    '@a class X<T extends b> implements c { @d key: e; m(@f private p: g): h { <i.x y={j} /> } }',
    'tsx',
  );
  const names = [];
  full(program, (node) => /Identifier$/.test(node.type) && names.push(node.name), baseVisitors());
  expect(names.sort().join('')).toBe('Xabcdefghijp');
});
