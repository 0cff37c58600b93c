import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { makeFolder } from '../support/folder';
import { languageServiceOf } from './compiler';
import { placesOf, start } from './start';

const MAIN = `
import { plain, renamed as local, overloaded, Both, second, space, arrow } from './barrel';
import Named from './named';
import anonymous from './anonymous';
import later from './later';
import * as all from './declarations';
import { Shape } from '@/declarations';
import { pad } from 'left';
export { plain as again } from './declarations';
overloaded(1); arrow(); all.plain; space.plain; new Named(); local;
`;

const PROJECT = {
  'tsconfig.json': JSON.stringify({
    compilerOptions: { module: 'preserve', paths: { '@/*': ['./src/*'] } },
  }),
  'package.json': '{ "dependencies": { "left": "1" } }',
  'node_modules/left/package.json': '{ "name": "left", "version": "1.0.0", "types": "a.d.ts" }',
  'node_modules/left/index.js': '',
  'node_modules/left/a.d.ts': "// Licence\nexport * from './b';\n",
  'node_modules/left/b.d.ts': 'export declare function pad(): string;',
  'src/main.ts': MAIN,
  'src/barrel.ts': "export * from './inner';\nexport * as space from './declarations';",
  'src/inner.ts':
    "export * from './declarations';\nexport { plain as renamed } from './declarations';",
  'src/declarations.ts': `/** Comes before the first token. */
export const plain = 1;
export function overloaded(a: string): void;
export function overloaded(a: number): void;
export function overloaded() {}
export interface Both {}
export const Both = {};
export const first = 1, second = 2;
export const arrow = () => {};
export interface Shape {}
`,
  'src/named.ts': 'export default class Named {}',
  'src/anonymous.ts': '\nexport default function () {}',
  'src/later.ts': 'const later = 1;\nexport default later;',
};

describe('definition', () => {
  const EXPECTED = [
    ['plain', ['src/declarations.ts:2: plain']],
    ['renamed', ['src/declarations.ts:2: plain']],
    ['local', ['src/declarations.ts:2: plain']],
    ['overloaded', ['src/declarations.ts:3: overloaded']],
    ['Both', ['src/declarations.ts:6: Both', 'src/declarations.ts:7: Both']],
    ['Named', ['src/named.ts:1: Named']],
    ['later', ['src/later.ts:1: later']],
    ['again', ['src/declarations.ts:2: plain']],
    ['pad', ['node_modules/left/b.d.ts:1: pad']],
    ['./barrel', ['src/barrel.ts:1: ']],
    ['arrow()', ['src/declarations.ts:9: arrow']],
    ['plain; space', ['src/declarations.ts:2: plain']],
    ['plain; new', ['src/declarations.ts:2: plain']],
    ['import', []],
  ];

  test('goes through barrels from imports, re-exports and uses', async () => {
    const client = await start(PROJECT);
    for (const [needle, places] of EXPECTED) {
      const locations = await client.at('definition', 'src/main.ts', needle);
      expect.soft(placesOf(client, locations), needle).toEqual(places);
    }
  });

  test('leads to a component, an asset and a CommonJS export', async () => {
    const client = await start({
      'a.js':
        "import Card from './Card.vue';\nimport logo from './logo.svg';\nconst { b } = require('./b');",
      'Card.vue': '<template><p /></template>\n<script setup>\nconst a = 1;\n</script>',
      'logo.svg': '<svg />',
      'b.js': '\nexports.b = 1;',
    });
    const placesAt = async (needle) =>
      placesOf(client, await client.at('definition', 'a.js', needle));
    expect(await placesAt('Card')).toEqual([expect.stringMatching(/^Card\.vue:/)]);
    expect(await placesAt('logo')).toEqual(['logo.svg:1: ']);
    expect(await placesAt('b }')).toEqual(['b.js:2: b']);
  });

  test('leads from what require gives to the value of module.exports', async () => {
    const client = await start({
      'a.js':
        "const Thing = require('./thing');\nconst { Again } = require('./all');\nnew Thing();",
      'all.js': "module.exports = { Again: require('./thing') };",
      'thing.js': '\nclass Thing {}\nmodule.exports = Thing;',
    });
    for (const needle of ['Thing', 'Again', 'Thing()']) {
      const locations = await client.at('definition', 'a.js', needle);
      expect.soft(placesOf(client, locations), needle).toEqual(['thing.js:2: Thing']);
    }
    const references = await client.at('references', 'thing.js', 'Thing');
    expect(placesOf(client, references)).toContainEqual(expect.stringMatching(/^a\.js:1/));
  });

  test('leads from a name that a function imports for itself', async () => {
    const client = await start({
      'a.js': "async function f() { const { b } = await import('./b'); const c = b; b(); c(); }",
      'b.js': '\nexport function b() {}',
    });
    const placesAt = async (needle) =>
      placesOf(client, await client.at('definition', 'a.js', needle));
    expect(await placesAt('b()')).toEqual(['b.js:2: b']);
    expect(await placesAt('c()')).toEqual([]);
  });

  test('follows unsaved text', async () => {
    const client = await start(PROJECT);
    client.open('src/named.ts', '\n\nexport default class Other {}');
    const locations = await client.at('definition', 'src/main.ts', 'Named');
    expect(placesOf(client, locations)).toEqual(['src/named.ts:3: Other']);
  });
});

describe("beside TypeScript's own answers", () => {
  /** For each word of the main file: our locations, and the compiler's definitions. */
  async function answersOf(options) {
    const folder = makeFolder(PROJECT);
    const client = await start(folder, options);
    const service = languageServiceOf(folder);
    const main = TextDocument.create('', '', 0, MAIN);
    const answers = [];
    for (const { index, 0: word } of MAIN.matchAll(/\w+/g)) {
      const params = {
        textDocument: { uri: client.uri('src/main.ts') },
        position: main.positionAt(index),
      };
      const ours = (await client.request('textDocument/definition', params)) ?? [];
      const theirs = service.getDefinitionAtPosition(path.join(folder, 'src/main.ts'), index) ?? [];
      for (const { uri, range } of ours) {
        const target = TextDocument.create('', '', 0, client.textOf(uri));
        const [start, end] = [target.offsetAt(range.start), target.offsetAt(range.end)];
        const same = theirs.find(
          ({ fileName, textSpan }) =>
            client.uri(fileName) === uri &&
            textSpan.start === start &&
            textSpan.length === end - start,
        );
        answers.push({ word, line: params.position.line, start, same });
      }
    }
    return answers;
  }

  test('each range in an import is one of theirs', async () => {
    const answers = (await answersOf({})).filter(({ line }) => line < 9);
    expect(answers.length).toBeGreaterThan(20);
    // With no name to point at, the compiler gives the whole function, and we its `default`.
    expect(answers.filter(({ same }) => !same).map(({ word }) => word)).toEqual(['anonymous']);
  });

  test('VS Code can merge every answer with theirs', async () => {
    const answers = await answersOf({ initializationOptions: { hasBuiltInTypeScript: true } });
    expect(answers.map(({ word }) => word)).toEqual(expect.arrayContaining(['plain', 'barrel']));
    // It sorts by the enclosing range, and drops an answer that equals the name of the one before.
    const isMerged = ({ same, start }) => same && (same.contextSpan?.start ?? -1) < start;
    expect(answers.filter((answer) => !isMerged(answer))).toEqual([]);
  });

  test('a use is still answered where the compiler cannot see', async () => {
    const client = await start(
      {
        'importscope.json': '{ "alias": { "~": "./src" } }',
        'src/a.ts': "import { b } from '~/b';\nb();",
        'src/b.ts': 'export function b() {}',
      },
      { initializationOptions: { hasBuiltInTypeScript: true } },
    );
    const locations = await client.at('definition', 'src/a.ts', 'b()');
    expect(placesOf(client, locations)).toEqual(['src/b.ts:1: b']);
  });
});
