import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { expect, it } from 'vitest';
import { runCli } from '../support/cli';
import { makeFolder } from '../support/folder';
import { numberedFiles } from '../support/workspace';

/** A problem that must still be found beside each bad input. */
const WITNESS = { 'witness.ts': "import './nowhere';" };

const SMALL_HEAP = ['--max-old-space-size=256'];

async function problemsIn(root) {
  const args = ['check', '--format', 'json', '--no-cache'];
  const result = await runCli(args, { cwd: root, nodeArgs: SMALL_HEAP });
  expect(result).toMatchObject({ status: 1, stderr: '' });
  const { problems } = JSON.parse(result.stdout);
  const errors = problems.filter(({ severity }) => severity === 'error');
  expect(errors).toMatchObject([{ rule: 'unresolved-import', file: 'witness.ts' }]);
  return problems.filter(({ rule }) => rule === 'unreadable-file');
}

const named = (file, cause) => ({ file, message: expect.stringMatching(cause) });
const binary = Buffer.from(Array.from({ length: 5000 }, (_, index) => (index * 37) % 256));

it.each([
  ['a file over 10 MB', 'big.ts', '// x\n'.repeat(2_200_000), /too large.*maxFileSizeMB/],
  ['binary data', 'video.ts', binary, /binary/],
  ['UTF-16 with no mark', 'wide.ts', Buffer.from('export const a = 1;', 'utf16le'), /UTF-16/],
  ['a tsconfig that extends itself', 'tsconfig.json', '{ "extends": "./tsconfig.json" }', /extend/],
  ['a broken package.json', 'package.json', '{ "name": ', /JSON/],
])('names %s', async (_, file, content, cause) => {
  const root = makeFolder({ ...WITNESS, [file]: content });
  expect(await problemsIn(root)).toMatchObject([named(file, cause)]);
});

it('names links that lead nowhere, and passes over a loop of folders', async () => {
  const links = { 'a.ts': 'b.ts', 'b.ts': 'a.ts', 'c.ts': 'gone.ts', 'src/up': '..' };
  expect(await problemsIn(makeFolder(WITNESS, links))).toMatchObject([
    named('a.ts', /back to itself/),
    named('b.ts', /back to itself/),
    named('c.ts', /link to nothing/),
  ]);
});

it('names a pipe, as a source or as a config, without opening it', async () => {
  const root = makeFolder({ ...WITNESS, 'user.ts': "import { a } from './pipe';" });
  execFileSync('mkfifo', [path.join(root, 'pipe.ts'), path.join(root, 'tsconfig.json')]);
  expect(await problemsIn(root)).toMatchObject([
    named('pipe.ts', /named pipe/),
    named('tsconfig.json', /named pipe/),
  ]);
});

it('reads a larger file when the settings allow it', async () => {
  const files = {
    'big.ts': '// x\n'.repeat(2_200_000),
    'importscope.json': '{"maxFileSizeMB":20}',
  };
  expect(await problemsIn(makeFolder({ ...WITNESS, ...files }))).toEqual([]);
});

it('reads or names 100,000 nested brackets', async () => {
  const nested = `export const a = ${'['.repeat(100_000)}require('fs')${']'.repeat(100_000)};`;
  const problems = await problemsIn(makeFolder({ ...WITNESS, 'deep.ts': nested }));
  expect(
    problems.filter(({ file, message }) => file !== 'deep.ts' || !/nest/.test(message)),
  ).toEqual([]);
});

it('reads a minified bundle of 9 MB that is part of a cycle', async () => {
  const piece = (n) =>
    `function f${n}(a,b){return a/b>1?[a,b,{c:\`\${a}\`}]:/[/"]/.test(b)&&f0(b,z)}`;
  const body = Array.from({ length: 120_000 }, (_, number) => piece(number)).join('');
  const root = makeFolder({
    ...WITNESS,
    'package.json': '{ "private": true, "type": "module", "main": "main.js" }',
    'main.js': "import { f0 } from './bundle.js';\nexport const z = () => f0;",
    'bundle.js': `import{z}from"./main.js";${body}export{f0};`,
  });
  expect(await problemsIn(root)).toEqual([]);

  const args = ['inspect', 'bundle.js', '--format', 'json'];
  const { stdout } = await runCli(args, { cwd: root, nodeArgs: SMALL_HEAP });
  expect(JSON.parse(stdout).issues).toMatchObject([{ message: expect.stringMatching(/large/) }]);
});

it('names a file of 300,000 exports', async () => {
  const lines = Array.from({ length: 300_000 }, (_, number) => `export const a${number}=1;`);
  const root = makeFolder({ ...WITNESS, 'many.ts': lines.join('\n') });
  expect(await problemsIn(root)).toMatchObject([named('many.ts', /too large/)]);
});

it('follows a chain of 10,000 `export *`', async () => {
  const link = (number) => `export * from './f${number + 1}';\nexport const v${number} = 1;`;
  const root = makeFolder({
    ...WITNESS,
    ...numberedFiles(10_000, link),
    'package.json': '{ "private": true, "main": "main.ts" }',
    'main.ts': "import { end } from './src/f0';\nend();",
    'src/f10000.ts': 'export function end() {}',
  });
  expect(await problemsIn(root)).toEqual([]);
});

const RUNAWAY_GLOB = `${'*a'.repeat(20)}*b`;
const LONG_NAME = 'a'.repeat(60);

it.each([
  ['tsconfig.json', JSON.stringify({ include: [RUNAWAY_GLOB] })],
  ['pnpm-workspace.yaml', `packages: ['${RUNAWAY_GLOB}']`],
  ['pages.ts', `import.meta.glob('./${RUNAWAY_GLOB}');`],
  ['jest.config.json', JSON.stringify({ moduleNameMapper: { '^(a+)+$': './b' } })],
  [
    'vite.config.js',
    'export default { resolve: { alias: [{ find: /^(a+)+$/, replacement: "./b" }] } };',
  ],
])('gives up a runaway pattern in %s', async (file, content) => {
  // Only a name that leads nowhere is tried against every kind of pattern.
  const root = makeFolder({
    ...WITNESS,
    'package.json': '{ "private": true }',
    [`${LONG_NAME}/index.ts`]: `import '${LONG_NAME}-b'; // importscope-ignore unresolved-import`,
    [`${LONG_NAME}.ts`]: '',
    [file]: content,
  });
  expect(await problemsIn(root)).toEqual([]);
});
