import { describe, expect, test } from 'vitest';
import { cycleGroupsOf } from '../../../server/src/rules/cycles/groups';
import { check, ESM_PACKAGE, tsconfig } from './support';

const OWNER = `import './b';
export class A { static make() { return secret; } }
export const value = 1;
export var loose = 1;
export enum E { X }
export const enum K { X }
export interface I {}
export function hoisted() { return 1; }
export function leaky() { return secret; }
const secret = 1;
export default value + 1;`;

const IMPORTS =
  "import def, { A, value, loose, E, K, I, hoisted, leaky } from './a'; import * as ns from './a';";

/** `b.ts` runs `code`, from its second line, while `a.ts` is still waiting for it. */
function earlyCode(code, options = {}, name = 'b.ts') {
  return check('load-order', {
    'package.json': options.module ? '{ "main": "main.ts" }' : ESM_PACKAGE,
    'tsconfig.json': tsconfig(options),
    'main.ts': "import './a';",
    'a.ts': OWNER,
    [name]: `${IMPORTS}\n${code}`,
  });
}

function project(files) {
  return check('load-order', { 'package.json': ESM_PACKAGE, ...files });
}

describe('a read that surely comes too early is reported', () => {
  test.each([
    'class B extends A {}',
    'class B { static a = value }',
    'class B { static { value } }',
    'class B { [value]() {} }',
    '@A class B {}',
    'class B { @d(value) a }',
    'export default value',
    'const a = { b: [`${def}`] }',
    'typeof value',
    'value?.a',
    'E.X',
    'const a = E',
    'loose.a',
    'ns.value',
    "ns['value']",
    'const { value: a } = ns',
    'namespace N { export const a = value }',
    '(() => value)()',
    'function f() { return value } f()',
    'const f = () => { const g = () => value; g() }; f.call(null)',
    'function f(a = value) {} f(1); f()',
    'function f(a) { if (!a) throw a; value } f(1)',
    'async function f() { value; await 1 } f()',
    'class B { a = value } new B()',
    'class B { constructor() { value } } class C extends B {} new C()',
    'class B { static f() { value } } B.f()',
    'const o = { f() { value } }; o.f()',
    'const o = { f() { this.g() }, g() { value } }; o.f()',
    'class B { constructor() { this.#f() } #f() { value } } new B()',
    'class B { static a = this.f(); static f() { value } }',
    'class B { f() { value } } new B().f()',
    'class B { f = () => this.g(); g() { value } } const b = new B(); b.f()',
    'const list = [1]; list.reduce(() => value, 0)',
    'switch (a) { case value: }',
    'outer: for (const a of [value]) break outer',
    'enum F { X = A.size }',
    '[1].map(() => value)',
    'for (const a of [1]) value',
    'try { value } finally {}',
    'await 1; value',
  ])('%s', async (code) => {
    expect((await earlyCode(code)).places).toEqual(['b.ts:2']);
  });

  test('a JSX tag', async () => {
    expect((await earlyCode('const a = <A />', {}, 'b.tsx')).places).toEqual(['b.tsx:2']);
  });

  test("a hoisted function that reads its own file's constant", async () => {
    expect((await earlyCode('leaky()')).places).toEqual(['a.ts:9']);
  });
});

test.each([
  'hoisted()',
  'const a = [leaky, loose, ns, ns.hoisted]',
  'K.X',
  'let a: A | typeof value; class B implements I {}; declare class C extends A {}',
  'export { value }',
  'function f() { return value }',
  'class B { a = value; m() { value } static n() { value } }',
  'class B { @d(() => A) a: A }',
  '{ const value = 1; value }',
  '((value) => value)(1)',
  'if (a) value; a && value; a ? value : 0; a?.(value); a ??= value',
  'switch (a) { case 1: value } while (a) value; for (const b of a) value',
  'for (const a of [1]) { if (a) break; value }',
  'try { value } catch {}',
  'function f(a) { if (a) return; value } f(1)',
  'function f(a = value) {} f(1); f(...b)',
  'let f = () => value; f = () => 1; f()',
  'const o = { f() { value } }; o.f = () => 1; o.f()',
  'class B { static f() { value } } if (a) B.f = () => 1; B.f()',
  'class B { constructor() { this.f() } f() { value } } class C extends B { f() {} } new C()',
  'class B { constructor() { this.f = () => 1 } f() { value } } new B().f()',
  'class B { constructor() { (function () { this.f() }).call(a) } f() { value } } new B()',
  'class B { @later f() { value } } new B().f()',
  'const o = { f() { this.g() }, g() { value } }; o.f.call(a)',
  '[1].reduce(() => value)',
  'outer: { if (a) break outer; value }',
  'enum F { X = E.X, Y = value }',
  'function* f() { value } f()',
  'async function f() { await 1; value } f()',
  'async function f() { value } f().catch(() => {})',
  'setTimeout(() => value); a.map(() => value)',
  'if (typeof E !== "undefined") E.X',
])('%s is not reported', async (code) => {
  expect((await earlyCode(code)).places).toEqual([]);
});

test('the message names the entry point and the chain, and links to each step', async () => {
  const { problems, workspace } = await earlyCode('function f() { new A() }\nf()');
  expect(problems[0]).toMatchObject({ line: 2, column: 20, endColumn: 21, severity: 'error' });
  expect(problems[0].message).toBe(
    "'A' is read before a.ts has run when loading starts at main.ts (main.ts → a.ts → b.ts). " +
      'This throws a ReferenceError. Make the call later, or break the cycle.',
  );
  expect(problems[0].related().map(({ message }) => message)).toEqual([
    'main.ts imports a.ts',
    'a.ts imports b.ts',
    "'f' is called here",
    "'A' gets its value here",
  ]);
  expect(cycleGroupsOf(workspace.analysis)[0].crashes).toHaveLength(1);
});

describe('in CommonJS output', () => {
  const commonJs = { module: 'commonjs' };

  test('the value is undefined, and loading goes on until something throws', async () => {
    const { problems, places } = await earlyCode('const a = value;\nnew A();\ndef', commonJs);
    expect(places).toEqual(['b.ts:2', 'b.ts:3']);
    expect(problems[0].message).toContain('compiled to CommonJS, so the value is undefined here.');
    expect(problems[1].message).toContain('TypeError');
  });

  test('a test for the missing value is safe', async () => {
    expect((await earlyCode('typeof A; value ?? 1; A?.make()', commonJs)).places).toEqual([]);
  });

  test('what stands above the import has run', async () => {
    const { places } = await check('load-order', {
      'package.json': '{ "main": "main.ts" }',
      'tsconfig.json': tsconfig(commonJs),
      'main.ts': "export class A {}\nimport './b';",
      'b.ts': "import { A } from './main'; class B extends A {}",
    });
    expect(places).toEqual([]);
  });
});

test.each([
  ['class B { @d a: A }', undefined, ['b.ts:2']],
  ['class B { @d a: A[]; @d b: E; @d c: I }', undefined, []],
  ['class B { @d a: A }', 'commonjs', []],
  ['@d class B { constructor(a: A) {} }', 'commonjs', ['b.ts:2']],
  ['@d class B { constructor(@inject(() => A) a: A) {} }', 'commonjs', []],
])('decorator metadata in %s, as %s', async (code, module, expected) => {
  const options = { emitDecoratorMetadata: true, ...(module && { module }) };
  expect((await earlyCode(code, options)).places).toEqual(expected);
});

describe('which way a cycle is entered', () => {
  const cycle = {
    'base.ts': "import { Sub } from './sub';\nexport class Base { make() { return new Sub(); } }",
    'sub.ts': "import { Base } from './base';\nexport class Sub extends Base {}",
  };
  const SAFE = "import './sub';";
  const FAILING = "import './base';";

  test.each([
    [{ 'main.ts': FAILING }, true],
    [{ 'main.ts': SAFE + FAILING }, false],
    [{ 'main.ts': `import { Sub } from './sub'; let a: Sub; ${FAILING}` }, true],
    [{ 'main.ts': `import { Base } from './base'; let a: Base; ${SAFE}` }, false],
    [{ 'main.ts': '', 'unused.ts': FAILING }, false],
    [{ 'main.ts': "import('./base');" }, true],
    [{ 'main.ts': `${SAFE} import('./base');` }, false],
    [{ 'main.ts': "await import('./sub'); await import('./base');" }, false],
    [{ 'main.ts': '', 'a.test.ts': FAILING }, true],
    [{ 'main.ts': '', 'test/fixtures/a.ts': "import '../../base';" }, false],
    [{ 'main.ts': SAFE, 'a.test.ts': FAILING }, false],
    [{ 'main.ts': '', 'a.test.ts': `${FAILING} vi.mock('./sub');` }, false],
    [{ 'package.json': '{ "exports": { ".": "./sub.ts", "./base": "./base.ts" } }' }, true],
    [{ 'package.json': '{ "exports": { ".": "./sub.ts", "./*": "./*.ts" } }' }, false],
  ])('%j fails: %s', async (files, fails) => {
    expect((await project({ ...cycle, ...files })).places).toEqual(fails ? ['sub.ts:2'] : []);
  });

  test('a folder with no manifest starts at a file of the usual name', async () => {
    expect((await check('load-order', { ...cycle, 'main.ts': FAILING })).places).toEqual([
      'sub.ts:2',
    ]);
    expect((await check('load-order', { ...cycle, 'other.ts': FAILING })).places).toEqual([]);
  });
});

describe('through a barrel', () => {
  const files = {
    'main.ts': "export * from './early'; export * as late from './late';",
    'early.ts': "import { late } from './main';\nlate.value;",
    'late.ts': "import './main'; export const value = 1;",
  };

  test('a file that the barrel has not reached yet is not ready', async () => {
    expect((await project(files)).places).toEqual(['early.ts:2']);
  });

  test('even if that file is in no cycle itself', async () => {
    const late = 'export const value = 1;';
    expect((await project({ ...files, 'late.ts': late })).places).toEqual(['early.ts:2']);
  });

  test('but it is if something else has loaded it', async () => {
    const { places } = await project({
      'main.ts': "import './late'; import './barrel';",
      'barrel.ts': files['main.ts'],
      'early.ts': files['early.ts'].replace('main', 'barrel'),
      'late.ts': 'export const value = 1;',
    });
    expect(places).toEqual([]);
  });

  test('a reader that waits for a top-level await may be overtaken', async () => {
    const early = `import './slow'; ${files['early.ts']}`;
    const { places } = await project({ ...files, 'early.ts': early, 'slow.ts': 'await 1;' });
    expect(places).toEqual([]);
  });
});

test("a method of another file's instance reads a name that is not set yet", async () => {
  const { places } = await project({
    'main.ts': "import store from './b';\nstore.load();\nexport const late = 1;",
    'b.ts':
      "import { late } from './main';\nclass Store { load() { late } }\nexport default new Store();",
  });
  expect(places).toEqual(['b.ts:2']);
});

test('a function of a finished file reads a name that the caller has yet to set', async () => {
  const { places } = await project({
    'main.ts': "import { f } from './b';\nexport const early = 1;\nexport const late = f();",
    'b.ts': "import { early, late } from './main';\nexport const f = () => early +\nlate;",
  });
  expect(places).toEqual(['b.ts:3']);
});

test.each([
  ['', ['b.vue:2']],
  ['setup', []],
])('a Vue script with the attributes "%s"', async (attributes, expected) => {
  const { places } = await project({
    'main.ts': "import './b.vue'; export const value = 1;",
    'b.vue': `<script ${attributes}>import { value } from './main';\nvalue;</script>`,
  });
  expect(places).toEqual(expected);
});

describe('a glob', () => {
  // Entered by `store.ts` the cycle crashes, and by `modules/words.ts` it does not.
  const files = {
    'store.ts': "import './modules/words';\nexport class Store {}",
    'modules/words.ts': "import { Store } from '../store';\nnew Store();",
  };

  test.each([
    ["import.meta.glob('./modules/*.ts', { eager: true });", []],
    ["require.context('./modules');", []],
    ['require(`./modules/${name}.ts`);', []],
    ["import.meta.glob('./modules/*.ts');", ['modules/words.ts:2']],
    ["import.meta.glob('./modules/*.ts', { eager: true, query: '?raw' });", ['modules/words.ts:2']],
  ])('that runs first: %s', async (code, expected) => {
    const main = "import './setup'; import './store';";
    const { places } = await project({ ...files, 'main.ts': main, 'setup.ts': code });
    expect(places).toEqual(expected);
  });

  test('that is eager loads above the imports of its file', async () => {
    const main = "import './store'; import.meta.glob('./modules/*.ts', { eager: true });";
    expect((await project({ ...files, 'main.ts': main })).places).toEqual([]);
  });

  test('that is eager can be the cause', async () => {
    const { places } = await project({
      ...files,
      'main.ts': "import './store';",
      'store.ts': "export class Store {}\nimport.meta.glob('./modules/*.ts', { eager: true });",
    });
    expect(places).toEqual(['modules/words.ts:2']);
  });
});

test.each([
  ['test/a.test.ts', ['b.ts:2']],
  ['test/a.test-d.ts', []],
])('a test of types alone is never loaded: %s', async (name, expected) => {
  const { places } = await project({
    [name]: "import '../owner';",
    'owner.ts': "import './b'; export const value = 1;",
    'b.ts': "import { value } from './owner';\nvalue;",
  });
  expect(places).toEqual(expected);
});

test.each([
  ['babel-plugin-transform-inline-imports-commonjs', []],
  ['react-native', []],
  ['@babel/core', ['b.js:2']],
])('imports may load at their first use, beside %s', async (tool, expected) => {
  const { places } = await project({
    'package.json': JSON.stringify({ main: 'a.js', devDependencies: { [tool]: '1' } }),
    'a.js': "import './b'; export class A {}",
    'b.js': "import { A } from './a';\nclass B extends A {}",
  });
  expect(places).toEqual(expected);
});

test.each([
  ['main.ts', ['b.ts:2']],
  ['a.test.ts', []],
])('decorator metadata that is read early, from %s', async (start, expected) => {
  const { places } = await project({
    'tsconfig.json': tsconfig({ experimentalDecorators: true, emitDecoratorMetadata: true }),
    [start]: "import './a';",
    'a.ts': "import './b'; export class A {}",
    'b.ts': "import { A } from './a';\nclass B { @field a: A }",
  });
  expect(places).toEqual(expected);
});
