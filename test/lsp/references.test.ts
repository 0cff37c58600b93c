import { expect, test } from 'vitest';
import { placesOf, start, textIn } from './start';

const PROJECT = {
  'lib.ts': 'export const one = 1;\nexport const two = 2;\nexport default 3;',
  'barrel.ts': "export { one as uno } from './lib';",
  'direct.ts': "import { one } from './lib';\nimport './gone';\nimport 'node:fs';",
  'indirect.ts': "import { uno } from './barrel';",
  'space.ts': "import * as lib from './lib';\nconst one = 0;\nconsole.log(lib.one, one);",
};
const USES = ['barrel.ts:1: one', 'direct.ts:1: one', 'indirect.ts:1: uno', 'space.ts:3: one'];

async function referencesAt(client, file, needle, includeDeclaration = false) {
  const context = { includeDeclaration };
  return placesOf(client, await client.at('references', file, needle, { context }));
}

test('references of an export wait for the scan and go through barrels', async () => {
  const client = await start(PROJECT);
  expect(await referencesAt(client, 'lib.ts', 'one')).toEqual(USES);
  expect(await referencesAt(client, 'lib.ts', 'two')).toEqual([]);
  expect(await referencesAt(client, 'indirect.ts', 'uno', true)).toEqual([
    'lib.ts:1: one',
    ...USES,
  ]);
});

test('references of a specifier are the imports of its target', async () => {
  const client = await start(PROJECT);
  expect(await referencesAt(client, 'direct.ts', './lib')).toEqual([
    'barrel.ts:1: ./lib',
    'direct.ts:1: ./lib',
    'space.ts:1: ./lib',
  ]);
});

test('each specifier with a file behind it is a link', async () => {
  const client = await start(PROJECT);
  const textDocument = { uri: client.uri('direct.ts') };
  const links = await client.request('textDocument/documentLink', { textDocument });
  expect(links.map(({ range, target }) => [textIn(client, 'direct.ts', range), target])).toEqual([
    ['./lib', client.uri('lib.ts')],
  ]);
});

test('lenses count importers once they are turned on', async () => {
  const client = await start(PROJECT, {
    capabilities: { workspace: { codeLens: { refreshSupport: true } } },
    initializationOptions: { hasViews: true },
  });
  const uri = client.uri('lib.ts');
  const lenses = () => client.request('textDocument/codeLens', { textDocument: { uri } });
  expect(await lenses()).toEqual([]);

  client.notify('workspace/didChangeConfiguration', {
    settings: { importscope: { codeLens: true } },
  });
  await client.until(() => client.all('workspace/codeLens/refresh').length);
  const commands = (await lenses()).map(({ command }) => command);
  expect(commands.map(({ title }) => title)).toEqual(['3 importers', '0 importers', '0 importers']);
  expect(commands[0]).toMatchObject({
    command: 'importscope.showImporters',
    arguments: [uri, { line: 1, column: 14 }],
  });
});
