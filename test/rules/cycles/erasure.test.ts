import { describe, expect, test } from 'vitest';
import { check, compile, tsconfig } from './support';

const TARGET = `import './a';
export class C {}
export default class D {}
export function f(...args) { return args as any; }
export const s = 'key';
export enum E { A }
export const enum K { A }
export interface I {}
export type T = 1;
export namespace Types { export type A = 1; export namespace Inner { export interface B {} } }
export namespace Values { export const a = 1; export type A = 1; }
export interface Both {}
export const Both = 1;
export type { C as OnlyType };
export { f as h, f as React };
`;

/** The target imports the file back, so there is a cycle exactly if the import is kept. */
async function isKept(name, code, options = {}) {
  const files = { 'tsconfig.json': tsconfig(options), [name]: code, 'b.ts': TARGET };
  files['node_modules/react/jsx-runtime.d.ts'] = 'export {};';
  if (!/\.tsx?$/.test(name)) files['b.ts'] = TARGET.replace('./a', `./${name}`);
  const { problems } = await check('import-cycle', files);
  return { files, kept: problems.length > 0 };
}

async function expectSameAsCompiler(name, code, options) {
  const { files, kept } = await isKept(name, code, options);
  const { output } = compile(files);
  expect(kept).toBe(/['"]\.\/b['"]/.test(output['a.js'] ?? output['a.jsx']));
}

const STATEMENTS = [
  "import './b'",
  "import {} from './b'",
  "import { C } from './b'",
  "import type { C } from './b'; let a: C",
  "import { type C } from './b'; let a: C",
  "import { type C, f } from './b'; f()",
  "import { C } from './b'; let a: C",
  "import { C } from './b'; let a: typeof C",
  "import { C } from './b'; export const a = () => new C()",
  "import { C } from './b'; class A extends C {}",
  "import { C } from './b'; class A implements C {}",
  "import { C } from './b'; declare class A extends C {}",
  "import { C } from './b'; function a(C) { return C }",
  "import { C } from './b'; function a<C>() { return C }",
  "import { C } from './b'; class A { m() { return { C } } }",
  "import { C } from './b'; class A { m() { return a.C + 'new C()' } }",
  "import { C } from './b'; class A { m(C) { new C() } n(): C { return a as C } }",
  "import { C } from './b'; class A { m(C) { new C() } n() { return [C] } }",
  "import { C } from './b'; export { C }",
  "import { C } from './b'; export type { C }",
  "import { C } from './b'; export default C",
  "import D from './b'; let a: D",
  "import D from './b'; new D()",
  "import { I } from './b'; export { I }",
  "import { I } from './b'; export default I",
  "import { Both } from './b'; export { Both }",
  "import { E } from './b'; let a: E.A",
  "import { E } from './b'; let a = E.A",
  "import { K } from './b'; let a = K.A",
  "import { K } from './b'; export { K }",
  "import * as b from './b'; let a: b.C",
  "import * as b from './b'; b.f()",
  "import * as b from './b'; b.K.A",
  "import * as b from './b'; export { b }",
  "import { Values } from './b'; import a = Values.a; a",
  "import { Values } from './b'; import A = Values.A; let a: A",
  "export * from './b'",
  "export * as b from './b'",
  "export type * from './b'",
  "export {} from './b'",
  "export { C } from './b'",
  "export { type C } from './b'",
  "export { I, T } from './b'",
  "export { I, s } from './b'",
  "export { K } from './b'",
  "export { Types } from './b'",
  "export { Values } from './b'",
  "export { OnlyType } from './b'",
];

describe.each([
  {},
  { isolatedModules: true },
  { preserveConstEnums: true },
  { verbatimModuleSyntax: true },
])('an import counts if the compiler keeps it, under %j', (options) => {
  test.each(STATEMENTS)('%s', (code) => expectSameAsCompiler('a.ts', code, options));
});

describe.each([true, false])('with emitDecoratorMetadata and strict set to %s', (strict) => {
  test.each([
    'class A { @d a: C }',
    'class A { a: C; @d b: string }',
    'class A { @d a: C[] }',
    'class A { @d a: I }',
    'class A { @d a: E }',
    'class A { @d a: K }',
    'class A { @d a: C | null }',
    'class A { @d a: C | string }',
    'class A { @d m(): C {} }',
    'class A { m(@d a, b: C) {} }',
    'class A { @d m(...a: C[]) {} }',
    '@d class A { constructor(private a: C) {} }',
    '@d class A { m(a: C) {} }',
    'class A { constructor(a: C) {} }',
  ])('%s', (code) =>
    expectSameAsCompiler('a.ts', `import { C, I, E, K } from './b'; ${code}`, {
      strict,
      experimentalDecorators: true,
      emitDecoratorMetadata: true,
    }),
  );
});

test.each([
  ["import { C } from './b'; <C />", { jsx: 'react-jsx' }],
  ["import { f } from './b'; <f />", { jsx: 'react-jsx' }],
  ["import { React } from './b'; <p />", { jsx: 'react' }],
  ["import { React } from './b'; <p />", { jsx: 'preserve' }],
  ["import { React } from './b'; <p />", { jsx: 'react-jsx' }],
  ["import { React } from './b'; 1", { jsx: 'react' }],
  ["import { h } from './b'; <p />", { jsx: 'react', jsxFactory: 'h' }],
  ["import { h } from './b'; <></>", { jsx: 'react', jsxFactory: 'g', jsxFragmentFactory: 'h' }],
  ["/** @jsx h */ import { h } from './b'; <p />", { jsx: 'react' }],
  ["import { React } from './b'; class A { m() { return <p /> } }", { jsx: 'react' }],
])('JSX: %s under %j', (code, options) => expectSameAsCompiler('a.tsx', code, options));

test.each(["import b = require('./b'); b.f()", "import b = require('./b'); let a: b.C"])(
  '%s',
  (code) => expectSameAsCompiler('a.ts', code, { module: 'commonjs' }),
);

// Today's compiler no longer has these options, so the answers come from its older handbook.
test.each([
  ["import { C } from './b'; let a: C", { importsNotUsedAsValues: 'preserve' }, true],
  ["import type { C } from './b'", { importsNotUsedAsValues: 'preserve' }, false],
  ["import { C } from './b'", { preserveValueImports: true }, true],
  ["import { type C } from './b'", { preserveValueImports: true }, false],
])('%s under %j', async (code, options, expected) => {
  expect((await isKept('a.ts', code, options)).kept).toBe(expected);
});

const script = (attributes, code) => `<script ${attributes}>${code}</script>`;

test.each([
  ['a.js', "import { C } from './b'", true],
  ['a.vue', script('setup', "import { C } from './b'"), true],
  ['a.vue', script('setup lang="ts"', "import { C } from './b'; let a: C"), false],
  [
    'a.vue',
    script('setup lang="ts"', "import MyList from './b'") + '<template><my-list /></template>',
    true,
  ],
  [
    'a.vue',
    script('setup lang="ts"', "import vFocus from './b'") + '<template><p v-focus /></template>',
    true,
  ],
  ['a.svelte', script('lang="ts"', "import { s } from './b'; let a = $s"), true],
  ['a.astro', "---\nimport { C } from './b'\n---\n<C />", true],
])('%s: %s', async (name, code, expected) => {
  expect((await isKept(name, code)).kept).toBe(expected);
});
