import { describe, expect, test } from 'vitest';
import { readDetails } from '../../../server/src/syntax/details/read-details';

const commentsIn = (code) => readDetails(code, 'ts').imports.map((item) => item.comments);
const exportsIn = (code, language = 'ts') =>
  Object.fromEntries(readDetails(code, language).exports.map((item) => [item.name, item]));

describe('imports', () => {
  test('have their bindings, and the offsets of statement and specifier', () => {
    const code = "\n  import a, { b as c, type D } from './x';\nimport * as all from 'y'";
    const [first, second] = readDetails(code, 'ts').imports;
    expect(first).toMatchObject({ specifier: './x', kind: 'import', line: 2, column: 37 });
    expect(code.slice(first.start, first.end)).toBe("'./x'");
    expect(code.slice(first.statementStart, first.statementEnd)).toBe(code.split('\n')[1].trim());
    expect([...first.bindings, ...second.bindings]).toMatchObject([
      { kind: 'default', imported: 'default', local: 'a', typeOnly: false },
      { kind: 'named', imported: 'b', local: 'c', typeOnly: false },
      { kind: 'named', imported: 'D', local: 'D', typeOnly: true },
      { kind: 'namespace', imported: '*', local: 'all', line: 3 },
    ]);
  });

  test.each([
    [
      'above, inside and after',
      "// a\n/* b */\nimport { /* c */ x } from 'x'; // d",
      [['a', 'b', 'c', 'd']],
    ],
    ['not across a blank line', "// licence\n\n// a\nimport 'x';", [['a']]],
    [
      'never to two imports',
      "import 'x'; // a\nimport 'y';\n// b\nimport 'z';",
      [['a'], [], ['b']],
    ],
    ['not from the line below', "import 'x';\n// a\nrun();", [[]]],
    ['not from other code', "run(); // a\nimport 'x';", [[]]],
    ['not a shebang', "#!/bin/node\nimport 'x';", [[]]],
    ['not a directive', "/// <reference path='a.ts' />\nimport 'x';", [[], []]],
    ['without the stars of a block', "/**\r\n * a\r\n * b\r\n */\r\nimport 'x';", [['a\nb']]],
    ['to the statement of a require', "// a\nconst {\n  b,\n} = require('x'); // c", [['a', 'c']]],
    ['to a lazy import', "// a\nconst p = lazy(() => import(/* b */ 'x'));", [['a', 'b']]],
    ['not from around a function', "// a\nfunction f() { require('x'); }", [[]]],
  ])('bind comments %s', (_title, code, expected) => {
    expect(commentsIn(code)).toEqual(expected);
  });
});

describe('exports', () => {
  test.each([
    ['export const a = b + 1;', 'a', 'b + 1'],
    ['const x = [b]; export { x as a };', 'a', '[b]'],
    ['let a; a = b(); export { a };', 'a', 'b()'],
    ['export const [, a] = [1, b];', 'a', 'b'],
    ['const b = 1; export default b;', 'default', 'b'],
    ['export default { b };', 'default', '{ b }'],
    ['export default function () { b(); }', 'default', 'function () { b(); }'],
    ['export function a(): void; export function a() { b; }', 'a', 'function a() { b; }'],
    ['export class a extends b {}', 'a', 'class a extends b {}'],
    ['export enum a { x = b }', 'a', 'enum a { x = b }'],
    ['export type a<T> = b<T>;', 'a', 'b<T>'],
    ['export interface a { x: b }', 'a', 'interface a { x: b }'],
    ['export = b;', 'default', 'b'],
    ['module.exports = { a: b };', 'a', 'b'],
    ['module.exports = { a: b };', 'default', '{ a: b }'],
    ['exports.a = exports.c = b;', 'a', 'b'],
    ["Object.defineProperty(exports, 'a', { value: b });", 'a', 'b'],
  ])('%s gives %s its value', (code, name, value) => {
    const found = exportsIn(code)[name];
    expect(found).toMatchObject({ value, identifiers: ['b'] });
    expect(code.slice(found.valueStart, found.valueEnd)).toBe(value);
  });

  test('name their source where they pass a name on', () => {
    const code = "export { a as b } from './a'; export * from './c'; export type * as d from './d'";
    expect(readDetails(code, 'ts').exports).toMatchObject([
      { name: 'b', kind: 're-export', source: './a', imported: 'a', typeOnly: false },
      { name: '*', kind: 're-export', source: './c', imported: '*' },
      { name: 'd', kind: 're-export', source: './d', imported: '*', typeOnly: true },
    ]);
  });

  test('list free names only: no key, property, parameter, local or annotation', () => {
    const code =
      'export const a = (p: T) => { const l = { key: one.prop, [two]: p }; return <Three x={l} y={one} />; }';
    expect(exportsIn(code, 'tsx').a.identifiers).toEqual(['one', 'two', 'Three']);
  });

  test("lay the names out in the value's shape", () => {
    const code = `export default {
      pages: [Home, 1, About], auth: { guard, retries: 3 }, size: a + b, title: 'x', none: { n: [1] },
      ...base, plugin: define('x', { use: [vue] }), __proto__: parent,
    } as const;`;
    expect(JSON.stringify(exportsIn(code).default.identifierTree)).toBe(
      '{"pages":["Home",[],"About"],"auth":{"guard":"guard"},"size":["a","b"],"...base":"base",' +
        '"plugin":["define",{"use":["vue"]}],"__proto__":"parent"}',
    );
  });
});
