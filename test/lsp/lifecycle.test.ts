import { fork, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { CancellationTokenSource, LSPErrorCodes } from 'vscode-languageserver';
import { makeFolder } from '../support/folder';
import { LspClient } from '../support/lsp-client.mjs';
import { start } from './start';

const PROJECT = { 'src/a.ts': "import './b';\nimport './gone';", 'src/b.ts': '', 'notes.txt': '' };
const CREATE_PROGRESS = 'window/workDoneProgress/create';

const EVERYTHING = {
  window: { workDoneProgress: true },
  workspace: {
    configuration: true,
    workspaceFolders: true,
    didChangeWatchedFiles: { dynamicRegistration: true },
  },
};

describe('starting', () => {
  test('a bare client is asked nothing', async () => {
    const client = await start(PROJECT, { args: ['dist/cli.js', 'lsp', '--stdio', '--no-cache'] });
    await client.diagnosed('src/a.ts', 'unresolved-import');
    const methods = new Set(client.received.map(({ method }) => method));
    expect([...methods].filter((method) => /^(client|workspace)\/|Progress/.test(method))).toEqual(
      [],
    );
  });

  test('a client that never replies holds nothing up', async () => {
    const client = await start(PROJECT, { capabilities: EVERYTHING });
    await client.diagnosed('src/a.ts', 'unresolved-import');
    expect(client.all('workspace/configuration')).toHaveLength(1);
  });

  test('`rootPath` alone will do, and `initialized` may be left out', async () => {
    const client = new LspClient(makeFolder(PROJECT));
    await client.request('initialize', { rootPath: client.folder, capabilities: {} });
    await client.diagnosed('src/a.ts', 'unresolved-import');
    expect(await client.stop()).toBe(0);
  });
});

describe('ending', () => {
  test('when its input closes', async () => {
    const client = await start(PROJECT);
    await client.scanned();
    client.process.stdin.end();
    expect(await client.exited).toBe(1);
  });

  test("when the client's process dies", async () => {
    const editor = spawn(process.execPath, ['-e', 'process.stdin.resume()']);
    const client = await start(PROJECT, { processId: editor.pid });
    editor.stdin.end();
    expect(await client.exited).toBe(1);
  });

  test('when its IPC channel closes', async () => {
    const server = fork('dist/cli.js', ['lsp', '--node-ipc', '--no-cache'], { execArgv: [] });
    server.send({ jsonrpc: '2.0', id: 1, method: 'initialize', params: { capabilities: {} } });
    const [reply] = await once(server, 'message');
    expect(reply.result.serverInfo.name).toBe('importscope');
    server.disconnect();
    expect(await once(server, 'exit')).toEqual([0, null]);
  });
});

describe('progress', () => {
  const kinds = (client) => client.all('$/progress').map(({ value }) => value.kind);

  test('begins and ends', async () => {
    const replies = { [CREATE_PROGRESS]: () => null };
    const client = await start(PROJECT, { capabilities: EVERYTHING, replies });
    await client.until(() => kinds(client).includes('end'));
    expect(client.all('$/progress')[0].value).toMatchObject({ kind: 'begin', cancellable: true });
    await client.scanned();
    expect(client.all('importscope/status').at(-1).roots).toMatchObject([{ done: 2, waiting: 0 }]);
  });

  test('can be cancelled, as can a request that waits for the scan, which can start again', async () => {
    const files = Array.from({ length: 3000 }, (_, n) => [`${n}.ts`, 'export const a = 1;']);
    const replies = { [CREATE_PROGRESS]: () => null };
    const client = await start(Object.fromEntries(files), { capabilities: EVERYTHING, replies });

    const source = new CancellationTokenSource();
    const params = {
      textDocument: { uri: client.uri('0.ts') },
      position: { line: 0, character: 13 },
    };
    const references = client.request('textDocument/references', params, source.token);
    source.cancel();
    const refusal = expect(references).rejects.toMatchObject({
      code: LSPErrorCodes.RequestCancelled,
    });
    const { token } = await client.until(() => client.all('$/progress')[0]);
    client.notify('window/workDoneProgress/cancel', { token });
    await refusal;
    await client.until(() => kinds(client).includes('end'));
    expect(client.all('importscope/status').at(-1).roots[0].state).toBe('cancelled');

    await client.request('importscope/rescan', {});
    await client.scanned();
    expect(client.all('importscope/status').at(-1).roots[0].done).toBe(3000);
  });
});

describe('settings', () => {
  test('are asked for again when the client says that they changed', async () => {
    let codeLens = false;
    const replies = { 'workspace/configuration': () => [{ codeLens, concurrency: 'many' }] };
    const client = await start(
      { 'a.ts': 'export const a = 1;' },
      { capabilities: EVERYTHING, replies },
    );
    const warnings = () => client.all('window/logMessage').filter(({ type }) => type === 2);
    await client.until(() => warnings().length === 1);
    expect(warnings()[0].message).toBe(
      'The setting importscope.concurrency must be a whole number from 1, not "many".',
    );

    codeLens = true;
    client.notify('workspace/didChangeConfiguration', { settings: null });
    await client.until(() => warnings().length === 2);
    const textDocument = { uri: client.uri('a.ts') };
    expect(await client.request('textDocument/codeLens', { textDocument })).toHaveLength(1);
  });

  test.each([true, false])('cache: %s', async (cache) => {
    const home = makeFolder();
    const client = await start(PROJECT, {
      args: ['dist/cli.js', 'lsp', '--stdio'],
      env: { IMPORTSCOPE_CACHE_DIR: home },
      initializationOptions: { settings: { cache } },
    });
    await client.scanned();
    await client.stop();
    expect(fs.readdirSync(home).length > 0).toBe(cache);
  });
});

test('a failed request is logged with its parameters and stack, and the server goes on', async () => {
  const client = new LspClient(makeFolder(PROJECT));
  await client.initialize();
  await expect(client.request('textDocument/hover', { odd: 1 })).rejects.toThrow('hover failed');
  const logged = client.all('window/logMessage').find(({ type }) => type === 1);
  expect(logged.message).toMatch(/answering hover {"odd":1}: TypeError.*\n\s+at /);
  expect(await client.hover('src/a.ts', './b')).toContain('src/b.ts');
  await client.stop();
});
