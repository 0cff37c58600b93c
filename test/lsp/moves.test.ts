import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { writeFiles } from '../support/folder';
import { languageServiceOf } from './compiler';
import { applied, start, startCancelled } from './start';

const PROJECT = {
  'tsconfig.json': JSON.stringify({
    compilerOptions: { module: 'preserve', paths: { '@/*': ['./src/*'] } },
    include: ['src'],
  }),
  'src/main.ts': [
    "import { b } from './lib/b.js';",
    'import { b as c } from "@/lib/b";',
    "import './lib';",
    "import logo from './lib/logo.svg?url';",
    "new URL('./lib/b.ts', import.meta.url);",
    "vi.mock('./lib/b');",
  ].join('\n'),
  'src/Card.vue': "<script setup>\nimport { b } from './lib/b';\n</script>",
  'src/lib/index.ts': "export * from './b';",
  'src/lib/b.ts':
    "import '../util';\nimport '../style.css';\nimport 'node:fs';\nexport const b = 1;",
  'src/lib/logo.svg': '<svg />',
  'src/style.css': '',
  'src/util.ts': 'export {};',
  'scripts/build.ts': "import '../src/lib/b';",
};

async function move(client, from, to) {
  const files = [{ oldUri: client.uri(from), newUri: client.uri(to) }];
  return applied(client, await client.request('workspace/willRenameFiles', { files }));
}

describe('moving', () => {
  test("a file rewrites what points to it and what it points to, in each one's style", async () => {
    const client = await start(PROJECT);
    expect(await move(client, 'src/lib/b.ts', 'src/core/deep/bee.ts')).toEqual({
      'src/main.ts': [
        "import { b } from './core/deep/bee.js';",
        'import { b as c } from "@/core/deep/bee";',
        "import './lib';",
        "import logo from './lib/logo.svg?url';",
        "new URL('./core/deep/bee.ts', import.meta.url);",
        "vi.mock('./core/deep/bee');",
      ].join('\n'),
      'src/Card.vue': "<script setup>\nimport { b } from './core/deep/bee';\n</script>",
      'src/lib/index.ts': "export * from '../core/deep/bee';",
      'src/lib/b.ts':
        "import '../../util';\nimport '../../style.css';\nimport 'node:fs';\nexport const b = 1;",
      'scripts/build.ts': "import '../src/core/deep/bee';",
    });
  });

  test('a folder leaves the imports within it alone', async () => {
    const client = await start(PROJECT);
    const texts = await move(client, 'src/lib', 'src/core');
    expect(texts['src/main.ts']).toBe(PROJECT['src/main.ts'].replaceAll('/lib', '/core'));
    expect(Object.keys(texts).sort()).toEqual(['scripts/build.ts', 'src/Card.vue', 'src/main.ts']);
  });

  test('edits unsaved text, and escapes a quote in the new name', async () => {
    const client = await start(PROJECT);
    client.open('src/lib/b.ts', "\n\nimport '../util';");
    expect(await move(client, 'src/util.ts', "src/it's.ts")).toEqual({
      'src/lib/b.ts': "\n\nimport '../it\\'s';",
    });
  });

  test('re-aims patterns, and imports of what is not there yet', async () => {
    const source = (up) =>
      `import.meta.glob('${up}pages/*.ts');\nimport(\`${up}pages/\${name}.ts\`);\nimport '${up}built/api';`;
    const client = await start({ 'a.ts': source('./'), 'pages/one.ts': '', 'pages/two.ts': '' });
    expect(await move(client, 'a.ts', 'src/a.ts')).toEqual({ 'a.ts': source('../') });
    expect(await move(client, 'pages/one.ts', 'one.ts')).toEqual({});
    expect(await move(client, 'pages', 'views')).toEqual({
      'a.ts': source('./').replaceAll('pages', 'views'),
    });
  });

  test('warns when the scan was cancelled', async () => {
    const client = await startCancelled(PROJECT);
    await move(client, 'src/util.ts', 'src/tools.ts');
    expect(client.all('window/showMessage')).toMatchObject([{ type: 2 }]);
  });

  test('a workspace package keeps its name', async () => {
    const client = await start({
      'package.json': '{ "workspaces": ["packages/*"] }',
      'packages/ui/package.json': '{ "name": "ui", "main": "index.js" }',
      'packages/ui/index.js': '',
      'main.js': "import 'ui';",
    });
    expect(await move(client, 'packages/ui', 'packages/kit')).toEqual({});
  });
});

describe("beside VS Code's TypeScript support", () => {
  function startBeside(setting = ['prompt', 'prompt', 'prompt']) {
    return start(PROJECT, {
      capabilities: { workspace: { configuration: true } },
      initializationOptions: { hasBuiltInTypeScript: true },
      replies: { 'workspace/configuration': ({ items }) => (items.length > 1 ? setting : [null]) },
    });
  }

  /** Moves the file on disk with our edits, then makes the compiler's. Gives all the texts. */
  function finishMove(folder, texts, from, to) {
    const [oldPath, newPath] = [from, to].map((name) => path.join(folder, name));
    writeFiles(folder, texts);
    fs.mkdirSync(path.dirname(newPath), { recursive: true });
    fs.renameSync(oldPath, newPath);
    return languageServiceOf(folder).getEditsForFileRename(oldPath, newPath, {}, {});
  }

  const specifiersIn = (text) => [...text.matchAll(/(?<=['"])[.@][^'"]*/g)].map(([found]) => found);

  test.each([
    ['src/lib/b.ts', 'src/core/deep/bee.ts'],
    ['src/lib', 'src/core/lib'],
    ['src/util.ts', 'src/lib/util.ts'],
  ])('%s → %s: together they rewrite each import once', async (from, to) => {
    const alone = await move(await start(PROJECT), from, to);
    const client = await startBeside();
    const ours = await move(client, from, to);
    const theirs = finishMove(client.folder, ours, from, to);
    expect(theirs).not.toEqual([]);

    for (const [file, wanted] of Object.entries(alone)) {
      const movedTo = path.join(client.folder, file.replace(from, to));
      const text = ours[file] ?? PROJECT[file];
      const edited = (theirs.find(({ fileName }) => fileName === movedTo)?.textChanges ?? []).map(
        ({ span }) => text.slice(span.start, span.start + span.length),
      );
      const original = specifiersIn(PROJECT[file]);
      const leftOver = specifiersIn(text).filter((found, n) => found !== specifiersIn(wanted)[n]);
      expect(edited.sort(), file).toEqual(leftOver.sort());
      expect(original).toEqual(expect.arrayContaining(leftOver));
    }
  });

  test('an asset is ours', async () => {
    const texts = await move(await startBeside(), 'src/style.css', 'src/main.css');
    expect(texts['src/lib/b.ts']).toContain("import '../main.css';");
  });

  test.each([[['never', 'prompt', 'prompt']], [['prompt', 'never', 'prompt']]])(
    'all of it is ours where that support is told %j',
    async (setting) => {
      const texts = await move(await startBeside(setting), 'src/util.ts', 'src/tools.ts');
      expect(texts['src/lib/b.ts']).toContain("import '../tools';");
    },
  );
});
