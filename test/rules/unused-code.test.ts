import { describe, expect, it } from 'vitest';
import { FRAMEWORKS } from '../../server/src/rules/entries/frameworks';
import { globFault } from '../../server/src/settings/globs';
import { problemsOf, reported } from '../support/problems';

const empty = (...names) => Object.fromEntries(names.map((name) => [name, 'export {};']));

/** Each test has one true orphan, which shows that the rule was at work. */
async function expectOnlyOrphan(manifest, files) {
  const all = {
    'package.json': { private: true, ...manifest },
    ...empty('misc/orphan.ts'),
    ...files,
  };
  expect(await reported('unused-file', all)).toEqual(['misc/orphan.ts']);
}

describe('entry points in package.json', () => {
  it.each([
    [{ main: 'lib/start' }, 'lib/start.js'],
    [{ bin: { tool: './dist/cli.js' } }, 'src/cli.ts'],
    [{ exports: { '.': { import: './dist/esm/api.mjs' } } }, 'src/api.ts'],
    [{ exports: { './icons/*': './dist/icons/*.js' } }, 'src/icons/deep/cup.tsx'],
    [{ main: 'dist/bundle.min.js' }, 'src/index.ts'],
    [{ publishConfig: { main: 'out/api.js' } }, 'src/api.ts'],
    [{ scripts: { start: 'NODE_ENV=production node server' } }, 'server/index.js'],
    [{ scripts: { worker: 'node jobs/run.js' } }, 'jobs/run.js'],
    [{ scripts: { dev: 'tsx watch --env-file=.env src/app.ts' } }, 'src/app.ts'],
    [{ scripts: { dev: 'tsx src/app.ts --tsconfig tsconfig.app.json' } }, 'src/app.ts'],
    [{ main: 'a.js', dependencies: { '@sveltejs/kit': '1' } }, 'src/params/id.ts'],
    [{ dependencies: { gatsby: '1' } }, 'src/pages/about.js'],
    [{ dependencies: { '@oclif/core': '1' } }, 'src/_commands/db/seed.ts'],
  ])('%j', (manifest, file) => expectOnlyOrphan(manifest, empty(file)));

  it('does not take linting for running', () => {
    const scripts = { lint: 'eslint misc/orphan.ts && prettier "misc/**/*.ts"' };
    return expectOnlyOrphan({ main: 'a.js', scripts }, empty('a.js'));
  });

  it('follows the manifests that stand for subpaths', () =>
    expectOnlyOrphan(
      { main: 'a.js' },
      { 'hooks/package.json': { main: '../src/hooks.js' }, ...empty('a.js', 'src/hooks.js') },
    ));
});

describe('entry points that other files name', () => {
  it.each([
    ['index.html', '<script type="module" src="/src/x.ts"></script>'],
    ['pages/a.html', '<script type="module">import "../src/x.ts";</script>'],
    ['webpack.config.js', "module.exports = { entry: path.join(__dirname, 'src', 'x.ts') };"],
    ['pages/b.html', '<script type="module">import { a } from "../src/x.ts";</script>'],
    ['serverless.yml', 'functions:\n  a:\n    handler: src/x.run'],
    ['schematics/collection.json', '{ "factory": "../src/x#run" }'],
    ['jest.config.json', '{ "setupFiles": ["<rootDir>/src/x.ts"] }'],
    ['tsup.config.ts', "export default { entry: ['src/{x,y}.ts'] };"],
    ['.github/workflows/ci.yml', 'steps:\n  - run: npx tsx src/x.ts'],
    ['Dockerfile', 'CMD ["node", "dist/x.js"]'],
    ['guide/intro.mdx', "import X from '../src/x';\n\n```js\nimport '../misc/orphan';\n```"],
    ['.config/tool.ts', "export default { seed: `node ${join(__dirname, '..', 'src', 'x.ts')}` };"],
    ['libs/ui/.storybook/main.js', "import '../../../src/x.ts';"],
    ['api/v1/examples/one.js', "import '../../../src/x.ts';"],
    ['tasks/copy.js', "export const files = ['src/x.ts'];"],
    ['bin/www', "#!/usr/bin/env node\nrequire('../src/x');"],
    ['flow-typed/npm/x.js', "import '../../src/x.ts';"],
    ['theme.css', '@plugin "./src/x.ts";'],
    ['importscope.json', '{ "entries": ["src/x.ts"] }'],
    ['a.js', "import { fork } from 'child_process';\nfork(`${__dirname}/src/x.js`);"],
  ])('%s', (name, text) =>
    expectOnlyOrphan({ main: 'a.js' }, { ...empty('a.js', 'src/x.ts'), [name]: text }),
  );

  it("takes a used file's twin for another platform to be used", () =>
    expectOnlyOrphan(
      { main: 'a.js' },
      {
        'a.js': "import './env/node/disk.js'; import './net.js';",
        ...empty('env/node/disk.js', 'env/browser/disk.js', 'net.js', 'net.browser.js'),
      },
    ));

  it('reads the nearest pages, and stops within a heap of generated ones', () => {
    const filler = ['a', 'b', 'c'].map((name) => [`api/${name}.html`, ' '.repeat(4_000_000)]);
    return expectOnlyOrphan(
      {},
      {
        ...Object.fromEntries(filler),
        'api/deep/last.html': '<script src="../../misc/orphan.ts"></script>',
        'index.html': '<script src="src/x.ts"></script>',
        ...empty('src/x.ts'),
      },
    );
  });

  it('accuses nothing in a library whose built entry leads to no source', async () => {
    const files = {
      'package.json': {
        name: 'addon',
        main: 'lib/addon.js',
        types: 'addon.d.ts',
        scripts: { demo: 'tsx demo.ts' },
      },
      ...empty('addon.d.ts', 'demo.ts', 'src/ImageAddon.ts'),
    };
    expect(await reported('unused-file', files)).toEqual(['package.json entry points']);
  });

  it('judges nothing in a scaffold', () =>
    expectOnlyOrphan(
      { main: 'a.js' },
      {
        'template/ts/package.json': { name: 'app', main: 'src/index.ts' },
        ...empty('a.js', 'template/ts/src/index.ts', 'template/ts/src/commands/ping.ts'),
      },
    ));

  it('takes a loader of computed paths to load the folder that it names', () =>
    expectOnlyOrphan(
      { main: 'a.js' },
      { 'a.js': "require(join(__dirname, 'plugins', name));", ...empty('plugins/one.js') },
    ));

  it.each([
    ['a.js', "navigator.serviceWorker.register('/sw.js');"],
    ['tool.json', '{ "transformers": ["sw.js"] }'],
  ])('takes a path in the neighbour %s for a use', (name, text) =>
    expectOnlyOrphan(
      { main: 'src/a.js' },
      { ...empty('src/a.js', 'src/sw.js'), [`src/${name}`]: text },
    ),
  );

  it('spares the JavaScript twin of a TypeScript file that is used', () =>
    expectOnlyOrphan({ main: 'a.ts' }, { 'a.ts': "import './b';", ...empty('b.ts', 'b.js') }));

  it('reads the layout of a Markdown page', () =>
    expectOnlyOrphan(
      { dependencies: { astro: '5' } },
      { 'src/pages/a.md': "---\nlayout: '../Page.astro'\n---", 'src/Page.astro': '' },
    ));

  it('counts tests, stories, configs, scripts and global types', () =>
    expectOnlyOrphan(
      { main: 'a.js' },
      {
        ...empty(
          'a.js',
          'src/a.test.ts',
          'src/__mocks__/fs.js',
          'src/a.stories.tsx',
          'src/env.d.ts',
        ),
        ...empty(
          'vite.config.ts',
          '.storybook/main.ts',
          'scripts/release.js',
          'server/scripts/backfill.js',
          'db/migrations/1.js',
        ),
        'src/client.js': '// @generated\nexport {};',
        'src/tool.js': '#!/usr/bin/env node\n',
        'src/globals.ts': 'declare global { var a: 1 }\nexport {};',
      },
    ));
});

describe('frameworks', () => {
  it.each([
    ['next', ['src/app/(shop)/[id]/page.tsx', 'pages/api/a.ts', 'middleware.ts', 'app/icon2.tsx']],
    ['nuxt', ['app/components/a/B.vue', 'composables/useA.ts', 'server/api/a.get.ts', 'app.vue']],
    [
      '@sveltejs/kit',
      ['src/routes/+layout@.svelte', 'src/routes/a/+page.server.ts', 'src/hooks.server.ts'],
    ],
    ['astro', ['src/pages/[...slug].astro', 'src/content.config.ts']],
    ['@react-router/dev', ['app/root.tsx', 'app/routes/a.$id.tsx', 'app/entry.server.tsx']],
    ['@angular/cli', ['src/main.ts', 'src/environments/environment.prod.ts']],
    ['@nestjs/core', ['apps/api/src/main.ts']],
    ['vitepress', ['site/[page].paths.ts']],
    ['expo-router', ['app/(tabs)/_layout.tsx']],
  ])('%s', (name, files) => expectOnlyOrphan({ dependencies: { [name]: '1' } }, empty(...files)));

  it('finds an app by its config, where one manifest serves many', () =>
    expectOnlyOrphan({}, empty('apps/web/next.config.js', 'apps/web/pages/index.tsx')));

  it('still finds an unused file beside the routes', async () => {
    const files = {
      'package.json': { dependencies: { next: '1' } },
      ...empty('app/page.tsx', 'app/card.tsx'),
    };
    expect(await reported('unused-file', files)).toEqual(['app/card.tsx']);
  });

  it('has only globs that can be used', () => {
    const globs = FRAMEWORKS.flatMap(({ roots = [], entries }) =>
      ['.', ...roots].flatMap((root) => entries.map((entry) => `${root}/${entry}`)),
    );
    expect(globs.filter(globFault)).toEqual([]);
  });
});

describe('where use cannot be told', () => {
  const loose = { 'lib/a.js': "import './b.js';", 'lib/b.js': 'export const b = 1;' };

  it('says once that there is no entry point, and accuses nothing', async () => {
    const files = {
      'package.json': { private: true },
      ...loose,
      'a.test.js': "import './lib/b.js';",
    };
    expect(await reported('unused-file', files)).toEqual(['package.json entry points']);
    expect(await reported('unused-export', files)).toEqual([]);
  });

  it('takes most of a large package being unreached for a missing entry point', async () => {
    const many = empty(...Array.from({ length: 30 }, (_, index) => `views/${index}.js`));
    const files = { 'package.json': { main: 'a.js' }, ...empty('a.js'), ...many };
    expect(await reported('unused-file', files)).toEqual(['package.json entry points']);
  });

  it('spares what users can import by path, unless "exports" closes it', async () => {
    const manifest = { name: 'lib', main: 'main.js', files: ['main.js', 'lib'] };
    const files = { ...loose, 'main.js': '', 'package.json': manifest };
    expect(await reported('unused-file', files)).toEqual([]);
    files['package.json'] = { ...manifest, exports: './main.js' };
    expect(await reported('unused-file', files)).toEqual(['lib/a.js', 'lib/b.js']);
  });

  it("says nothing of a package that is a test's input", () =>
    expectOnlyOrphan(
      { main: 'a.js' },
      { 'test/fixtures/app/package.json': {}, ...empty('a.js', 'test/fixtures/app/b.js') },
    ));

  it('is silent behind a file that could not be read', async () => {
    const files = {
      ...loose,
      'package.json': { main: 'main.js' },
      'main.js': Buffer.from([0, 1, 2, 0]),
    };
    expect(await reported('unused-file', files)).toEqual([]);
  });

  it('spares the likely target of an unknown alias', () =>
    expectOnlyOrphan(
      { main: 'a.js' },
      { 'a.js': "import '%/ui/card';", ...empty('src/ui/card.js') },
    ));
});

describe('unused-export', () => {
  const unusedWith = (main, more) =>
    reported('unused-export', {
      'package.json': { private: true, main: 'main.js' },
      'main.js': main,
      'lib/x.js': 'export const a = 1, b = 2;\nexport default 3;',
      ...more,
    });

  it.each([
    ["import { a } from './lib/x.js';", ['b', 'default']],
    ["import * as x from './lib/x.js'; x.b;", ['a', 'default']],
    ["import * as x from './lib/x.js'; use(x);", []],
    ["const { a } = await import('./lib/x.js');", ['b', 'default']],
    ["lazy(() => import('./lib/x.js'));", []],
    ["require('./lib/x.js').a;", ['b', 'default']],
    ["import.meta.glob('./lib/*.js');", []],
    ["export * from './lib/x.js';", ['default']],
    ["export * as x from './lib/x.js';", []],
    ["export { default as x } from './lib/x.js';", ['a', 'b']],
    ["vi.mock('./lib/x.js');", ['a', 'b', 'default']],
  ])('after %s', async (main, names) => {
    expect(await unusedWith(main)).toEqual(names.map((name) => `lib/x.js ${name}`));
  });

  it('does not count a barrel as a user', async () => {
    const barrels = {
      'outer.js': "export * from './inner.js';",
      'inner.js': "export { a as first, b } from './lib/x.js';",
    };
    expect(await unusedWith("import { first } from './outer.js';", barrels)).toEqual([
      'inner.js b',
      'lib/x.js b',
      'lib/x.js default',
    ]);
  });

  it('reads CommonJS names, and leaves generated files and props alone', async () => {
    const main =
      "const { a } = require('./c.cjs'); import './api.js'; import Card from './Card.svelte';";
    const files = {
      'c.cjs': 'exports.a = 1;\nexports.b = 2;',
      'api.js': '// Generated by a tool. Do not edit.\nexport const call = 1;',
      'Card.svelte': '<script>export let title;</script>',
    };
    expect(await unusedWith(main, files)).toEqual(['c.cjs b']);
  });

  it('follows a long chain of barrels', async () => {
    const length = 2000;
    const chain = Array.from({ length }, (_, index) => [
      `${index}.js`,
      `export * from './${index + 1 === length ? 'lib/x' : index + 1}.js';`,
    ]);
    expect(await unusedWith("import { a } from './0.js';", Object.fromEntries(chain))).toEqual([
      'lib/x.js b',
      'lib/x.js default',
    ]);
  });

  it('points from an unused file to its unused importer', async () => {
    const files = {
      'package.json': { main: 'm.js' },
      'm.js': '',
      'a.js': "import './b.js';",
      'b.js': '',
    };
    const [, b] = await problemsOf('unused-file', files);
    expect(b.message).toContain('only unused files import it');
    expect(b.related()).toMatchObject([{ file: '/project/a.js', start: 7 }]);
  });
});

describe('files that are judged, or spared', () => {
  it.each([
    'dist/bundle.js',
    'sw.js',
    'db/knex_migrations/1.js',
    'src/cli/vitest.config.ts',
    'src/__typechecks__/a.ts',
  ])('spares %s', (file) => expectOnlyOrphan({ main: 'a.js' }, empty('a.js', file)));

  it('spares a folder that a library loads whole', () =>
    expectOnlyOrphan(
      { main: 'a.js', dependencies: { 'require-all': '1' } },
      { 'a.js': "require('require-all')('./models');", ...empty('models/user.js') },
    ));

  it('judges an index beside the main file', async () => {
    const files = {
      'package.json': { main: 'src/main.ts' },
      ...empty('src/main.ts', 'src/index.ts'),
    };
    expect(await reported('unused-file', files)).toEqual(['src/index.ts']);
  });

  it('asks no package of tests for its entry points', () =>
    expectOnlyOrphan(
      { main: 'a.js' },
      { 'tests/package.json': { name: 't' }, ...empty('a.js', 'tests/util.js') },
    ));

  it('spares the exports of a source and of its compiled twin', async () => {
    const files = {
      'package.json': { main: 'a.js', private: true },
      'a.js': "const { a } = require('./util'); require('./b.ts');",
      'b.ts': "import { b } from './util';",
      'util.js': 'exports.a = 1; exports.b = 2;',
      'util.ts': 'export const a = 1, b = 2;',
    };
    expect(await reported('unused-export', files)).toEqual([]);
  });
});

it.each(['problems', 'modules'])('takes a saved list of %s for no use of them', (list) =>
  expectOnlyOrphan(
    { main: 'a.js' },
    { 'out.json': { version: 1, [list]: [{ file: 'misc/orphan.ts' }] }, ...empty('a.js') },
  ),
);

it.each([{}, { 'dist/cli.js': '' }])(
  'finds the source of the output that a command loads, with %j',
  (output) =>
    expectOnlyOrphan(
      { bin: 'bin/tool.js' },
      {
        '.gitignore': 'dist',
        'bin/tool.js': "import('../dist/cli.js');",
        ...empty('src/cli.ts'),
        ...output,
      },
    ),
);

it('takes a main file that declares globals for a main file', () =>
  expectOnlyOrphan(
    {},
    { 'index.html': '<script src="/boot.ts"></script>', 'boot.ts': 'declare global {} export {};' },
  ));

it.each(['e2e/app', 'playground/ssr'])(
  'accuses nothing in the package %s, which tests drive',
  (folder) =>
    expectOnlyOrphan(
      { main: 'a.js' },
      {
        [`${folder}/package.json`]: { name: 'b', main: 'b.js' },
        ...empty('a.js', `${folder}/b.js`, `${folder}/page.js`),
      },
    ),
);

it.each([
  ["import 'node:url'; new URL('./runtime', import.meta.url);", 'runtime/deep/page.js'],
  ["import 'node:path'; path.join(root, 'threads', 'a.js');", 'threads/a.js'],
])('takes %s to name %s', (code, file) =>
  expectOnlyOrphan({ main: 'a.js' }, { 'a.js': code, ...empty(file) }),
);
