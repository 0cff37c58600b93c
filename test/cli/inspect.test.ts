import { expect, test } from 'vitest';
import { detailsOf } from '../../server/src/workspace/file-details';
import { DiskHost } from '../../server/src/workspace/disk-host';
import { Workspace } from '../../server/src/workspace/workspace';
import { runCli } from '../support/cli';
import { makeFolder } from '../support/folder';

const cwd = makeFolder({
  'importscope.json': '{ "jobs": { "jobTypeProperty": "name" } }',
  'src/main.ts': `\uFEFFimport { enqueue as add } from './lib';
export const send = async () => {
  const job = add('\x1b[2J', { name: 'welcome' });
  queue.enqueue('email', { name: 'digest' });
};
import(page);
`,
  'src/lib/index.ts': "export { enqueue } from './queue'; export { other } from './other';",
  'src/lib/queue.ts': 'export function enqueue() {}',
  'src/lib/other.ts': 'export const other = 1;',
  'src/empty.ts': '',
  'src/icon.ts': "import 'icons/star'; import './gone';",
  'types/icons.d.ts': "declare module 'icons/*';",
  'src/binary.ts': Buffer.from([0, 255, 0, 1]),
  'notes.md': '',
});

test('prints the facts for reading', async () => {
  const { status, stdout } = await runCli(['inspect', 'src/main.ts'], { cwd });
  expect(status).toBe(0);
  expect(stdout).toMatchInlineSnapshot(`
    "src/main.ts

    Imports (1)
      1:32  import './lib'  enqueue as add  → src/lib/index.ts

    Exports (1)
      2:14  const send = async () => { const job = add('\\x1b[2J', { name: 'welcome' });…  uses add, queue

    Variables (2)
      2:14  const send = function
      3:9   const job = add("\\u001b[2J", {name: "welcome"})  in send  → src/lib/queue.ts (enqueue)

    Functions (1)
      2:21  send  (async arrow)

    Calls (2)
      3:15  add()  in send  → src/lib/queue.ts (enqueue)
      4:3   queue.enqueue()  in send

    Jobs (1)
      4:3  queue.enqueue()  in send  worker: email  type: digest  (calleeSubstrings: enqueue)

    Issues (1)
      6:8  The specifier is computed, so the graph cannot show what it loads
    "
  `);
});

test.each([
  ['src/main.ts', { variables: [{}, { origin: { file: 'src/lib/queue.ts', name: 'enqueue' } }] }],
  ['src/icon.ts', { imports: [{ to: 'virtual:icons/star' }, { to: null }] }],
  ['src/empty.ts', { imports: [], exports: [], variables: [], functions: [], calls: [], jobs: [] }],
  [
    'src/binary.ts',
    { issues: [{ kind: 'unreadable', message: expect.stringContaining('binary') }] },
  ],
])('gives %s as JSON', async (file, expected) => {
  const { status, stdout } = await runCli(['inspect', `./${file}`, '--format', 'json'], { cwd });
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({ version: 1, file, ...expected });
});

test('needs only the file and the way to the names that it uses', async () => {
  const workspace = new Workspace({ root: cwd, host: new DiskHost() });
  await detailsOf(workspace, `${cwd}/src/main.ts`);
  const read = Array.from(workspace.graph.modules(), ({ path }) => workspace.graph.idOf(path));
  expect(read).toEqual(['src/main.ts', 'src/lib/index.ts', 'src/lib/queue.ts']);
});

test.each([
  [[], 'Name a file'],
  [['nowhere.ts'], 'no file'],
  [['src'], 'not a file'],
  [['notes.md'], 'not source code'],
  [['src/main.ts', '--format', 'xml'], '--format'],
])('refuses %j in one line', async (args, cause) => {
  const { status, stdout, stderr } = await runCli(['inspect', ...args], { cwd });
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr.trimEnd().split('\n')).toEqual([expect.stringContaining(cause)]);
});
