import { describe, expect, it } from 'vitest';
import { installed, problemsOf, reported } from '../support/problems';

describe('undeclared-dependency', () => {
  const check = (files) => reported('undeclared-dependency', { ...installed('ghost'), ...files });

  it('points to the manifest', async () => {
    const files = {
      ...installed('ghost'),
      'package.json': '{ "dependencies": {} }',
      'a.js': "import 'ghost';",
    };
    const [problem] = await problemsOf('undeclared-dependency', files);
    expect(problem.message).toContain("'ghost' is not declared in package.json");
    expect(problem.related()).toMatchObject([{ file: '/project/package.json', start: 2, end: 16 }]);
  });

  it("lets a package's tests and tools use what the root declares, but not its code", async () => {
    const files = {
      'package.json': { workspaces: ['packages/*'], devDependencies: { ghost: '1' } },
      'packages/a/package.json': { name: 'a' },
      'packages/a/index.ts': "import 'ghost';",
      'packages/a/types.ts': "import type { T } from 'ghost';",
      'packages/a/index.test.ts': "import 'ghost';",
      'packages/a/vite.config.ts': "import 'ghost';",
    };
    expect(await check(files)).toEqual(['packages/a/index.ts ghost']);
  });

  it.each([
    [{ name: 'lib', files: ['compat'] }, 'compat'],
    [{ private: true }, 'scripts/helpers'],
  ])('lets a private part of %j in %s use what the root declares', async (root, folder) => {
    const files = {
      'package.json': { ...root, peerDependencies: { ghost: '1' } },
      [`${folder}/package.json`]: { name: 'part', private: true, dependencies: { other: '1' } },
      [`${folder}/a.js`]: "import 'ghost';",
    };
    expect(await check(files)).toEqual([]);
  });

  it('looks past a manifest that only sets the module type', async () => {
    const files = {
      'package.json': { name: 'a', dependencies: { ghost: '1' } },
      'esm/package.json': { type: 'module' },
      'esm/a.js': "import 'ghost';",
    };
    expect(await check(files)).toEqual([]);
  });

  it('accepts @types for an import that is erased, and only then', async () => {
    const files = {
      ...installed('@types/ghost'),
      'package.json': { devDependencies: { '@types/ghost': '1' } },
      'type.ts': "import { Ghost } from 'ghost';\nlet a: Ghost;",
      'value.ts': "import { Ghost } from 'ghost';\nnew Ghost();",
    };
    expect(await check(files)).toEqual(['value.ts ghost']);
  });

  it('accepts an import that may fail, and what a framework provides', async () => {
    const files = {
      ...installed('h3'),
      'package.json': { dependencies: { nuxt: '3' } },
      'a.js': "try { require('ghost'); } catch {}\nimport 'h3';",
    };
    expect(await check(files)).toEqual([]);
  });
});

describe('dev-only-in-shipped-code', () => {
  const manifest = { name: 'parser', main: 'dist/index.js', devDependencies: { typescript: '5' } };
  const value = "import ts from 'typescript';\nexport const parse = () => ts.createProgram();";
  const check = (changes, files) =>
    reported('dev-only-in-shipped-code', {
      'package.json': { ...manifest, ...changes },
      'tsconfig.json': { compilerOptions: { rootDir: 'src', outDir: 'dist' } },
      'src/index.ts': "export * from './parse';",
      'src/parse.ts': value,
      'src/parse.test.ts': value,
      'src/unshipped.ts': value,
      ...files,
    });

  it('finds the import that users will load', async () => {
    const changes = { scripts: { build: 'tsc', test: 'vitest' } };
    expect(await check(changes)).toEqual(['src/parse.ts typescript']);
  });

  it.each([
    { private: true },
    { peerDependencies: { typescript: '5' } },
    { optionalDependencies: { typescript: '5' } },
    { scripts: { build: 'tsup src/index.ts' } },
    { scripts: { build: 'esbuild src/index.ts --bundle' } },
  ])('is silent with %j', async (changes) => {
    expect(await check(changes)).toEqual([]);
  });

  it.each([
    { 'src/parse.ts': "import ts from 'typescript';\nexport let node: ts.Node;" },
    { 'src/parse.ts': "try { require('typescript'); } catch {}" },
    { 'src/index.ts': "import { parse } from './parse';\nexport type Parse = typeof parse;" },
  ])('is silent where the import need not load: %j', async (files) => {
    expect(await check({}, files)).toEqual([]);
  });

  it('is silent in a sample', async () => {
    const sample = {
      'examples/a/package.json': { ...manifest, main: 'index.js' },
      'examples/a/index.js': value,
    };
    expect(await check({}, sample)).toEqual(['src/parse.ts typescript']);
  });

  it('reports a package that runs a bundler but publishes its sources', async () => {
    const changes = { main: 'src/index.ts', scripts: { demo: 'webpack' } };
    expect(await check(changes)).toEqual(['src/parse.ts typescript']);
  });
});

describe('unused-dependency', () => {
  /** `spare` is truly unused, which shows that the rule was at work. */
  async function expectUsed(names, files, manifest) {
    const devDependencies = Object.fromEntries([...names, 'spare'].map((name) => [name, '1']));
    const all = { 'package.json': { devDependencies, ...manifest }, 'index.js': '', ...files };
    expect(await reported('unused-dependency', all)).toEqual(['package.json spare']);
  }

  it('marks the line in package.json', async () => {
    const files = {
      'package.json': { dependencies: { a: '1', b: '1' } },
      'index.js': "import 'a';",
    };
    expect(await problemsOf('unused-dependency', files)).toMatchObject([
      { line: 4, column: 5, endColumn: 8 },
    ]);
  });

  it.each([
    [['buffer', 'raw-loader'], { 'a.js': "import 'buffer'; import 'raw-loader!./b.txt';" }],
    [['typescript', 'react', '@types/node'], { 'a.tsx': '' }],
    [
      ['sass', 'vue', 'normalize.css'],
      { 'a.vue': '<style lang="scss">@import "normalize.css";</style>' },
    ],
    [['tw-animate-css'], { 'a.css': '@import "tw-animate-css";' }],
    [['@fontsource/noto'], { 'a.scss': '@include face($url: "~@fontsource/noto/a.woff2");' }],
    [['@wdio/cli', '@wdio/local-runner'], { 'wdio.conf.js': '' }],
    [['charts'], { 'a.mdx': "import { Bar } from 'charts/bar';" }],
    [['prettier', 'husky'], { '.prettierrc': '{}', '.husky/pre-commit': '' }],
    [
      ['postcss', 'autoprefixer'],
      { 'postcss.config.js': 'export default { plugins: { autoprefixer: {} } };' },
    ],
    [
      ['@tsconfig/strictest'],
      { 'tsconfig.json': { extends: '@tsconfig/strictest/tsconfig.json' } },
    ],
    [
      ['@changesets/changelog-github'],
      { '.changeset/config.json': { changelog: ['@changesets/changelog-github'] } },
    ],
    [['jsdom-global', 'jsdom'], { 'a.js': "import 'jsdom-global';" }],
    [['changelog', 'changelog-angular'], { 'release.sh': 'changelog --preset angular' }],
    [['eslint-config-acme', 'eslint-plugin-promise'], { '.eslintrc': { extends: 'acme' } }],
    [['old-npm'], { 'a.test.js': "require('child_process').spawn('old-npm');" }],
    [
      ['@tailwindcss/postcss'],
      { 'postcss-config.js': "export default { plugins: ['@tailwindcss/postcss'] };" },
    ],
    [['publint'], { '.github/workflows/ci.yml': '- run: npx publint@latest' }],
    [
      ['pino', 'pino-pretty'],
      { 'a.js': "import pino from 'pino'; pino({ target: 'pino-pretty' });" },
    ],
    [['typeorm', 'pg', 'reflect-metadata'], { 'a.js': "import 'typeorm';" }],
    [
      ['eslint', 'eslint-plugin-vue', '@acme/eslint-plugin', '@babel/preset-env'],
      {
        '.eslintrc.json': { extends: ['plugin:vue/base'], plugins: ['@acme'] },
        '.babelrc': { presets: ['@babel/env'] },
      },
    ],
  ])('sees the use of %j', (names, files) => expectUsed(names, files));

  it('knows commands, installed or not', () =>
    expectUsed(
      ['toolkit', '@biomejs/biome', 'del-cli', 'npm-run-all'],
      installed('toolkit', { bin: { tk: 'index.js' } }),
      {
        scripts: { a: 'tk build && biome check', b: 'del dist; run-p a' },
      },
    ));

  it('knows the peers of installed packages', () =>
    expectUsed(['widgets', 'styles'], {
      'a.js': "import 'widgets';",
      ...installed('widgets', { peerDependencies: { styles: '1' } }),
    }));

  it.each([
    [
      'package-lock.json',
      { packages: { 'node_modules/widgets': { peerDependencies: { '@a/styles': '1' } } } },
    ],
    [
      'pnpm-lock.yaml',
      "packages:\n  widgets@1:\n    peerDependencies:\n      '@a/styles': ^1\n  spare@1:\n    spare: 1\n",
    ],
  ])('reads peers from %s when nothing is installed', (name, text) =>
    expectUsed(['widgets', '@a/styles'], { 'a.js': "import 'widgets';", [name]: text }),
  );

  it('spares what files outside any package look for, and tables kept fresh', async () => {
    const dependencies = { sought: '1', spare: '1', 'caniuse-lite': '1' };
    const files = {
      'install/package.json': { dependencies },
      'install/web.js': '',
      'src/a.js': "require('sought');",
    };
    expect(await reported('unused-dependency', files)).toEqual(['install/package.json spare']);
  });

  it('knows the peers of a sibling', () =>
    expectUsed(
      ['sandbox', 'isolate'],
      {
        'a.js': "import 'sandbox';",
        'box/package.json': { name: 'sandbox', peerDependencies: { isolate: '1' } },
        'box/index.js': '',
      },
      { workspaces: ['box'] },
    ));

  it('counts use by the packages of a workspace', () =>
    expectUsed(['shared'], {
      'packages/a/package.json': { name: 'a' },
      'packages/a/a.test.js': "import 'shared';",
    }));

  it('spares the tools of a published copy, which lacks its tests', async () => {
    const tools = Array.from({ length: 12 }, (_, index) => [`tool${index}`, '1']);
    const manifest = { dependencies: { spare: '1' }, devDependencies: Object.fromEntries(tools) };
    await expectUsed([], {}, manifest);
  });

  it('reports types along with their unused package', async () => {
    const files = { 'package.json': { dependencies: { a: '1', '@types/a': '1' } }, 'index.js': '' };
    expect(await reported('unused-dependency', files)).toEqual([
      'package.json a',
      'package.json @types/a',
    ]);
  });
});

describe('what counts as declared', () => {
  const monorepo = {
    'package.json': { workspaces: ['a'], dependencies: { ghost: '1' } },
    'a/package.json': { name: 'a', private: true },
    'a/index.js': "import 'ghost';",
    'a/src/benchmarks/run.js': "import 'ghost';",
    'a/vite.config-legacy.js': "import 'ghost';",
    'web/api/package.json': { name: 'api' },
    'web/api/index.js': "import 'ghost';",
  };

  it("is not the root's list for a workspace's code, except under Nx", async () => {
    expect(await reported('undeclared-dependency', monorepo)).toEqual(['a/index.js ghost']);
    expect(await reported('undeclared-dependency', { ...monorepo, 'nx.json': {} })).toEqual([]);
  });

  it('does not matter to a JSDoc type, unless that is checked', async () => {
    const files = {
      ...installed('ghost'),
      'package.json': { private: true },
      'a.js': "/** @type {import('ghost').T} */ let a;",
    };
    const checked = { ...files, 'jsconfig.json': { compilerOptions: { checkJs: true } } };
    expect(await reported('undeclared-dependency', files)).toEqual([]);
    expect(await reported('undeclared-dependency', checked)).toEqual(['a.js ghost']);
  });

  it('is a peer that only peerDependenciesMeta names', async () => {
    const files = {
      ...installed('ghost'),
      'package.json': { peerDependenciesMeta: { ghost: { optional: true } } },
      'a.js': "import 'ghost';",
    };
    expect(await reported('undeclared-dependency', files)).toEqual([]);
  });

  it('is not a package of which only the types are there', async () => {
    const files = {
      'package.json': { devDependencies: { '@types/ghost': '1', '@types/vscode': '1' } },
      'types.ts': "import { T } from 'ghost'; let a: T;",
      'value.ts': "import { f } from 'ghost'; import { g } from 'vscode'; f(g);",
    };
    expect(await reported('undeclared-dependency', files)).toEqual(['value.ts ghost']);
  });
});

describe('a dev dependency that a bundler leaves out', () => {
  it.each([
    ['tsup --external tool', '', 1],
    ['esbuild --bundle --packages=external', '', 1],
    ['tsup', "export default { external: ['tool'] };", 1],
    ['tsup', "export default { external: [\n'other', // for tool\n] };", 0],
  ])('%s %j', async (build, config, amount) => {
    const files = {
      'package.json': {
        name: 'a',
        main: 'dist/index.js',
        scripts: { build },
        devDependencies: { tool: '1' },
      },
      'tsup.config.js': config,
      'src/index.js': "import 'tool';",
    };
    expect(await reported('dev-only-in-shipped-code', files)).toHaveLength(amount);
  });
});

describe('uses that are no import', () => {
  it.each([
    ['next', 'app/page.js', ''],
    ['tool', 'index.html', "<script type=module>import { a } from 'tool';</script>"],
    ['tool', 'guide.mdx', "```ts twoslash\nimport { a } from 'tool';\n```"],
    ['tool', 'index.js', "export default { extends: ['tool'] };"],
    ['@codegen/near-file-preset', 'codegen.yml', 'preset: near-file'],
  ])('%s in %s', async (name, file, text) => {
    const files = {
      'package.json': { name: 'lint-config', dependencies: { [name]: '1', spare: '1' } },
      'a.js': '',
      [file]: text,
    };
    expect(await reported('unused-dependency', files)).toEqual(['package.json spare']);
  });
});

it('does not take scripts for shipped code where `./*` exports everything', async () => {
  const files = {
    'package.json': { name: 'a', exports: { './*': './*' }, devDependencies: { tool: '1' } },
    'scripts/release.js': "import 'tool';",
    'lib/a.js': "import 'tool';",
  };
  expect(await reported('dev-only-in-shipped-code', files)).toEqual(['lib/a.js tool']);
});

it('keeps a dependency that a sibling lives on', async () => {
  const files = {
    'package.json': { workspaces: ['*'] },
    'a/package.json': { name: 'a', dependencies: { lent: '1', own: '1' } },
    'a/index.js': '',
    'b/package.json': { name: 'b', dependencies: { own: '1' } },
    'b/index.js': "import 'lent'; import 'own';",
  };
  expect(await reported('unused-dependency', files)).toEqual(['a/package.json own']);
  expect(await reported('undeclared-dependency', files)).toEqual(['b/index.js lent']);
});

it('keeps the package behind each branch of "imports"', async () => {
  const files = {
    'package.json': {
      imports: { '#db': { node: 'server', default: 'web' } },
      dependencies: { server: '1', web: '1', spare: '1' },
    },
    'a.js': "import '#db';",
  };
  expect(await reported('unused-dependency', files)).toEqual(['package.json spare']);
});
