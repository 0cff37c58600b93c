import { describe, expect, test } from 'vitest';
import { MARKDOWN, start, startCancelled, textIn } from './start';

const PROJECT = {
  'package.json': '{\n  "dependencies": {\n    "left": "^1.2.0",\n    "absent": "2"\n  }\n}',
  'node_modules/left/package.json': '{ "name": "left", "version": "1.2.3", "types": "a.d.ts" }',
  'node_modules/left/index.js': 'exports.pad = () => {};',
  'node_modules/left/a.d.ts': "export * from './b';",
  'node_modules/left/b.d.ts': 'export declare function pad(text: string): string;',
  'src/main.ts': [
    "import { sum, limit } from './lib';",
    "import * as lib from './lib';",
    "import { pad } from 'left';",
    "import 'absent';",
    "import 'node:fs';",
    "import './nowhere';",
    'const cap = limit;',
    'const ceiling = cap;',
    'sum(ceiling, lib.limit);',
    'function other(sum) { return sum; }',
  ].join('\n'),
  'src/lib/index.ts': "export * from './math';",
  'src/lib/math.ts': [
    "import './deep';",
    'export function sum(',
    '  a: number,',
    '  b: number,',
    '): number {',
    '  return a + b;',
    '}',
    'export const limit = 42;',
    'export const idle = 0;',
  ].join('\n'),
  'src/lib/deep.ts': "import 'left';",
};

async function scannedProject(options?) {
  const client = await start(PROJECT, options);
  await client.scanned();
  return client;
}

describe('on a specifier', () => {
  test('gives the target, its exports and what it pulls in', async () => {
    const client = await scannedProject();
    const { contents, range } = await client.at('hover', 'src/main.ts', './lib');
    expect(contents.kind).toBe('plaintext');
    const [target, reason, ...rest] = contents.value.split('\n\n');
    expect(target).toBe('src/lib/index.ts');
    expect(reason).toMatch(/relative/i);
    expect(rest).toEqual([
      'Exports 3 names: sum, limit, idle',
      'Pulls in 2 other files and 1 package.',
    ]);
    expect(textIn(client, 'src/main.ts', range)).toBe("'./lib'");
  });

  test("gives a package's version, its exports and the line that declares it", async () => {
    const client = await scannedProject({ capabilities: MARKDOWN });
    const hover = await client.hover('src/main.ts', 'left');
    expect(hover).toContain('**left** 1.2.3');
    expect(hover).toContain(
      `Declared as \`^1.2.0\` in dependencies of [\`package.json\`](${client.uri('package.json')}#L3,5)`,
    );
    expect(hover).toContain('Exports 1 name: `pad`');
    expect(await client.hover('src/main.ts', 'absent')).toContain('**absent** (not installed)');
  });

  test('names a built-in, and says what was tried for a broken import', async () => {
    const client = await scannedProject();
    expect(await client.hover('src/main.ts', 'node:fs')).toMatch(/^node:fs\n/);
    const hover = await client.hover('src/main.ts', './nowhere');
    expect(hover).toMatch(/^Not resolved\./);
    expect(hover).toMatch(/Tried:.*src\/nowhere/s);
  });
});

describe('on a name', () => {
  test('gives the head of its declaration, its file and the barrels', async () => {
    const client = await scannedProject();
    expect(await client.hover('src/main.ts', 'sum')).toBe(
      [
        'export function sum(\n  a: number,\n  b: number,\n): number',
        'Declared in src/lib/math.ts',
        'Through src/lib/index.ts',
      ].join('\n\n'),
    );
  });

  test('goes on into an installed package', async () => {
    const client = await scannedProject();
    const hover = await client.hover('src/main.ts', 'pad');
    expect(hover).toContain('export declare function pad(text: string): string;');
    expect(hover).toContain('Declared in node_modules/left/b.d.ts');
  });

  test('follows a variable to its origin and the value there', async () => {
    const client = await scannedProject();
    const hover = await client.hover('src/main.ts', 'ceiling', 1);
    expect(hover).toContain('ceiling ← cap ← limit, imported from ./lib');
    expect(hover).toContain('export const limit = 42;\n\nDeclared in src/lib/math.ts');
  });

  test("reads a namespace's member, and is silent on a name that shadows an import", async () => {
    const client = await scannedProject();
    expect(await client.hover('src/main.ts', 'limit);')).toContain('export const limit = 42;');
    expect(await client.hover('src/main.ts', 'sum; }')).toBeUndefined();
  });
});

describe('on an export', () => {
  test('links to each importer and barrel', async () => {
    const client = await scannedProject({ capabilities: MARKDOWN });
    const hover = await client.hover('src/lib/math.ts', 'sum');
    expect(hover).toContain('`sum` is imported by **1 file**.');
    expect(hover).toContain(`- [\`src/main.ts\`](${client.uri('src/main.ts')}#L1,10)`);
    expect(await client.hover('src/lib/math.ts', 'idle')).toContain('imported by **no file**.');
  });

  test('says when its figures are partial', async () => {
    const client = await startCancelled({
      ...PROJECT,
      'src/lib/deep.ts': "import '../../chain/0';",
    });
    expect(await client.hover('src/lib/math.ts', 'sum')).toContain(
      'so far. The scan was cancelled.',
    );
    expect(await client.hover('src/main.ts', './lib')).toContain('so far. The scan was cancelled.');
  });
});

test('names stay text', async () => {
  const name = '[x](y) <b>`*z*`';
  const client = await start(
    {
      'main.ts': `import { fence } from './${name}';`,
      [`${name}.ts`]: 'export const fence = "```";\nexport { fence as "![i](http://h/i.png)" };',
    },
    { capabilities: MARKDOWN },
  );
  const [link, , exports] = (await client.hover('main.ts', './')).split('\n\n');
  expect(link).toMatch(/^\[\\\[x\\\]\(y\) \\<b\\>\\`\\\*z\\\*\\`\.ts\]\(file:[^\s()<>`]+\)$/);
  expect(exports).toContain('!\\[i\\](http\\://h/i.png)');
  expect(await client.hover('main.ts', 'fence')).toMatch(/^````typescript\n.*"```";\n````\n/);
});
