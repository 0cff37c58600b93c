import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { writeFiles } from '../support/folder';
import { start } from './start';

const BROKEN = 'unresolved-import';
const WATCHES = { workspace: { didChangeWatchedFiles: { dynamicRegistration: true } } };
const PROJECT = { 'main.ts': "import { a } from './lib/deep/a';" };
const A = { 'lib/deep/a.ts': 'export const a = 1;' };

describe('with a client that does not watch', () => {
  test('files and folders that come, change, move and go are noticed', async () => {
    const client = await start(PROJECT);
    const at = (name) => path.join(client.folder, name);
    await client.diagnosed('main.ts', BROKEN);

    writeFiles(client.folder, A);
    await client.diagnosed('main.ts', BROKEN, 0);
    writeFiles(client.folder, { 'lib/deep/a.ts': "import './gone'; export const b = 1;" });
    await client.diagnosed('main.ts', 'missing-export');
    await client.diagnosed('lib/deep/a.ts', BROKEN);

    fs.renameSync(at('lib'), at('moved'));
    await client.diagnosed('main.ts', BROKEN);
    await client.diagnosed('lib/deep/a.ts', BROKEN, 0);
    await client.diagnosed('moved/deep/a.ts', BROKEN);
    fs.rmSync(at('moved'), { recursive: true });
    await client.diagnosed('moved/deep/a.ts', BROKEN, 0);

    // A folder with an old name is a new folder, and needs a new watch.
    writeFiles(client.folder, A);
    await client.diagnosed('main.ts', BROKEN, 0);
    fs.rmSync(at('lib/deep/a.ts'));
    await client.diagnosed('main.ts', BROKEN);
  });

  test('an edit to a config is noticed', async () => {
    const client = await start({ 'main.ts': "import '#a';", 'package.json': '{}', ...A });
    await client.diagnosed('main.ts', BROKEN);
    writeFiles(client.folder, { 'package.json': '{ "imports": { "#a": "./lib/deep/a.ts" } }' });
    await client.diagnosed('main.ts', BROKEN, 0);
  });

  test('an install is noticed', async () => {
    const client = await start({
      'package.json': '{}',
      'node_modules/@other/one/package.json': '{}',
      'main.ts': "import '@scope/left';",
    });
    await client.diagnosed('main.ts', BROKEN);
    writeFiles(client.folder, {
      'node_modules/@scope/left/package.json': '{ "version": "4.5.6" }',
      'node_modules/@scope/left/index.js': '',
    });
    await client.diagnosed('main.ts', BROKEN, 0);
    expect(await client.hover('main.ts', '@scope')).toContain('4.5.6');
  });
});

describe('with a client that watches', () => {
  test('one event for a folder stands for all within it', async () => {
    const replies = { 'client/registerCapability': () => null };
    const client = await start({ ...PROJECT, ...A }, { capabilities: WATCHES, replies });
    await client.scanned();
    expect(client.all('client/registerCapability')[0].registrations[0].method).toBe(
      'workspace/didChangeWatchedFiles',
    );
    fs.rmSync(path.join(client.folder, 'lib'), { recursive: true });
    client.notify('workspace/didChangeWatchedFiles', {
      changes: [{ uri: client.uri('lib'), type: 3 }],
    });
    expect(await client.hover('main.ts', './lib')).toContain('Not resolved');
    await client.diagnosed('main.ts', BROKEN);
  });

  test('the server takes over if the client refuses', async () => {
    const replies = { 'client/registerCapability': () => Promise.reject(new Error('No.')) };
    const client = await start(PROJECT, { capabilities: WATCHES, replies });
    await client.diagnosed('main.ts', BROKEN);
    writeFiles(client.folder, A);
    await client.diagnosed('main.ts', BROKEN, 0);
  });

  test('a branch switch settles with few redraws', async () => {
    const size = 1000;
    const branch = (name) =>
      Object.fromEntries(
        Array.from({ length: size }, (_, n) => [
          `src/${n % 20}/${n}.ts`,
          `import { ${name} } from '../0/0'; export const ${name}${n || ''} = 1;`,
        ]),
      );
    const client = await start(
      { ...branch('one'), 'main.ts': "import { two } from './src/0/0';" },
      { capabilities: WATCHES },
    );
    await client.diagnosed('main.ts', 'missing-export');
    const before = client.received.length;

    writeFiles(client.folder, branch('two'));
    for (const file of Object.keys(branch('two'))) {
      client.notify('workspace/didChangeWatchedFiles', {
        changes: [{ uri: client.uri(file), type: 2 }],
      });
    }
    await client.request('importscope/identify', { uri: client.uri('main.ts') });
    await client.diagnosed('main.ts', 'missing-export', 0);
    const redraws = () =>
      client.received.slice(before).filter(({ method }) => method === 'importscope/graphChanged');
    await client.until(() => redraws().length);
    expect(redraws().length).toBeLessThan(size / 20);
  });
});
