import { expect, test } from 'vitest';
import { start } from './start';

const PROJECT = {
  '.gitignore': 'out',
  'out/built.js': '',
  'secret.txt': '',
  'src/a.ts': "import './b';\nimport './logo.svg';\nimport 'node:fs';",
  'src/b.ts': '',
  'src/c.ts': '',
  'src/logo.svg': '',
};

test('a view gets its slice, and hears when typing changes it', async () => {
  const client = await start(PROJECT);
  const root = client.uri('.');
  const query = { kind: 'focus', id: 'src/b.ts' };
  const view = async () =>
    JSON.stringify(await client.request('importscope/view', { root, query }));
  await client.scanned();
  await client.until(() => client.all('importscope/graphChanged').length);
  expect(await view()).toContain('src/a.ts');
  expect(await view()).not.toContain('src/c.ts');

  const before = client.all('importscope/graphChanged').length;
  client.open('src/c.ts', "import './b';");
  expect(await client.until(() => client.all('importscope/graphChanged')[before])).toEqual({
    root,
  });
  expect(await view()).toContain('src/c.ts');
  await expect(client.request('importscope/view', { root: 'file:///none', query })).rejects.toThrow(
    'file:///none is not an open folder.',
  );
});

test('identify names what is in the graph, and its folders', async () => {
  const client = await start(PROJECT);
  const idOf = async (file) =>
    (await client.request('importscope/identify', { uri: client.uri(file) }))?.id;
  expect(await idOf('src/a.ts')).toBe('src/a.ts');
  expect(await idOf('src/logo.svg')).toBe('src/logo.svg');
  expect(await idOf('src')).toBe('src/');
  for (const stranger of ['secret.txt', 'out', 'src/none.ts', '..']) {
    expect(await idOf(stranger), stranger).toBeUndefined();
  }
});

test('locate gives only what is in the graph', async () => {
  const client = await start(PROJECT);
  await client.scanned();
  const locate = (id, root = client.uri('.')) => client.request('importscope/locate', { root, id });
  expect(await locate('src/b.ts')).toEqual({ uri: client.uri('src/b.ts') });
  expect(await locate('src/logo.svg')).toEqual({ uri: client.uri('src/logo.svg') });
  for (const id of ['secret.txt', 'src/../secret.txt', `${client.folder}/secret.txt`, 'node:fs']) {
    expect(await locate(id), id).toBeNull();
  }
  expect(await locate('b.ts', client.uri('src'))).toBeNull();
});
