import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { applied, placesOf, start, startCancelled, textIn } from './start';

const PUBLISH = 'textDocument/publishDiagnostics';

const PROJECT = {
  'package.json': '{ "name": "app", "main": "main.ts" }',
  'main.ts': "import { one } from './barrel';\nimport './broken';\nconsole.log(one);",
  'barrel.ts': "export * from './lib';",
  'lib.ts': 'export const one = 1;\nexport const idle = 2;\n',
  'broken.ts': "import './gone';",
};

const RING = {
  'a.js': "import './b.js';",
  'b.js': "import './c.js';",
  'c.js': "import './a.js';",
};

function publishedFor(client, file) {
  return client.all(PUBLISH).filter(({ uri }) => uri === client.uri(file));
}

describe('diagnostics', () => {
  test('come for closed files, with a code, a tag and a link to the rule', async () => {
    const client = await start(PROJECT);
    const [broken] = await client.diagnosed('broken.ts', 'unresolved-import');
    expect(broken).toMatchObject({ severity: 1, source: 'importscope' });
    expect(textIn(client, 'broken.ts', broken.range)).toBe("'./gone'");
    const link = new URL(broken.codeDescription.href);
    expect(link.hash).toBe('#unresolved-import');
    expect(fs.readFileSync(fileURLToPath(link), 'utf8')).toMatch(/^#+ `?unresolved-import`?$/m);

    const [idle] = await client.diagnosed('lib.ts', 'unused-export');
    expect(idle).toMatchObject({ severity: 4, tags: [1] });
  });

  test('an unsaved edit reaches a closed importer through a barrel, and no other file', async () => {
    const client = await start(PROJECT);
    await client.diagnosed('broken.ts', 'unresolved-import');
    client.open('lib.ts');
    client.replace('lib.ts', 'one', 'uno');
    const [missing] = await client.diagnosed('main.ts', 'missing-export');
    expect(textIn(client, 'main.ts', missing.range)).toBe('one');
    await client.diagnosed('lib.ts', 'unused-export', 2);

    client.close('lib.ts');
    await client.diagnosed('lib.ts', 'unused-export', 1);
    expect(client.diagnostics('main.ts')).toEqual([]);
    expect(publishedFor(client, 'broken.ts')).toHaveLength(1);
  });

  test('closed importers are told without the whole check', async () => {
    const client = await start(PROJECT);
    await client.diagnosed('lib.ts', 'unused-export');
    client.open('lib.ts');
    for (const [from, to, amount] of [
      ['one', 'uno', 1],
      ['uno', 'one', 0],
    ]) {
      client.replace('lib.ts', from, to);
      // Typing on keeps the whole check away.
      const typing = setInterval(() => client.replace('lib.ts', '\n', ' \n'), 20);
      await client
        .diagnosed('main.ts', 'missing-export', amount)
        .finally(() => clearInterval(typing));
    }
  });

  test('a problem of the whole workspace moves with its text and never blinks', async () => {
    const client = await start(PROJECT);
    client.open('lib.ts');
    await client.diagnosed('lib.ts', 'unused-export');
    const before = publishedFor(client, 'lib.ts').length;
    client.replace(
      'lib.ts',
      'export const one',
      "import './gone';\nexport const extra = 0;\nexport const one",
    );
    await client.diagnosed('lib.ts', 'unused-export', 2);

    const since = publishedFor(client, 'lib.ts').slice(before);
    expect(since.length).toBeGreaterThan(0);
    for (const { diagnostics, version } of since) {
      expect(version).toBe(client.version);
      expect(diagnostics.map(({ range }) => textIn(client, 'lib.ts', range))).toContain('idle');
    }
  });

  test('an open file hears that it is clean', async () => {
    const client = await start({ 'a.ts': '', 'package.json': '{ "main": "a.ts" }' });
    client.open('a.ts');
    expect(await client.until(() => client.diagnostics('a.ts'))).toEqual([]);
  });

  test('an open file needs no scan for its own problems', async () => {
    const client = await startCancelled(PROJECT);
    client.open('main.ts', "import { none } from './barrel';");
    await client.diagnosed('main.ts', 'missing-export');
    expect(client.all('importscope/status').at(-1).roots[0].state).toBe('cancelled');
  });

  test('an import that an ambient declaration answers is never flagged', async () => {
    const client = await start({
      'a.ts': "import 'made:up';",
      'z.d.ts': "declare module 'made:up';",
    });
    client.open('a.ts');
    await client.scanned();
    await client.until(() => client.diagnostics('a.ts'));
    const codes = client
      .all(PUBLISH)
      .flatMap(({ diagnostics }) => diagnostics.map(({ code }) => code));
    expect(codes).not.toContain('unresolved-import');
  });

  test('a cycle is one entry among closed files, and shows at each import of an open one', async () => {
    const client = await start(RING);
    await client.diagnosed('a.js', 'import-cycle');
    expect(client.diagnostics('b.js')).toBeUndefined();

    client.open('a.js');
    await client.diagnosed('b.js', 'import-cycle');
    const [own] = await client.diagnosed('a.js', 'import-cycle');
    const steps = placesOf(
      client,
      own.relatedInformation.map(({ location }) => location),
    );
    expect(steps).toEqual(expect.arrayContaining(["b.js:1: './c.js'", "c.js:1: './a.js'"]));
    expect(client.diagnostics('c.js')?.map(({ code }) => code) ?? []).not.toContain('import-cycle');

    client.close('a.js');
    await client.diagnosed('b.js', 'import-cycle', 0);
  });

  test('an unsaved config counts', async () => {
    const client = await start({ ...PROJECT, 'importscope.json': '{}' });
    await client.diagnosed('broken.ts', 'unresolved-import');
    client.open('importscope.json', '{ "rules": { "unresolved-import": "off" } }');
    await client.diagnosed('broken.ts', 'unresolved-import', 0);
  });

  test.each([
    ['a byte-order mark', "\uFEFFimport './gone';"],
    ['CRLF and a line separator', "// \u2028\r\n/* 😀 */ import './gone';"],
  ])('positions are right after %s', async (_name, text) => {
    const client = await start({ 'a.ts': '' });
    client.open('a.ts', text);
    const [{ range }] = await client.diagnosed('a.ts', 'unresolved-import');
    expect(textIn(client, 'a.ts', range)).toBe("'./gone'");
    expect((await client.at('hover', 'a.ts', "'./gone")).range).toEqual(range);
  });
});

describe('code actions', () => {
  async function actionsFor(client, file, rule) {
    const [diagnostic] = await client.diagnosed(file, rule);
    return client.request('textDocument/codeAction', {
      textDocument: { uri: client.uri(file) },
      range: diagnostic.range,
      context: { diagnostics: [diagnostic] },
    });
  }

  test('a fix edits the unsaved text, and mends the problem', async () => {
    const client = await start(PROJECT);
    client.open('main.ts', "\nimport { onee } from './lib';");
    const actions = await actionsFor(client, 'main.ts', 'missing-export');
    expect(actions.filter(({ command }) => command)).toEqual([]);
    const { 'main.ts': fixed } = applied(client, actions[0].edit);
    expect(fixed).toMatch(/^\nimport { one( as onee)? } from/);
    client.change('main.ts', fixed);
    await client.diagnosed('main.ts', 'missing-export', 0);
  });

  test('a fix can edit the manifest', async () => {
    const client = await start({
      'package.json': '{\n\t"name": "app"\n}\n',
      'node_modules/left/package.json': '{ "name": "left", "version": "1.0.0" }',
      'node_modules/left/index.js': '',
      'index.js': "import 'left';",
    });
    const [add] = await actionsFor(client, 'index.js', 'undeclared-dependency');
    const manifest = JSON.parse(applied(client, add.edit)['package.json']);
    expect(manifest.dependencies).toHaveProperty('left');
  });

  test('a client with views can show the problem in the graph', async () => {
    const client = await start(PROJECT, { initializationOptions: { hasViews: true } });
    const actions = await actionsFor(client, 'broken.ts', 'unresolved-import');
    expect(actions.at(-1).command).toEqual({
      title: 'Show in graph',
      command: 'importscope.showProblemInGraph',
      arguments: [
        { root: client.uri('.'), id: 'broken.ts' },
        { rule: 'unresolved-import', line: 1, column: 8 },
      ],
    });
  });
});
