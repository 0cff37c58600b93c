import { expect, test } from 'vitest';
import { foldProblems } from '../../../server/src/rules/check';
import { cycleGroupsOf } from '../../../server/src/rules/cycles/groups';
import { ROOT } from '../../support/workspace';
import { check } from './support';

const cycles = (files) => check('import-cycle', files);

function ring(size) {
  const names = Array.from({ length: size }, (_, index) => `m${index}.js`);
  return Object.fromEntries(
    names.map((name, at) => [name, `import './${names[(at + 1) % size]}';`]),
  );
}

test('each import of a cycle is reported, with the way back and what to do', async () => {
  const { problems, places } = await cycles({
    'a.js': "import './outside.js';\nimport { b } from './b.js';",
    'b.js': "import './c.js'; export const b = 1;",
    'c.js': "import './a.js';",
    'outside.js': '',
    'user.js': "import './a.js';",
  });
  expect(places).toEqual(['a.js:2', 'b.js:1', 'c.js:1']);
  expect(problems[0].message).toBe(
    'This import is part of a cycle: a.js → b.js → c.js → a.js. ' +
      "Move 'b' to a file outside the cycle, or pass it in.",
  );
  expect(problems[0].related().map(({ message }) => message)).toEqual([
    'b.js imports c.js',
    'c.js imports a.js',
  ]);
});

test.each([
  ["const a = require('./a.js');", true],
  ["export * from './a.js';", true],
  ["exports.f = () => require('./a.js');", false],
  ["import('./a.js');", false],
  ["import defer * as a from './a.js';", false],
  ["import text from './a.js?raw';", false],
  ["new URL('./a.js', import.meta.url);", false],
  ["/** @type {import('./a.js').A} */ let a;", false],
])('%s closes a cycle: %s', async (code, expected) => {
  const { places } = await cycles({ 'a.js': "import './b.js';", 'b.js': code });
  expect(places).toEqual(expected ? ['a.js:1', 'b.js:1'] : []);
});

test('a file that imports itself is a cycle', async () => {
  const { problems } = await cycles({ 'a.js': "import * as self from './a.js';" });
  expect(problems.map(({ message }) => message)).toEqual([
    "This file imports itself. Remove the import and use the file's own names.",
  ]);
});

test('declaration files make no cycle, but the code behind them does', async () => {
  const declarations = { 'a.d.ts': "export * from './b.js';", 'b.d.ts': "export * from './a.js';" };
  expect((await cycles(declarations)).places).toEqual([]);
  const code = { 'a.js': "import './b.js';", 'b.js': "import './a.js';" };
  expect((await cycles({ ...declarations, ...code })).places).toEqual(['a.js:1', 'b.js:1']);
});

test('an erased import splits a tangle, and an unsaved edit joins it again', async () => {
  const { workspace, places } = await cycles({
    'a.ts': "import './b';\nimport { C } from './c'; let c: C;",
    'b.ts': "import './a';",
    'c.ts': "import './a'; export class C {}",
  });
  expect(places).toEqual(['a.ts:1', 'b.ts:1']);

  workspace.setText(`${ROOT}/a.ts`, "import './b';\nimport { C } from './c'; new C();");
  await workspace.problems();
  expect(cycleGroupsOf(workspace.analysis).map(({ files }) => files.length)).toEqual([3]);
});

test('a tangle folds into one entry that says where to start', async () => {
  const { problems } = await cycles(ring(12));
  expect(problems).toHaveLength(12);
  const [folded, ...others] = foldProblems(problems);
  expect(others).toEqual([]);
  expect(folded.message).toMatch(/^12 files load each other .* To break it, remove the import of/);
});

test('a cycle of 20,000 files needs no deep stack, and its steps stay few', async () => {
  const { workspace, problems } = await cycles(ring(20_000));
  expect(problems).toHaveLength(20_000);
  const steps = problems[0].related();
  expect(steps).toHaveLength(20);
  expect(steps.at(-1).message).toBe('m19999.js imports m0.js');
  expect(cycleGroupsOf(workspace.analysis)[0].cuts).toHaveLength(1);
});

test('only files whose facts leave a doubt get a full parse', async () => {
  const { workspace } = await cycles({
    'index.ts': "export * from './a'; export { b } from './b'; export * from './types';",
    'a.ts': "import { b } from './index'; export const a = () => b;",
    'b.ts': "import { T } from './index'; export const b: T = 1;",
    'types.ts': 'export type T = 1;',
    'user.ts': "import { a } from './index'; a();",
  });
  const { graph, runtimeFactsOf } = workspace.analysis;
  const parsed = [...graph.modules()].filter(runtimeFactsOf).map(({ path }) => graph.idOf(path));
  expect(parsed).toEqual(['a.ts']);
});

test('an eager glob is one place in a cycle, however many of its files lead back', async () => {
  const { places } = await cycles({
    'all.js': "import.meta.glob('./parts/*.js', { eager: true });",
    'parts/a.js': "import '../all.js';",
    'parts/b.js': "import '../all.js';",
  });
  expect(places).toEqual(['all.js:1', 'parts/a.js:1', 'parts/b.js:1']);
});
