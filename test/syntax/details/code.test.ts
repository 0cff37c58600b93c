import { describe, expect, test } from 'vitest';
import { findImportUses } from '../../../server/src/syntax/details/import-uses';
import { readDetails } from '../../../server/src/syntax/details/read-details';

const literal = (value) => ({ kind: 'literal', value });
const identifier = (name) => ({ kind: 'identifier', name });

describe('variables', () => {
  test.each([
    ["const a = 'x'", literal('x')],
    ['const a = `x`', literal('x')],
    ['const a = -1 as const', literal(-1)],
    ['const a = null', literal(null)],
    ['const a = b!', identifier('b')],
    ['const a = b?.c', { kind: 'member', text: 'b?.c' }],
    ['const a = [true, b]', { kind: 'array', elements: [literal(true), identifier('b')] }],
    [
      'const a = { b, [c]: 1, ...d }',
      {
        kind: 'object',
        properties: { b: identifier('b'), '[c]': literal(1), '...d': identifier('d') },
      },
    ],
    ['const a = await b.c(1)', { kind: 'call', callee: 'b.c', arguments: [literal(1)] }],
    ['const a = new B()', { kind: 'new', callee: 'B', arguments: [] }],
    ['const a = () => 1', { kind: 'function' }],
    ['const a = 1n', { kind: 'expression', text: '1n' }],
    ['const a = /x/', { kind: 'expression', text: '/x/' }],
    ['const a = 1e999', { kind: 'expression', text: '1e999' }],
    ['const { b: [a] } = c()', { kind: 'member', text: 'c().b[0]' }],
    ['const { a } = { a: 2 }', literal(2)],
  ])('%s', (code, value) => {
    expect(readDetails(code, 'ts').variables).toMatchObject([{ name: 'a', kind: 'const', value }]);
  });

  test('take the first value that is assigned to them, and not to a namesake', () => {
    const code = 'let a: number, b;\nfunction f() { var a; a = 1; }\na += 5; a = 2; a = 3;';
    const [outer, unset, inner] = readDetails(code, 'ts').variables;
    expect(outer).toMatchObject({ value: literal(2), assignedLater: true, start: 4, end: 5 });
    expect(unset).not.toHaveProperty('value');
    expect(inner).toMatchObject({ kind: 'var', value: literal(1), enclosing: 'f', line: 2 });
  });

  test('that refer to one another come from no import', () => {
    expect(readDetails('var a = b, b = a; a();', 'js').calls[0]).not.toHaveProperty('import');
  });
});

test('functions are named by what holds them, and callbacks are left out', () => {
  const code = `function a() { const b = async () => {}; [].map(() => 1); }
    class C { constructor() {} @mark()
      d() {} #e = () => {}; get f() {} }
    const o = { g() {}, h: function () {} };
    P.prototype.i = function () {};
    export default (() => {}) as F;`;
  const rows = readDetails(code, 'ts').functions.map(({ name, kind, line, owner, enclosing }) => {
    return [name, kind, line, owner ?? enclosing];
  });
  expect(rows).toEqual([
    ['a', 'declaration', 1, null],
    ['b', 'arrow', 1, 'a'],
    ['constructor', 'method', 2, 'C'],
    ['d', 'method', 3, 'C'],
    ['#e', 'arrow', 3, 'C'],
    ['f', 'method', 3, 'C'],
    ['g', 'method', 4, 'o'],
    ['h', 'expression', 4, 'o'],
    ['i', 'expression', 5, 'P'],
    ['default', 'arrow', 6, null],
  ]);
});

describe('calls', () => {
  test('belong to the nearest named function', () => {
    const code = 'top(); function f() { list.each(() => inner()); } class C { m() { own(); } }';
    const rows = readDetails(code, 'js').calls.map((call) => [call.callee, call.enclosing]);
    expect(rows).toEqual([
      ['top', null],
      ['list.each', 'f'],
      ['inner', 'f'],
      ['own', 'm'],
    ]);
  });

  test.each([
    ['a\n  // why\n  .b!\n  ?.c()', 'a.b?.c', 'call'],
    ["get('x').add()", "get('x').add", 'call'],
    ['get(() => {\n}).add()', 'get(…).add', 'call'],
    ['new A(1).run()', 'new A(1).run', 'call'],
    ['(0, a.b)()', 'a.b', 'call'],
    ['(a || b)[c]()', '(a || b)[c]', 'call'],
    ['new a.B', 'a.B', 'new'],
    ['sql`x`', 'sql', 'tag'],
    ['<div><ui.Button /></div>', 'ui.Button', 'jsx'],
  ])('spell %j as %s', (code, callee, kind) => {
    expect(readDetails(code, 'tsx').calls.at(-1)).toMatchObject({ callee, kind });
  });

  test.each([
    ["import { a as b } from 'm'; b()", ['a']],
    ["import * as m from 'm'; m.a.b()", ['a', 'b']],
    ["import * as m from 'm'; const { a } = m, b = a; b()", ['a']],
    ["function f() { const { a } = require('m'); a() }", ['a']],
    ["async function f() { (await import('m')).a() }", ['a']],
    ["import m = require('m'); m.a()", ['a']],
    ["import { a } from 'm'; function f(a) { a() }", undefined],
    ["import { a } from 'm'; let b = a; b = other; b()", undefined],
    ["import { a } from 'm'; const made = a(); made.run()", undefined],
    ["import('m').then()", undefined],
  ])('in %s lead to %j', (code, path) => {
    expect(readDetails(code, 'ts').calls.at(-1).import?.path).toEqual(path);
  });

  test('in a very long chain take neither deep recursion nor long texts', () => {
    const { calls, issues } = readDetails(`a${'.b()'.repeat(1000)}`, 'js');
    expect(issues).toEqual([]);
    expect(calls).toHaveLength(1000);
    expect(calls.at(-1).callee.length).toBeLessThan(300);
  });

  test('in a chain past the limit are named in an issue', () => {
    const { issues } = readDetails(`a${'.b()'.repeat(10_000)}`, 'js');
    expect(issues).toMatchObject([{ kind: 'unreadable', message: expect.stringMatching(/deep/) }]);
  });
});

test('a component keeps true positions', () => {
  const code = '<template><p/></template>\n<script setup lang="ts">\nconst a = f();\n</script>';
  expect(readDetails(code, 'vue').calls).toMatchObject([{ callee: 'f', line: 3, column: 11 }]);
});

describe('the name at a cursor', () => {
  const prelude = "import * as ns from 'm'; import { a, type T } from 'm';";
  function useAt(marked) {
    const code = prelude + marked;
    const found = findImportUses(code.replace('|', ''), 'tsx')(code.indexOf('|'));
    return found && [found.use.path.join('.'), found.chain.map(({ name }) => name), found.isCalled];
  }

  test.each([
    ['|a();', ['a', [], false]],
    ['n|s.b.c;', ['', [], false]],
    ['ns.|b.c;', ['b', [], false]],
    ['let x: |T;', ['T', [], false]],
    ['let x: ns.|U;', ['U', [], false]],
    ['f({ |a });', ['a', [], false]],
    ['<ns.|B></ns.B>;', ['B', [], false]],
    ['@|a export class C {}', ['a', [], false]],
    ['class C { m(@|a() p: T) {} }', ['a', [], false]],
    ['const b = a(), c = b; |c;', ['a', ['c', 'b'], true]],
    ['const |b = ns.x;', ['x', ['b'], false]],
    ['const { |b } = ns;', ['b', ['b'], false]],
    ['f({ |a: 1 });', undefined],
    ['other.|a;', undefined],
    ['a().|size;', undefined],
    ['(a) => |a;', undefined],
  ])('%s', (marked, expected) => {
    expect(useAt(marked)).toEqual(expected);
  });
});
