import { expect, test } from 'vitest';
import { detailsOf } from '../../server/src/workspace/file-details';
import { jobsOf } from '../../server/src/workspace/jobs';
import { ROOT, scanFiles } from '../support/workspace';

const FILES = {
  'package.json': '{ "dependencies": { "react": "1", "vue": "1" } }',
  'lib/index.ts': `export * from './middle'; export * as tools from './make';
    export { default as Thing } from './make'; export { useState as use } from 'react';`,
  'lib/middle.ts':
    "import { make } from './make'; export { make as build }; export * from './index';",
  'lib/make.ts': 'export function make() {} export const config = {}; export default class {}',
  'one-star.ts': "export * from 'react';",
  'two-stars.ts': "export * from 'react'; export * from 'vue';",
  'old.cjs': 'module.exports = function () {}; module.exports.named = () => {};',
};

async function detailsOfMain(code) {
  return detailsOf(await scanFiles({ ...FILES, 'main.ts': code }), `${ROOT}/main.ts`);
}

test.each([
  ["import { build as b } from './lib'; b()", 'lib/make.ts', 'make'],
  ["import * as lib from './lib'; lib.build()", 'lib/make.ts', 'make'],
  ["import * as lib from './lib'; lib.tools.config.get()", 'lib/make.ts', 'config'],
  ["import { tools } from './lib'; const { make } = tools; make()", 'lib/make.ts', 'make'],
  ["import { Thing } from './lib'; new Thing()", 'lib/make.ts', 'default'],
  ["import { use } from './lib'; use()", 'npm:react', 'useState'],
  ["import { memo } from './one-star'; memo()", 'npm:react', 'memo'],
  ["import { memo } from './two-stars'; memo()", 'two-stars.ts', 'memo'],
  ["import fs from 'fs'; fs.open()", 'node:fs', 'open'],
  ["import * as fs from 'fs'; fs.open()", 'node:fs', 'open'],
  ["const old = require('./old.cjs'); old()", 'old.cjs', 'default'],
  ["const old = require('./old.cjs'); old.named()", 'old.cjs', 'named'],
  ["import old from './old.cjs'; old.named()", 'old.cjs', 'named'],
])('the call in %s leads to %s', async (code, file, name) => {
  expect((await detailsOfMain(code)).calls.at(-1).origin).toEqual({ file, name });
});

test.each([
  "import { a } from './nowhere'; a()",
  "import { a } from './lib'; a()",
  'function a() {} a()',
])('the call in %s has no origin', async (code) => {
  expect((await detailsOfMain(code)).calls[0]).not.toHaveProperty('origin');
});

test('a variable leads to where its identifier or callee is declared', async () => {
  const { variables } = await detailsOfMain(`import { build, tools } from './lib';
    const a = build, b = a(1), c = b, d = tools.config.port, e = 1, f = window;
    let g; g = await build();`);
  const make = { file: 'lib/make.ts', name: 'make' };
  expect(Object.fromEntries(variables.map(({ name, origin }) => [name, origin]))).toEqual({
    a: make,
    b: make,
    c: { file: 'main.ts', name: 'b' },
    d: { file: 'lib/make.ts', name: 'config' },
    g: make,
  });
});

test('imports have their targets, and re-exports their origins', async () => {
  const { imports, exports } = await detailsOfMain("export { build } from './lib'; import './no';");
  expect(imports.map((item) => item.to)).toEqual(['lib/index.ts', null]);
  expect(exports[0].origin).toEqual({ file: 'lib/make.ts', name: 'make' });
});

test("a workspace's jobs follow its files and its settings", async () => {
  const workspace = await scanFiles({ 'b.ts': "enqueue('b'); send('c')", 'a.ts': "addJob('a')" });
  async function workersAfter(file, text) {
    workspace.setText(`${ROOT}/${file}`, text);
    await workspace.settled();
    return (await jobsOf(workspace)).map((job) => `${job.file} ${job.worker}`);
  }
  expect(await workersAfter('c.ts', '')).toEqual(['a.ts a', 'b.ts b']);
  expect(await workersAfter('a.ts', "addJob('z')")).toEqual(['a.ts z', 'b.ts b']);
  const settings = '{ "jobs": { "calleeSubstrings": ["send"] } }';
  expect(await workersAfter('importscope.json', settings)).toEqual(['b.ts c']);
});
