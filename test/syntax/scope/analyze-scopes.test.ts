import { describe, expect, test } from 'vitest';
import { parseSource } from '../../../server/src/syntax/parse/parse-source';
import { analyzeScopes } from '../../../server/src/syntax/scope/analyze-scopes';

function scopesOf(code, language = 'tsx') {
  const { program, issues } = parseSource(code, language);
  expect(issues).toEqual([]);
  return analyzeScopes(program);
}

/** What each use of `A` refers to, and in which position, in source order. */
function usesOfA(code) {
  return scopesOf(`import { A } from './a';\n${code}`)
    .references.filter(({ identifier }) => identifier.name === 'A')
    .sort((a, b) => a.identifier.start - b.identifier.start)
    .map(({ declaration, position }) => `${declaration?.kind} ${position}`);
}

describe('a name finds its declaration', () => {
  test.each([
    ['function f(A) { A }', 'parameter'],
    ['function f({ b: [{ ...A }] }) { A }', 'parameter'],
    ['function f() { A; { var A } }', 'var'],
    ['function f() { A; function A() {} }', 'function'],
    ['function f(b = A) { var A }', 'import'],
    ['{ let A } A', 'import'],
    ['for (const A of []) A', 'const'],
    ['switch (1) { case 1: A; case 2: let A }', 'let'],
    ['switch (A) { case 1: let A }', 'import'],
    ['try {} catch ({ A }) { A }', 'parameter'],
    ['(function A() { A })', 'function'],
    ['(class A { m() { A } })', 'class'],
    ['class B { static { var A } b = A }', 'import'],
    ['class B { constructor(private A) { A } }', 'parameter'],
    ['class B { m(@d(A) A) {} }', 'import'],
    ['enum E { A, B = A }', 'enum-member'],
    ['namespace N.M { export const A = 1; A }', 'const'],
    ['function f<A>() { A }', 'import'],
    ['function f() { type A = 1; A }', 'import'],
    ['({ A })', 'import'],
    ['({ [A]: b } = c)', 'import'],
    ['const { b = A } = c', 'import'],
    ['<A />', 'import'],
    ['<A.b c="" />', 'import'],
    ['A as B', 'import'],
    ['A<B>', 'import'],
  ])('%s', (code, kind) => {
    expect(usesOfA(code)).toEqual([`${kind} value`]);
  });
});

describe('a use in a type is told apart', () => {
  test.each([
    ['let b: A', 'import'],
    ['let b: A.B<C>', 'import'],
    ['let b: typeof A.b', 'import'],
    ['b as A', 'import'],
    ['b<A>()', 'import'],
    ['class B implements A {}', 'import'],
    ['class B extends C<A> {}', 'import'],
    ['interface B extends A {}', 'import'],
    ['declare class B extends A {}', 'import'],
    ['declare namespace N { class B extends A {} }', 'import'],
    ['export type { A }', 'import'],
    ['function f(A): A {}', 'import'],
    ['function f(A): typeof A {}', 'parameter'],
    ['class B { m<A>(b: A) {} }', 'type'],
    ['type B = { [A in C]: A }', 'type'],
    ['type B = C extends [infer A] ? A : 1', 'type'],
  ])('%s', (code, kind) => {
    expect(usesOfA(code)).toEqual([`${kind} type`]);
  });
});

test.each([
  'b.A',
  '({ A: 1, A() {} })',
  'class B { A = 1; static A() {} }',
  'A: for (;;) break A',
  '<b A="" />',
  "export { A } from './b'",
  "type B = [A: 1] | import('./b').A | ((A) => void) | { A: 1 } | C.A",
])('%s does not use the name', (code) => {
  expect(usesOfA(code)).toEqual([]);
});

test('an export passes on a value or a type alike', () => {
  expect(usesOfA('export { A }; export default A')).toEqual(['import export', 'import export']);
});

test('a local value may share the name of an imported type', () => {
  expect(usesOfA('const A = 1; let b: A = A')).toEqual(['import type', 'const value']);
});

test('assignments and repeated declarations are noticed', () => {
  const { topLevel } = scopesOf(
    'let a, b, c, d, e; var f, f; a = 1; [b] = g; c++; for (d of g); e.h = 1',
  );
  const reassigned = [...topLevel.values()].filter((declaration) => declaration.isReassigned);
  expect(reassigned.map(({ name }) => name)).toEqual(['a', 'b', 'c', 'd', 'f']);
});

test('the longest chain of calls that parses does not overflow the stack', () => {
  const { references } = scopesOf(`a${'.b()'.repeat(1000)}`, 'js');
  expect(references.map(({ identifier }) => identifier.name)).toEqual(['a']);
});
