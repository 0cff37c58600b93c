import { expect, it } from 'vitest';
import { graphJson } from '../../server/src/graph/graph-json';
import { scanFiles } from '../support/workspace';

const CLEAN = {
  'package.json': '{\n  "private": true,\n  "main": "src/main.ts",\n  "author": "é"\n}\n',
  'tsconfig.json': '// café\n{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }\n',
  'importscope.json': '{\n  "rules": { "unused-export": "error" }\n}\n',
  '.gitignore': 'généré\nskipped.ts\n',
  'généré/a.ts': "import './nothing';\n",
  'skipped.ts': "import './nothing';\n",
  'src/main.ts': "import { crème, absent } from '@/mon café';\n/* é */ import './gone';\n",
  'src/mon café.ts': 'export const crème = 1;\n\nexport const unused = 2;\n',
};

const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');
const withStrayByte = (text) => Buffer.concat([Buffer.from(`${text}// `), Buffer.from([0x92])]);

async function resultOf(files) {
  const workspace = await scanFiles(files);
  const problems = (await workspace.problems()).map(({ rule, severity, file, line, column }) =>
    [rule, severity, workspace.graph.idOf(file), line, column].join(' '),
  );
  return JSON.parse(JSON.stringify({ problems, graph: graphJson(workspace.graph) }).normalize());
}

function saveAll(save, rename = (name) => name) {
  return Object.fromEntries(
    Object.entries(CLEAN).map(([name, text]) => [rename(name), save(text)]),
  );
}

it('finds what is wrong in the clean files', async () => {
  expect((await resultOf(CLEAN)).problems).toEqual([
    'missing-export error src/main.ts 1 17',
    'unresolved-import error src/main.ts 2 16',
    'unused-export error src/mon café.ts 3 14',
  ]);
});

it.each([
  ['a byte-order mark', saveAll((text) => Buffer.from(`\uFEFF${text}`))],
  ['CRLF', saveAll((text) => Buffer.from(text.replaceAll('\n', '\r\n')))],
  ['UTF-16, little end first', saveAll(utf16)],
  ['UTF-16, big end first', saveAll((text) => utf16(text).swap16())],
  ['Latin-1', saveAll((text) => Buffer.from(text, 'latin1'))],
  ['a stray byte', { ...CLEAN, 'src/main.ts': withStrayByte(CLEAN['src/main.ts']) }],
  ['decomposed names', saveAll(Buffer.from, (name) => name.normalize('NFD'))],
])('gives the same answer with %s', async (_, files) => {
  expect(await resultOf(files)).toEqual(await resultOf(CLEAN));
});
