import { describe, expect, it } from 'vitest';
import { installed, problemsOf, reported } from '../support/problems';

describe('unresolved-import', () => {
  const check = (code, more) => reported('unresolved-import', { 'a.ts': code, ...more });

  it('marks the specifier and offers the nearest file', async () => {
    const files = { 'a.ts': "import './helpres';", 'helpers.ts': '' };
    expect(await problemsOf('unresolved-import', files)).toMatchObject([
      {
        severity: 'error',
        column: 8,
        endColumn: 19,
        message: expect.stringMatching(/'.\/helpers'\?$/),
      },
    ]);
  });

  it('spares what a framework would install, where no lockfile tells', async () => {
    const manifest = { dependencies: { nuxt: '4' } };
    const code = "import 'h3'; import 'left-pad';";
    expect(await check(code, { 'package.json': manifest })).toEqual(['a.ts left-pad']);
  });

  it.each([
    "import('./gone');",
    "require.resolve('./gone');",
    "vi.mock('./gone');",
    "try { await import('./gone'); } catch {}",
    "new Worker(new URL('./gone.js', import.meta.url));",
  ])('reports %s', async (code) => {
    expect(await check(code)).toHaveLength(1);
  });

  it.each([
    "try { require('./local-settings'); } catch {}",
    "new URL('./out/report.txt', import.meta.url);",
    "import.meta.glob('./none/*.ts');",
    "try { require('./a'); } catch { require('../a'); }",
    "// @ts-expect-error\nimport './gone';",
    "jest.mock('./gone', () => ({}), { virtual: true });",
    "vi.mock('no-such-package', () => ({}));",
  ])('accepts %s', async (code) => {
    expect(await check(code)).toEqual([]);
  });
});

describe('imports that need not work', () => {
  it("leaves a package in a comment's types to projects that check them", async () => {
    const files = { 'package.json': {}, 'a.js': "/** @type {import('absent').Config} */\nlet a;" };
    expect(await reported('unresolved-import', files)).toEqual([]);
    files['jsconfig.json'] = { compilerOptions: { checkJs: true } };
    expect(await reported('unresolved-import', files)).toEqual(['a.js absent']);
  });

  it('takes fixtures and files that are read as text for data', async () => {
    const files = {
      'a.js': "import text from './template.js?raw';\nimport './fixtures/helper.js';",
      'template.js': "import './gone';",
      'templates/new-page.js': "import './gone';",
      'fixtures/input.js': "import './gone';",
      'fixtures/helper.js': "import './gone';",
    };
    expect(await reported('unresolved-import', files)).toEqual(['fixtures/helper.js ./gone']);
  });
});

describe('missing-export', () => {
  const check = (files) => reported('missing-export', files);

  it('reports only the barrel that names what is not there', async () => {
    const files = {
      'main.js': "import { gone } from './outer.js';",
      'outer.js': "export * from './barrel.js';",
      'barrel.js': "export { gone } from './leaf.js';",
      'leaf.js': 'export const here = 1;',
    };
    expect(await check(files)).toEqual(['barrel.js ./leaf.js#gone']);
  });

  it.each([
    ['CommonJS', 'b.js', 'Object.assign(exports, make());'],
    ['a star from a package', 'b.js', "export * from 'elsewhere';"],
    ['broken syntax', 'b.js', 'export const = ;'],
    ['a declaration file that exports all', 'b.d.ts', 'export const a: 1;\ndeclare const x: 2;'],
  ])('is silent behind %s', async (_, name, code) => {
    expect(await check({ 'a.ts': "import { x } from './b';", [name]: code })).toEqual([]);
  });

  it('knows the names that JSDoc and augmentations add', async () => {
    const files = {
      'a.ts': "import type { Size, Added, Gone } from './barrel';",
      'barrel.ts': "export * from './b';",
      'b.js': '/** @typedef {{ width: number }} Size */\nexport {};',
      'more.ts': "export {};\ndeclare module './b' { interface Added {} }",
    };
    expect(await check(files)).toEqual(['a.ts ./barrel#Gone']);
  });

  it('is silent where a file shadows a package, or has declarations beside it', async () => {
    const files = {
      'package.json': { dependencies: { store: '1' } },
      'tsconfig.json': { compilerOptions: { baseUrl: '.', paths: { core: ['./src/core.js'] } } },
      'a.ts': "import { create } from 'store';\nimport { Shape, Gone } from 'core';",
      'store.jsx': 'export default 1;',
      'src/core.js': 'export {};',
      'src/core.d.ts': 'export interface Shape {}\nexport {};',
      'src/use.ts': "import './core';",
    };
    expect(await check(files)).toEqual(['a.ts core#Gone']);
  });

  it('knows that a CommonJS declaration file has a synthetic default', async () => {
    const files = {
      'a.ts': "import b from './b';",
      'b.d.ts': 'declare const x: 1;\nexport { x };',
    };
    expect(await check(files)).toEqual([]);
    expect(await check({ ...files, 'package.json': { type: 'module' } })).toEqual([
      'a.ts ./b#default',
    ]);
  });

  it('knows that a loader gives a worker one', async () => {
    const files = { 'a.js': "import Blur from './blur.worker';", 'blur.worker.ts': 'export {};' };
    const manifest = { devDependencies: { 'worker-loader': '3' } };
    expect(await check({ ...files, 'package.json': manifest })).toEqual([]);
    expect(await check(files)).toEqual(['a.js ./blur.worker#default']);
  });

  it('knows that source compiled to CommonJS has one too', async () => {
    const files = { 'a.mts': "import b from './b.cjs';", 'b.cts': 'export const x = 1;' };
    expect(await check(files)).toEqual([]);
  });

  it('says when the name is the default export, and the other way round', async () => {
    const problems = await problemsOf('missing-export', {
      'a.js': "import { tea } from './tea.js';\nimport cup from './cup.js';",
      'tea.js': 'export default function tea() {}',
      'cup.js': 'export const cup = 1;',
    });
    expect(problems.map(({ message }) => message)).toEqual([
      "tea.js has no export named 'tea'. It is the default export: import it without braces.",
      "cup.js has no default export. Did you mean the named export 'cup'?",
    ]);
    expect(problems[1].related()).toMatchObject([{ file: '/project/cup.js', start: 13 }]);
  });
});

describe('boundary', () => {
  const files = {
    'package.json': { dependencies: { '@db/driver': '1' } },
    'ui/page.ts':
      "import '../db/api';\nimport '../db/pool';\nimport 'fs/promises';\nimport '@db/driver';",
    'db/api.ts': "import './pool';",
    'db/pool.ts': '',
  };
  const withBoundary = (boundary) => ({ ...files, 'importscope.json': { boundaries: [boundary] } });

  it.each([
    [['db'], ['../db/api', '../db/pool']],
    [['db/**', '!db/api.ts'], ['../db/pool']],
    [['node:fs'], ['fs/promises']],
    [['npm:*'], ['@db/driver']],
    [['npm:@db/*'], ['@db/driver']],
    [
      ['**', '!db'],
      ['fs/promises', '@db/driver'],
    ],
  ])('forbids %j', async (to, specifiers) => {
    expect(await reported('boundary', withBoundary({ from: 'ui', to }))).toEqual(
      specifiers.map((specifier) => `ui/page.ts ${specifier}`),
    );
  });

  it("gives the project's own message", async () => {
    const boundary = { from: 'ui/**', to: 'db/pool.ts', message: 'Go through db/api' };
    expect(await problemsOf('boundary', withBoundary(boundary))).toMatchObject([
      { message: 'ui/page.ts may not depend on db/pool.ts. Go through db/api.' },
    ]);
  });
});

describe('unreadable-file', () => {
  it('names each cause once, and checks the rest', async () => {
    const problems = await problemsOf('unreadable-file', {
      'binary.ts': Buffer.from([0, 1, 2, 0]),
      'fixtures/half.ts': 'import { from;\nexport const a = 1;',
      'half.ts': 'import { from;\nexport const a = 1;',
      'importscope.json': '{\n  "exlude": []\n}',
      'package.json': '{ "name": ',
    });
    expect(problems.map(({ file, line, message }) => [file, line, message])).toEqual([
      ['/project/binary.ts', 1, expect.stringMatching(/binary/i)],
      ['/project/half.ts', 1, expect.stringContaining('The rest was read')],
      ['/project/importscope.json', 2, expect.stringContaining('Did you mean "exclude"?')],
      ['/project/package.json', 1, expect.stringContaining('not valid JSON')],
    ]);
  });
});

describe('dynamic-specifier', () => {
  it('marks the argument', async () => {
    expect(await problemsOf('dynamic-specifier', { 'a.js': 'import(name);' })).toMatchObject([
      { severity: 'hint', column: 8, endColumn: 12 },
    ]);
  });
});

describe('severities and ignore comments', () => {
  it('takes severities from the settings', async () => {
    const files = (severity) => ({
      'a.js': "import './gone';",
      'importscope.json': { rules: { 'unresolved-import': severity } },
    });
    expect(await problemsOf('unresolved-import', files('info'))).toMatchObject([
      { severity: 'info' },
    ]);
    expect(await problemsOf('unresolved-import', files('off'))).toEqual([]);
  });

  it('silences one line, for the rule named or for all', async () => {
    const code = [
      '// importscope-ignore unresolved-import',
      'import {',
      '  a,',
      "} from './above';",
      "import './beside'; // importscope-ignore",
      "import './next';",
      "import './other-rule'; // importscope-ignore boundary",
    ].join('\n');
    expect(await reported('unresolved-import', { 'a.js': code })).toEqual([
      'a.js ./next',
      'a.js ./other-rule',
    ]);
  });
});

describe('data', () => {
  it('may import other data, and names that are gone', async () => {
    const files = {
      'a.js': "import.meta.glob('./samples/*.js', { query: '?raw' });",
      'samples/main.js': "import './part.js';",
      'samples/part.js': "import './gone';",
      '__testfixtures__/input.js': "import { gone } from '../lib.js';",
      'lib.js': 'export const here = 1;',
    };
    expect(await reported('unresolved-import', files)).toEqual([]);
    expect(await reported('missing-export', files)).toEqual([]);
    files['a.js'] += "import './samples/main.js'; import './__testfixtures__/input.js';";
    expect(await reported('unresolved-import', files)).toEqual(['samples/part.js ./gone']);
    expect(await reported('missing-export', files)).toHaveLength(1);
  });

  it('may be broken', async () => {
    const broken = (folder) => ({ [`${folder}/package.json`]: '{', [`${folder}/a.js`]: '}}} (' });
    expect(await reported('unreadable-file', broken('fixtures'))).toEqual([]);
    expect(await reported('unreadable-file', broken('code'))).toHaveLength(2);
  });
});

describe('names that no statement takes away', () => {
  const barrel = {
    'a.js': "import { x } from './barrel.js';",
    'barrel.js': "export * from './p.js'; export * from './q.js';",
    'p.js': 'export const x = 1;',
  };

  it('misses a name that two stars give', async () => {
    const [problem] = await problemsOf('missing-export', { ...barrel, 'q.js': 'export let x;' });
    expect(problem.message).toContain('Both p.js and q.js give it through export *');
  });

  it('finds one value that comes by two ways', async () => {
    const files = { ...barrel, 'q.js': "export { x } from './p.js';" };
    expect(await reported('missing-export', files)).toEqual([]);
  });

  it.each([
    ['b.mjs', 1],
    ['b.ts', 1],
    ['b.js', 0],
    ['b.d.ts', 0],
  ])('takes %s with no export for empty in %i places', async (name, amount) => {
    const files = { 'a.ts': "import { x } from './b';", [name]: 'var x;' };
    expect(await reported('missing-export', files)).toHaveLength(amount);
  });
});

describe('advice on a specifier', () => {
  it.each([
    ['React', 'react'],
    ['react/Server', 'react/server'],
  ])('spells the package %s as %s', async (written, right) => {
    const [problem] = await problemsOf('case-mismatch', {
      ...installed('react'),
      'node_modules/react/server.js': '',
      'a.js': `import '${written}';`,
    });
    expect(problem.message).toContain(`Write '${right}'`);
  });

  it.each([
    ['./b', "Did you mean './b.js'?"],
    ['./d', "Did you mean './d/index.js'?"],
    ['absent/b', 'Correct the specifier.'],
  ])('under nodenext, for %s: %s', async (specifier, advice) => {
    const [problem] = await problemsOf('unresolved-import', {
      'tsconfig.json': { compilerOptions: { module: 'nodenext' } },
      'a.mts': `import '${specifier}';`,
      'b.ts': '',
      'd/index.ts': '',
    });
    expect(problem.message).toContain(advice);
  });
});

it('names a glob in the settings that matches nothing, with its line', async () => {
  const settings = {
    entries: ['src/a.js', 'scr/b.js'],
    boundaries: [
      { from: 'ui', to: 'db' },
      { from: ['src', '!src/none'], to: 'db' },
    ],
  };
  const files = { 'importscope.json': settings, 'src/a.js': '' };
  expect(await problemsOf('unreadable-file', files)).toMatchObject([
    { line: 4, message: expect.stringContaining('"scr/b.js" matches no source file') },
    { line: 8, message: expect.stringContaining('"ui" matches no source file') },
  ]);
});

describe('in a folder of tests', () => {
  it.each([
    ['tests/format/sample.js', "import 'gone';", 0],
    ['tests/unit/parser.js', "import 'gone';\nit('parses', () => {});", 1],
    ['tests/unit/setup.js', "import 'gone';", 1],
    ['tests/parser.js', "import 'gone';", 1],
    ['a.test.js', "jest.mock('gone', () => 1, { virtual: true }); require('gone');", 0],
    ['a.test.js', "jest.mock('gone', () => 1); require('gone');", 1],
    ['a.test.js', "require('mocked');", 0],
    ['a.js', "require('mocked');", 1],
    ['a.test.js', "new URL('./made-up.js', import.meta.url);", 0],
  ])('%s with %j has %i broken imports', async (name, code, amount) => {
    const files = { [name]: code, '__mocks__/mocked.js': '' };
    expect(await reported('unresolved-import', files)).toHaveLength(amount);
  });
});

describe('what is not there yet, or is elsewhere', () => {
  const check = (files) => reported('unresolved-import', files);

  it("is no error in a missing folder that a plugin's config says it writes", async () => {
    const files = {
      'package.json': { devDependencies: { vite: '7' } },
      'vite.config.ts': "export default { plugins: [messages({ outdir: './src/words' })] };",
      'src/a.ts': "import './words/runtime.js'; import './gone';",
    };
    expect(await check(files)).toEqual(['src/a.ts ./gone']);
    expect(await check({ ...files, 'src/words/other.js': '' })).toHaveLength(2);
  });

  it("is no error where a sibling installs the framework that writes a route's types", async () => {
    const files = {
      'package.json': { workspaces: ['app', 'mail'] },
      'app/package.json': { name: 'app', devDependencies: { '@react-router/dev': '7' } },
      'mail/package.json': { name: 'mail' },
      'mail/root.ts': "import type { Route } from './+types/root'; import './gone';",
    };
    expect(await check(files)).toEqual(['mail/root.ts ./gone']);
  });

  it.each([{}, { 'app/node_modules/lent/index.js': '' }])(
    'is a package that "paths" takes from another folder',
    async (more) => {
      const files = {
        'app/package.json': { name: 'app', dependencies: { lent: '1' } },
        'plugin/package.json': { name: 'plugin' },
        'plugin/tsconfig.json': { compilerOptions: { paths: { '*': ['../app/node_modules/*'] } } },
        'plugin/a.ts': "import 'lent'; import 'gone';",
        ...more,
      };
      expect(await check(files)).toEqual(['plugin/a.ts gone']);
      expect(await reported('undeclared-dependency', files)).toEqual([]);
    },
  );

  it('is found under the name of an Ember app, or of its addon', async () => {
    const files = {
      'package.json': {
        name: 'admin',
        devDependencies: { 'ember-source': '5' },
        'ember-addon': { paths: ['lib/editor'] },
      },
      'lib/editor/package.json': { name: 'editor' },
      'lib/editor/addon/card.js': '',
      'config/environment.js': '',
      'app/util.js': '',
      'app/a.js': ['admin/util', 'admin/config/environment', 'editor/card', 'admin/gone']
        .map((name) => `import '${name}';`)
        .join(''),
    };
    expect(await check(files)).toEqual(['app/a.js admin/gone']);
  });

  it('is an asset whose path starts from the compiled file', async () => {
    const files = {
      'tsconfig.json': { compilerOptions: { rootDir: 'src', outDir: '.' } },
      'src/parts/a.ts': "import '../src/parts/a.css'; import '../src/parts/b.css';",
      'src/parts/a.css': '',
    };
    expect(await check(files)).toEqual(['src/parts/a.ts ../src/parts/b.css']);
  });

  it.each([
    { main: './index.cjs', types: './index.d.ts' },
    { exports: './out/index.js', publishConfig: { directory: 'out' } },
  ])('is in the sources of a sibling that a build puts together: %j', async (fields) => {
    const files = {
      'package.json': { workspaces: ['orm', 'app'] },
      'orm/package.json': { name: 'orm', ...fields },
      'orm/src/mysql/index.ts': 'export const connect = 1;',
      'app/package.json': { name: 'app', dependencies: { orm: '*' } },
      'app/a.ts': "import { connect, gone } from 'orm/mysql';",
    };
    expect(await check(files)).toEqual([]);
    expect(await reported('missing-export', files)).toEqual(['app/a.ts orm/mysql#gone']);
  });

  it.each(["require('./build/Release/addon.node');", "vi.mock('./made-up', () => ({}));"])(
    'needs no file: %s',
    async (code) => {
      expect(await check({ 'a.js': `${code} require('./gone');` })).toEqual(['a.js ./gone']);
    },
  );

  it('lacks only its extension: the file is in use, and @ts-nocheck lets it pass', async () => {
    const files = {
      'package.json': { type: 'module', private: true, main: 'a.ts' },
      'tsconfig.json': { compilerOptions: { module: 'nodenext' } },
      'a.ts': "import './routes'; import './tree.js';",
      'tree.ts': "// @ts-nocheck\nimport './routes';",
      'routes.ts': '',
    };
    expect(await check(files)).toEqual(['a.ts ./routes']);
    expect(await reported('unused-file', files)).toEqual([]);
  });

  it('may be the package, where baseUrl finds a folder of its name', async () => {
    const files = {
      'package.json': { devDependencies: { vite: '7' } },
      'tsconfig.json': { compilerOptions: { baseUrl: '.' } },
      'vite/index.ts': 'export const own = 1;',
      'vite/plugin.ts': "import { Plugin } from 'vite'; import { gone } from './index';",
    };
    expect(await reported('missing-export', files)).toEqual(['vite/plugin.ts ./index#gone']);
  });

  it('comes from the registry for a monorepo that only lies inside another', async () => {
    const files = {
      'package.json': { name: 'lib', version: '1.0.0', exports: './index.js', workspaces: ['.'] },
      'trials/package.json': { workspaces: ['a'] },
      'trials/a/package.json': { name: 'a', dependencies: { lib: '1.0.0' } },
      'trials/a/main.js': "import 'lib/added-by-the-build.js';",
    };
    expect(await check(files)).toEqual([]);
    const nested = { ...files['package.json'], workspaces: ['trials'] };
    expect(await check({ ...files, 'package.json': nested })).toHaveLength(1);
  });
});

it('follows a template whose first folder is an alias, and hints at one that is a package', async () => {
  const files = {
    'package.json': { private: true, main: 'src/main.ts' },
    'tsconfig.json': { compilerOptions: { baseUrl: 'src' } },
    'src/main.ts': 'import(`views/${name}`);\nimport(`date-fns/locale/${name}`);',
    'src/views/home.ts': '',
    'src/spare.ts': '',
  };
  expect(await problemsOf('dynamic-specifier', files)).toMatchObject([{ line: 2 }]);
  expect(await problemsOf('unused-file', files)).toMatchObject([{ file: '/project/src/spare.ts' }]);
});

it('takes every source of a package that is put together elsewhere to be public', async () => {
  const sources = { 'src/index.ts': '', 'src/mysql/index.ts': 'export const connect = 1;' };
  const unusedWith = (folder) =>
    reported('unused-file', {
      ...sources,
      'package.json': { name: 'orm', main: `${folder}/index.cjs`, types: `${folder}/index.d.ts` },
    });
  expect(await unusedWith('.')).toEqual([]);
  expect(await unusedWith('./dist')).toEqual(['src/mysql/index.ts']);
});

it('gives no hint at a computed specifier in a sample that a test reads', async () => {
  const files = { 'a.js': 'import(name);', 'test/form/samples/b.js': 'import(name);' };
  expect(await problemsOf('dynamic-specifier', files)).toMatchObject([{ file: '/project/a.js' }]);
});
