import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { makeFolder, writeFiles } from '../support/folder';
import { uriOf } from '../support/lsp-client.mjs';
import { placesOf, start } from './start';

const BROKEN = 'unresolved-import';

const TWO = {
  'one/a.ts': "import { b } from '../two/b';\nimport './gone';",
  'two/b.ts': "export const b = 1;\nimport './gone';",
};

function foldersIn(folder, ...names) {
  return names.map((name) => ({ uri: uriOf(path.join(folder, name)), name }));
}

function startOn(files, ...names) {
  const folder = makeFolder(files);
  return start(folder, { rootUri: null, workspaceFolders: foldersIn(folder, ...names) });
}

function changeFolders(client, added, removed) {
  const event = {
    added: foldersIn(client.folder, ...added),
    removed: foldersIn(client.folder, ...removed),
  };
  client.notify('workspace/didChangeWorkspaceFolders', { event });
}

const rootNames = (client) =>
  client
    .all('importscope/status')
    .at(-1)
    .roots.map(({ name }) => name);

describe('several folders', () => {
  test("see each other's unsaved text and importers", async () => {
    const client = await startOn(TWO, 'one', 'two');
    const references = await client.at('references', 'two/b.ts', 'b', { context: {} });
    expect(placesOf(client, references)).toEqual(['one/a.ts:1: b']);
    client.open('two/b.ts', 'export const c = 1;');
    await client.diagnosed('one/a.ts', 'missing-export');
  });

  test('come and go with their diagnostics', async () => {
    const client = await startOn(TWO, 'one');
    await client.diagnosed('one/a.ts', BROKEN);
    expect(client.diagnostics('two/b.ts')).toBeUndefined();
    changeFolders(client, ['two'], ['one']);
    await client.diagnosed('two/b.ts', BROKEN);
    await client.diagnosed('one/a.ts', BROKEN, 0);
    expect(rootNames(client)).toEqual(['two']);
  });

  test('a nested one is part of the outer, and stands alone when that goes', async () => {
    const client = await startOn(TWO, 'two', '.');
    await client.diagnosed('two/b.ts', BROKEN);
    expect(rootNames(client)).toEqual(['.']);
    changeFolders(client, [], ['.']);
    await client.diagnosed('one/a.ts', BROKEN, 0);
    await client.until(() => rootNames(client).join() === 'two');
    await client.scanned();
    await client.diagnosed('two/b.ts', BROKEN);
  });

  test('a nested one with settings of its own follows them', async () => {
    const settings = { 'two/importscope.json': `{ "rules": { "${BROKEN}": "warning" } }` };
    const client = await startOn({ ...TWO, ...settings }, '.', 'two');
    expect(await client.diagnosed('one/a.ts', BROKEN)).toMatchObject([{ severity: 1 }]);
    expect(await client.diagnosed('two/b.ts', BROKEN)).toMatchObject([{ severity: 2 }]);
  });
});

describe('with no folder', () => {
  test('an open file gets definitions and its own problems, which go when it closes', async () => {
    const client = await start(TWO, { rootUri: null });
    client.open('one/a.ts');
    expect(placesOf(client, await client.at('definition', 'one/a.ts', 'b'))).toEqual([
      'two/b.ts:1: b',
    ]);
    await client.diagnosed('one/a.ts', BROKEN);

    writeFiles(client.folder, { 'two/b.ts': 'export {};' });
    await client.diagnosed('one/a.ts', 'missing-export');
    client.close('one/a.ts');
    await client.until(() => client.diagnostics('one/a.ts').length === 0);
    expect(client.diagnostics('two/b.ts')).toBeUndefined();
  });

  test('a cycle through an open file is found', async () => {
    const client = await start(
      { 'a.js': "import './b.js';", 'b.js': "import './a.js';" },
      { rootUri: null },
    );
    client.open('a.js');
    await client.diagnosed('a.js', 'import-cycle');
    expect(client.diagnostics('a.js')).toHaveLength(1);
  });
});

test('an untitled document resolves from the folder, and is no part of its graph', async () => {
  const client = await start({ 'b.ts': 'export const b = 1;' });
  const untitled = 'untitled:Untitled-1';
  client.open(untitled, "import { b, c } from './b';\nimport './elsewhere';", 'typescript');
  expect(placesOf(client, await client.at('definition', untitled, 'b,'))).toEqual(['b.ts:1: b']);
  await client.diagnosed(untitled, 'missing-export');
  expect(client.diagnostics(untitled)).toHaveLength(1);
  const located = { root: client.uri('.'), id: 'b.ts' };
  expect(await client.request('importscope/identify', { uri: client.uri('b.ts') })).toEqual(
    located,
  );

  const node = await client.request('importscope/identify', { uri: untitled });
  expect(await client.request('importscope/locate', node)).toEqual({ uri: untitled });
  client.close(untitled);
  await client.diagnosed(untitled, 'missing-export', 0);
});

test('an old revision of a file is left alone', async () => {
  const client = await start({ 'a.ts': '' });
  const revision = `git:${client.folder}/a.ts`;
  client.open(revision, "import './gone';");
  expect(await client.hover(revision, './gone')).toBeUndefined();
  await client.scanned();
  expect(client.diagnostics(revision)).toBeUndefined();
});

describe('URIs', () => {
  test('any encoding names the same file, and an open one keeps its own', async () => {
    const client = await start({ 'é @/a.ts': '' });
    const spelled = `file://${client.folder}/%c3%a9%20@/%61.ts`;
    client.open(spelled, "import './gone';");
    await client.diagnosed('é @/a.ts', BROKEN);
    expect(client.all('textDocument/publishDiagnostics').at(-1).uri).toBe(spelled);
    const position = { line: 0, character: 9 };
    const textDocument = { uri: client.uri('é @/a.ts') };
    expect(await client.request('textDocument/hover', { textDocument, position })).not.toBeNull();
  });

  test('a folder opened through a link keeps that name', async () => {
    const files = {
      'real/a.ts': "import { b } from './b';",
      'real/b.ts': "export const b = 1;\nimport './c';",
    };
    const client = await start(path.join(makeFolder(files, { link: 'real' }), 'link'));
    expect(placesOf(client, await client.at('definition', 'a.ts', 'b'))).toEqual(['b.ts:1: b']);
    await client.diagnosed('b.ts', BROKEN);
  });
});
