import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { describe, expect, it } from 'vitest';
import { CLI, runCli } from '../support/cli';
import { makeFolder } from '../support/folder';
import { numberedFiles } from '../support/workspace';

const root = makeFolder({
  'package.json': '{ "dependencies": { "left-pad": "1" } }',
  'src/a.ts': "import { b } from './b';\nimport type * as fs from 'fs';\nimport './gone';",
  'src/b.ts': "import 'left-pad/x';\nimport './b.css';\nexport const b = 1;",
  'src/b.css': '',
  'src/jobs.ts': "queue.enqueue(workers.email, { type: 'welcome' });",
});

const graph = async (...flags) => (await runCli(['graph', root, ...flags])).stdout;

describe('graph', () => {
  it('prints sorted modules and edges', async () => {
    const { version, modules, edges } = JSON.parse(await graph());
    expect(version).toBe(1);
    expect(modules).toEqual([
      { id: 'node:fs', kind: 'builtin' },
      { id: 'npm:left-pad', kind: 'package' },
      { id: 'src/a.ts', kind: 'source' },
      { id: 'src/b.css', kind: 'asset' },
      { id: 'src/b.ts', kind: 'source' },
      { id: 'src/jobs.ts', kind: 'source' },
    ]);
    expect(edges[0]).toEqual({
      ...{ from: 'src/a.ts', to: 'src/b.ts', specifier: './b', kind: 'import' },
      ...{ typeOnly: false, names: ['b'], line: 1, column: 19 },
    });
    expect(edges.slice(1)).toMatchObject([
      { to: 'node:fs', typeOnly: true, names: ['*'] },
      { to: null, kind: 'side-effect' },
      { to: 'npm:left-pad' },
      { to: 'src/b.css' },
    ]);
  });

  it('gives the same items as lines of JSON, with jobs on request', async () => {
    const { modules, edges, jobs } = JSON.parse(await graph('--jobs'));
    const lines = (await graph('--jobs', '--format', 'ndjson')).trimEnd().split('\n');
    const typed = (type, items) => items.map((item) => ({ type, ...item }));
    expect(jobs).toMatchObject([{ file: 'src/jobs.ts', worker: 'email', jobType: 'welcome' }]);
    expect(lines.map((line) => JSON.parse(line))).toEqual([
      ...typed('module', modules),
      ...typed('edge', edges),
      ...typed('job', jobs),
    ]);
  });

  it.each(['src/b.ts', `${root}/src/b.ts`])('starts from --entry %s', async (entry) => {
    const { modules } = JSON.parse(await graph('--entry', entry));
    expect(modules.map(({ id }) => id)).toEqual(['npm:left-pad', 'src/b.css', 'src/b.ts']);
  });

  it('prints an empty graph for an empty folder', async () => {
    const { stdout } = await runCli(['graph', makeFolder()]);
    expect(JSON.parse(stdout)).toEqual({ version: 1, modules: [], edges: [] });
  });

  it('says on stderr that a file could not be read', async () => {
    const result = await runCli(['graph', makeFolder({ 'a.ts': Buffer.alloc(100) })]);
    expect(result).toMatchObject({ status: 0, stderr: expect.stringContaining('(a.ts)') });
  });

  it('says nothing of a broken file that is only read as text, as check does not', async () => {
    const root = makeFolder({ 'a.ts': "import text from './b.ts?raw';", 'b.ts': 'export }' });
    expect(await runCli(['graph', root])).toMatchObject({ status: 0, stderr: '' });
  });

  it('ends quietly when its reader goes away', async () => {
    const many = makeFolder(numberedFiles(500, () => "import './f0';\n".repeat(20)));
    const child = spawn(process.execPath, [CLI, 'graph', many, '--no-cache']);
    child.stdout.once('data', () => child.stdout.destroy());
    const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, 'exit')]);
    expect({ stderr, status }).toEqual({ stderr: '', status: 0 });
  });
});

describe('a wrong call', () => {
  it.each([
    [[], 'Name a command'],
    [['grph'], "Unknown command 'grph'"],
    [['graph', '--formt', 'dot'], "'--formt'"],
    [['graph', '--format'], '--format'],
    [['graph', '--format', 'xml'], "cannot be 'xml'"],
    [['graph', '--format', 'dot', '--collapse', 'x'], "not 'x'"],
    [['graph', '--collapse', '1'], '--collapse needs'],
    [['graph', 'nowhere'], "no folder at 'nowhere'"],
    [['graph', 'src/a.ts'], 'is not a folder'],
    [['graph', '.', 'src'], "Unexpected argument 'src'"],
    [['graph', '--entry', 'src/c.ts'], "no file at 'src/c.ts'"],
    [['graph', '--entry', 'src/b.css'], 'JavaScript or TypeScript'],
    [['lsp'], '--stdio'],
  ])('%j exits with 2 and one line', async (args, cause) => {
    const { status, stdout, stderr } = await runCli(args, { cwd: root });
    expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
    expect(stderr).toContain(cause);
    expect(stderr).toMatch(/^importscope: .*\n$/);
  });
});

it.each(['check', 'graph', 'why', 'affected', 'inspect', 'lsp'])('explains %s', async (name) => {
  const [overview, own] = await Promise.all([runCli(['--help']), runCli([name, '--help'])]);
  expect(overview.stdout).toContain(`\n  ${name} `);
  expect(own).toMatchObject({ status: 0, stdout: expect.stringContaining(`importscope ${name}`) });
});
