import { describe, expect, it } from 'vitest';
import { fixed, installed, reported } from '../support/problems';

/** The text of one file after the first fix, which must also end the problem. */
async function afterFirstFix(rule, files, name) {
  const [after] = Object.values(await fixed(rule, files));
  expect(await reported(rule, after)).toEqual([]);
  return after[name];
}

describe('specifiers', () => {
  const files = {
    'package.json': { dependencies: { lodash: '4' } },
    'tsconfig.json': { compilerOptions: { paths: { '@/*': ['./src/*'] } } },
    'src/utils/helpers.ts': '',
    'src/theme.css': '',
  };

  it.each([
    ['./utils/helpres', './utils/helpers'],
    ['./utlis/helper.js', './utils/helpers.js'],
    ['./utils/helpers.mjs', './utils/helpers.js'],
    ['./them.css?inline', './theme.css?inline'],
    ['@/utils/helper', '@/utils/helpers'],
    ['./helpers', './utils/helpers'],
    ['utils/helpers', './utils/helpers'],
    ['lodahs/fp', 'lodash/fp'],
  ])('changes %s to %s', async (written, meant) => {
    const broken = {
      ...files,
      'node_modules/other/index.js': '',
      'src/a.ts': `import "${written}";`,
    };
    expect(await afterFirstFix('unresolved-import', broken, 'src/a.ts')).toBe(`import "${meant}";`);
  });

  it('guesses nothing where nothing is near', async () => {
    const fixes = await fixed('unresolved-import', { ...files, 'src/a.ts': "import './zebra';" });
    expect(Object.keys(fixes)).toEqual(['Ignore unresolved-import on this line']);
  });

  it('corrects letter case', async () => {
    const broken = { ...files, 'src/a.ts': "import './Utils/Helpers';" };
    expect(await afterFirstFix('case-mismatch', broken, 'src/a.ts')).toBe(
      "import './utils/helpers';",
    );
  });
});

describe('export names', () => {
  const named = 'export const colour = 1, size = 2;';

  it.each([
    [named, "import { color } from './b'; colour;", "import { colour } from './b'; colour;"],
    [named, "import { color } from './b'; color;", "import { colour as color } from './b'; color;"],
    [named, "import { color as c } from './b';", "import { colour as c } from './b';"],
    [named, "export { color } from './b';", "export { colour as color } from './b';"],
    [named, "import colour from './b';", "import { colour } from './b';"],
    [named, "import colour, { size } from './b';", "import { colour, size } from './b';"],
    ['export default class Cup {}', "import { Cup } from './b';", "import Cup from './b';"],
  ])('beside %s, mends %s', async (target, before, after) => {
    expect(await afterFirstFix('missing-export', { 'a.ts': before, 'b.ts': target }, 'a.ts')).toBe(
      after,
    );
  });
});

describe('dropping an export', () => {
  const project = (code) => ({
    'package.json': { private: true, main: 'main.ts' },
    'main.ts': "import { used } from './b';",
    'b.ts': code,
    'c.ts': 'export const used = 1;',
  });
  const used = 'export const used = 1;\n';

  it.each([
    [`${used}export const x = 1;`, `${used}const x = 1;`],
    [`${used}export default async function x() {}`, `${used}async function x() {}`],
    [`${used}@sealed\nexport class X {}`, `${used}@sealed\nclass X {}`],
    [
      `${used}export function x(): void;\nexport function x() {}`,
      `${used}function x(): void;\nfunction x() {}`,
    ],
    [`${used}const x = 1;\nexport default x;\n`, `${used}const x = 1;\n`],
    [`${used}const x = 1;\r\nexport { x };\r\n`, `${used}const x = 1;\r\n`],
    [`export { used as x } from './c';\n${used}`, used],
    [`export * as x from './c';\n${used}`, used],
    ['let x, used;\nexport { x as y, used };', 'let x, used;\nexport { used };'],
    ['let x, used;\nexport { used, x };', 'let x, used;\nexport { used };'],
    [
      'let x, used;\nexport {\n  used, // a, b\n  x,\n};',
      'let x, used;\nexport {\n  used, // a, b\n};',
    ],
  ])('edits %j', async (before, after) => {
    expect(await afterFirstFix('unused-export', project(before), 'b.ts')).toBe(after);
  });

  it('keeps a file a module', async () => {
    const files = { ...project('export const x = 1;\n'), 'main.ts': "import './b';" };
    expect(await afterFirstFix('unused-export', files, 'b.ts')).toBe('const x = 1;\nexport {};\n');
  });

  it.each([
    ['a used name would go too', project('export const used = 1, x = 2;')],
    ['the value has no name', project(`${used}export default { a: 1 };`)],
    [
      'a barrel names it',
      {
        ...project(`${used}export const x = 1;`),
        'main.ts': "import { used } from './c';",
        'c.ts': "export { used, x } from './b';",
      },
    ],
  ])('is not offered where %s', async (_, files) => {
    expect(Object.keys(await fixed('unused-export', files))).toEqual([
      'Ignore unused-export on this line',
    ]);
  });
});

describe('manifests', () => {
  const project = (manifest) => ({
    'package.json': manifest,
    'index.js': "import 'mid';",
    ...installed('mid'),
  });

  it.each([
    [
      '{\r\n\t"files": ["a"],\r\n\t"dependencies": {\r\n\t\t"a": "1",\r\n\t\t"z": "1"\r\n\t}\r\n}',
      '{\r\n\t"files": ["a"],\r\n\t"dependencies": {\r\n\t\t"a": "1",\r\n\t\t"mid": "^1.2.3",\r\n\t\t"z": "1"\r\n\t}\r\n}',
    ],
    [
      '{\n    "files": ["a"]\n}\n',
      '{\n    "files": ["a"],\n    "dependencies": {\n        "mid": "^1.2.3"\n    }\n}\n',
    ],
    ['{\n  "dependencies": {}\n}', '{\n  "dependencies": {\n    "mid": "^1.2.3"\n  }\n}'],
    ['{"name":"a"}', '{"name":"a","dependencies":{"mid":"^1.2.3"}}'],
  ])('keeps the formatting of %j', async (before, after) => {
    expect(await afterFirstFix('undeclared-dependency', project(before), 'package.json')).toBe(
      after,
    );
  });

  it('moves a dev dependency, or makes it a peer', async () => {
    const manifest = { name: 'lib', main: 'index.js', devDependencies: { mid: '~1.0.0', z: '1' } };
    const fixes = await fixed('dev-only-in-shipped-code', project(manifest));
    const after = (title) => JSON.parse(fixes[title]['package.json']);
    const peer = { ...manifest, peerDependencies: { mid: '~1.0.0' } };
    expect(after("Add 'mid' to dependencies")).toEqual({
      ...manifest,
      dependencies: { mid: '~1.0.0' },
      devDependencies: { z: '1' },
    });
    expect(after("Add 'mid' as a peer dependency")).toEqual(peer);
    expect(after("Add 'mid' as an optional peer dependency")).toEqual({
      ...peer,
      peerDependenciesMeta: { mid: { optional: true } },
    });
  });

  it('removes or ignores an unused dependency, and leaves valid JSON', async () => {
    const fixes = await fixed(
      'unused-dependency',
      project({ dependencies: { mid: '1', spare: '1' } }),
    );
    expect(Object.values(fixes).map((files) => JSON.parse(files['package.json']))).toEqual([
      { dependencies: { mid: '1' } },
      { dependencies: { mid: '1', spare: '1' }, 'importscope-ignore': ['spare'] },
    ]);
    for (const files of Object.values(fixes)) {
      expect(await reported('unused-dependency', files)).toEqual([]);
    }
  });
});

describe('ignoring a line', () => {
  const above = '// importscope-ignore unresolved-import';
  const beside = '/* importscope-ignore unresolved-import */';

  it.each([
    ['a.ts', "  import {\r\n a } from './x';", `  ${above}\r\n  import {\r\n a } from './x';`],
    ['a.ts', "// @ts-ignore\nimport './x';", `${above}\n// @ts-ignore\nimport './x';`],
    ['a.jsx', "<p>\n {require('./x')}\n</p>;", `<p>\n {require('./x' ${beside})}\n</p>;`],
    ['a.js', "`\n${require('./x')}`;", `\`\n\${require('./x' ${beside})}\`;`],
    [
      'a.js',
      "/**\n * @type {import('./x').T}\n */\nlet a;",
      `${above}\n/**\n * @type {import('./x').T}\n */\nlet a;`,
    ],
    [
      'a.ts',
      '/// <reference path="./x.ts" />\nlet a;',
      `${above}\n/// <reference path="./x.ts" />\nlet a;`,
    ],
    ['a.vue', "<script>import './x'</script>", `<script>import './x' ${beside}</script>`],
    [
      'a.svelte',
      "<script>\n\timport './x';\n</script>",
      `<script>\n\t${above}\n\timport './x';\n</script>`,
    ],
  ])('in %s: %j', async (name, before, after) => {
    expect(await afterFirstFix('unresolved-import', { [name]: before }, name)).toBe(after);
  });

  it.each([
    ['b.js', 'let a;', '// importscope-ignore unused-file\nlet a;'],
    [
      'b.vue',
      '<p/>\n<script setup>\nlet a;\n</script>',
      '<p/>\n<script setup>\n// importscope-ignore unused-file\nlet a;\n</script>',
    ],
    ['b.astro', '---\nlet a;\n---', '---\n// importscope-ignore unused-file\nlet a;\n---'],
  ])('for the whole of %s', async (name, before, after) => {
    const files = { 'package.json': { main: 'a.js' }, 'a.js': '', [name]: before };
    expect(await afterFirstFix('unused-file', files, name)).toBe(after);
  });
});
