// In a long file, most function bodies are left unparsed. That must not change any answer.
import { expect, test } from 'vitest';
import { check, ESM_PACKAGE } from './support';

const FILLER = `/* ${'filler '.repeat(500)} */`;

async function placesOf(rule, code) {
  const { places } = await check(rule, {
    'package.json': ESM_PACKAGE,
    'main.ts': "import './b'; export class A {}",
    'b.ts': `import { A } from './main';\n${code.replaceAll('…', FILLER)}`,
  });
  return places.filter((place) => place.startsWith('b.ts'));
}

test.each([
  ['class B { m() { … } n() { … return [A] } }', true],
  ['class B { m(A) { … new A() } n() { … return [A] } }', true],
  ['function f() { g(() => { … "new A()" }); g(() => { … g(...A) }) }', true],
  ['class B { m(A) { … new A() } n() { … let a: A } }', false],
])('%s keeps the import: %s', async (code, isKept) => {
  expect(await placesOf('import-cycle', code)).toEqual(isKept ? ['b.ts:1'] : []);
});

test.each([
  ['const g = () => new A(); function f() { (() => { … new A() })() } f()', true],
  ['let f = () => new A(); class B { m() { … f = () => 1 } } new B().m(); f()', false],
])('%s reads too early: %s', async (code, isEarly) => {
  expect(await placesOf('load-order', code)).toEqual(isEarly ? ['b.ts:2'] : []);
});
