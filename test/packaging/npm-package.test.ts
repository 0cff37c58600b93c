// The package from `npm pack`, installed in an empty project outside the checkout.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { createMessageConnection } from 'vscode-languageserver/node';
import { runProgram } from '../../scripts/support/programs.mjs';
import { makeFolder, writeFiles } from '../support/folder';

const project = makeFolder({
  'package.json': '{ "name": "consumer", "private": true }',
  'src/a.ts': "import { b } from './b';\nb();\n",
  'src/b.ts': 'export function b() {}\n',
});
const command = path.join(project, 'node_modules/.bin/importscope');
const env = { ...process.env, IMPORTSCOPE_CACHE_DIR: makeFolder() };

const output = (program, ...args) =>
  execFileSync(program, args, { cwd: project, env, encoding: 'utf8' });

beforeAll(() => {
  const archives = makeFolder();
  runProgram('npm', ['pack', '--silent', '--ignore-scripts', '--pack-destination', archives]);
  const archive = path.join(archives, fs.readdirSync(archives)[0]);
  runProgram('npm', ['install', '--silent', '--offline', '--no-audit', archive], { cwd: project });
});

test('brings no other package, and no sources or tests', () => {
  const visible = (folder) => fs.readdirSync(folder).filter((name) => !name.startsWith('.'));
  expect(visible(path.join(project, 'node_modules'))).toEqual(['importscope']);
  expect(fs.readdirSync(path.join(project, 'node_modules/importscope')).sort()).toEqual([
    'CHANGELOG.md',
    'LICENSE',
    'README.md',
    'dist',
    'docs',
    'package.json',
    'schemas',
  ]);
});

test('the command prints the graph, and writes the page', () => {
  const { edges } = JSON.parse(output(command, 'graph', '--format', 'json'));
  expect(edges).toMatchObject([{ from: 'src/a.ts', to: 'src/b.ts' }]);
  expect(output(command, 'graph', '--format', 'html')).toContain('src/b.ts');
});

test('the server finds a definition', async () => {
  const server = spawn(command, ['lsp', '--stdio'], { cwd: project, env });
  onTestFinished(() => void server.kill());
  const connection = createMessageConnection(server.stdout, server.stdin);
  connection.listen();

  const rootUri = `file://${project}`;
  await connection.sendRequest('initialize', { processId: null, rootUri, capabilities: {} });
  await connection.sendNotification('initialized', {});
  const definitions = await connection.sendRequest('textDocument/definition', {
    textDocument: { uri: `${rootUri}/src/a.ts` },
    position: { line: 0, character: 9 },
  });
  expect(definitions).toMatchObject([{ uri: `${rootUri}/src/b.ts` }]);

  await connection.sendRequest('shutdown');
  await connection.sendNotification('exit');
  expect(await once(server, 'exit')).toEqual([0, null]);
});

test.each([
  ['module', "import { scan } from 'importscope';"],
  ['module', "import { scan } from 'importscope/scan';"],
  ['commonjs', "const { scan } = require('importscope');"],
  ['commonjs', "const { scan } = require('importscope/scan');"],
])('the library loads in a %s: %s', (type, loading) => {
  const script = `${loading} console.log(scan('import "x";', 'ts').imports[0].specifier);`;
  expect(output(process.execPath, `--input-type=${type}`, '--eval', script)).toBe('x\n');
});

test.each([
  ['nodenext', 'nodenext'],
  ['preserve', 'bundler'],
  ['esnext', 'node10'],
])('the library is typed under %s and %s', (module, moduleResolution) => {
  const compilerOptions = {
    module,
    moduleResolution,
    target: 'es2022',
    strict: true,
    types: [],
    ignoreDeprecations: '6.0',
  };
  writeFiles(project, {
    'typed/tsconfig.json': JSON.stringify({ compilerOptions }),
    'typed/use.mts': `
      import { analyze, patchRefs } from 'importscope';
      import { scan } from 'importscope/scan';
      export const specifiers: string[] = scan('', 'ts').imports.map((one) => one.specifier);
      export const patched: string = patchRefs('', (specifier) => specifier);
      export const rules: string[] = (await analyze('.')).problems.map(({ rule }) => rule);
      // @ts-expect-error: no such language
      scan('', 'cobol');
    `,
  });
  onTestFinished(() => fs.rmSync(path.join(project, 'typed'), { recursive: true }));
  const tsc = path.resolve('node_modules/typescript/bin/tsc');
  expect(output(process.execPath, tsc, '--noEmit', '-p', 'typed')).toBe('');
});
