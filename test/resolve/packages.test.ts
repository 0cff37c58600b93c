import { describe, expect, test } from 'vitest';
import { builtinModules } from 'node:module';
import { builtinNameOf, packageNameOf } from '../../server/src/resolve/specifier';
import { empty, resolverOver } from './support';

const TYPE = { typeOnly: true };
const REQUIRE = { kind: 'require' };

test('every built-in of the running Node is known', () => {
  expect(builtinModules.filter((name) => builtinNameOf(name) === undefined)).toEqual([]);
});

test.each([
  ['@a/b/c', '@a/b'],
  ['a.js/b?raw', 'a.js'],
  ['npm:@a/b@^1/c', '@a/b'],
  ...['@/a', '~/a', '#a', '$app/a', './a', '/a', 'astro:content', '@a'].map((it) => [
    it,
    undefined,
  ]),
])('the package in "%s" is %s', (specifier, name) => {
  expect(packageNameOf(specifier)).toBe(name);
});

describe('installed packages', () => {
  const files = {
    'package.json': { name: 'app', devDependencies: { '@types/vscode': '1' } },
    'node_modules/modern/package.json': {
      version: '2.0.0',
      exports: {
        '.': { types: './index.d.ts', import: './index.mjs' },
        './web': { browser: './web.js' },
        './old/': './legacy/',
        './any/*': './*',
      },
    },
    ...empty(
      ...['index.d.ts', 'index.mjs', 'web.js', 'legacy/a.js', 'inner.js'].map(
        (it) => `node_modules/modern/${it}`,
      ),
    ),
    'node_modules/plain/package.json': {
      main: 'lib/main',
      typesVersions: { '<4': { '*': ['old/*'] }, '*': { typed: ['types/a.d.ts'] } },
    },
    ...empty('node_modules/plain/lib/main.js', 'node_modules/plain/types/a.d.ts'),
    'node_modules/@types/plain/index.d.ts': '',
    'node_modules/@types/vscode/index.d.ts': '',
  };
  const { target, resolve } = resolverOver(files);

  test.each([
    ['modern/web', {}, 'npm:modern'],
    ['modern/old/a.js', {}, 'npm:modern'],
    ['modern/inner.js', {}, 'unresolved'],
    ['modern/any/../plain/lib/main.js', {}, 'unresolved'],
    ['plain/typed', {}, 'npm:plain'],
    ['plain/gone', {}, 'unresolved'],
    ['plain', {}, 'npm:plain'],
    ['plain', TYPE, 'npm:@types/plain'],
    ['vscode', {}, 'npm:@types/vscode'],
    ['./node_modules/plain/lib/main.js', {}, 'npm:plain'],
    ['bun', {}, 'virtual:bun'],
  ])('%s %j leads to %s', (specifier, fact, expected) => {
    expect(target('a.ts', specifier, fact)).toBe(expected);
  });

  test('require cannot take what is exported only to import', () => {
    expect(resolve('a.cjs', 'modern', REQUIRE).reason).toBe(
      'The "exports" of "modern" do not offer a main entry to require.',
    );
  });

  test('gives the version, the file that runs and the types', () => {
    expect(resolve('a.ts', 'modern').installed).toEqual({
      directory: '/project/node_modules/modern',
      version: '2.0.0',
      entry: '/project/node_modules/modern/index.mjs',
      types: '/project/node_modules/modern/index.d.ts',
    });
    expect(resolve('a.ts', 'plain').installed.types).toBe(
      '/project/node_modules/@types/plain/index.d.ts',
    );
  });

  test('node10 reaches past exports', () => {
    const legacy = resolverOver({
      ...files,
      'tsconfig.json': { compilerOptions: { moduleResolution: 'Node' } },
    });
    expect(legacy.target('a.ts', 'modern/inner')).toBe('npm:modern');
  });

  test('inside a package, its own files are files', () => {
    expect(target('node_modules/modern/index.mjs', './inner.js')).toBe(
      'node_modules/modern/inner.js',
    );
  });
});

describe('with nothing installed', () => {
  test.each([
    [
      'package-lock.json',
      '{\n "packages": {\n  "node_modules/a/node_modules/@b/c": {\n   "version": "1"\n  }\n }\n}',
    ],
    ['package-lock.json', '{\n "dependencies": {\n  "@b/c": {\n   "version": "1"\n  }\n }\n}'],
    ['yarn.lock', '"@b/c@^1", "@b/c@^1.2":\n  version "1"\n'],
    ['pnpm-lock.yaml', "packages:\n  '@b/c@1.0.0':\n"],
    ['pnpm-lock.yaml', 'packages:\n  /@b/c/1.0.0:\n'],
    ['bun.lock', '{ "packages": { "@b/c": ["@b/c@1.0.0", ""] } }'],
  ])('a package in %s is a package, and a typo is not', (lockfile, text) => {
    const { target } = resolverOver({ 'package.json': {}, [lockfile]: text });
    expect([target('a.js', '@b/c'), target('a.js', '@b/cc')]).toEqual(['npm:@b/c', 'unresolved']);
  });

  test("a sibling's dependency counts until an install shows that it is out of reach", () => {
    const files = {
      'package.json': { workspaces: ['a', 'b'] },
      'a/package.json': { name: 'a', dependencies: { left: '1' } },
      'b/package.json': { name: 'b' },
    };
    expect(resolverOver(files).target('b/x.js', 'left')).toBe('npm:left');
    const installed = { ...files, 'node_modules/other/index.js': '' };
    expect(resolverOver(installed).target('b/x.js', 'left')).toBe('unresolved');
  });

  test('a broken manifest is one fault, not one for each import', () => {
    const { target, resolver } = resolverOver({ 'package.json': '{ "name": "a", }' });
    expect(target('a.js', 'left')).toBe('npm:left');
    expect(resolver.faults()).toMatchObject([{ file: '/project/package.json', offset: 15 }]);
  });
});

describe('workspaces', () => {
  const kit = {
    'libs/kit/package.json': { name: 'kit', version: '2.0.0' },
    'libs/kit/index.js': '',
  };

  test.each([
    { 'package.json': { workspaces: { packages: ['libs/*/'] } } },
    { 'package.json': { workspaces: ['./{libs,apps}/**'] } },
    { 'pnpm-workspace.yaml': 'packages: ["libs/*"]' },
    { 'lerna.json': { packages: ['libs/*'] } },
    { 'rush.json': { projects: [{ projectFolder: 'libs/kit' }] } },
    { 'package.json': { dependencies: { kit: 'link:libs/kit' } } },
    {
      'package.json': { dependencies: { kit: 'file:./libs/kit' } },
      'node_modules/kit/index.js': '',
    },
  ])('a sibling is found through %j', (files) => {
    expect(resolverOver({ ...kit, ...files }).resolve('a.js', 'kit')).toMatchObject({
      path: '/project/libs/kit/index.js',
      packageName: 'kit',
    });
  });

  test.each([
    [{ workspaces: ['libs/*', '!libs/kit'] }, 'unresolved'],
    [{ workspaces: ['libs/*'], dependencies: { kit: '^1.0.0' } }, 'npm:kit'],
    [{ workspaces: ['libs/*'], dependencies: { kit: 'npm:other@2' } }, 'npm:kit'],
  ])('with %j it is not the sibling', (manifest, expected) => {
    expect(resolverOver({ ...kit, 'package.json': manifest }).target('a.js', 'kit')).toBe(expected);
  });

  test('the opened folder may be one package of a monorepo', () => {
    const files = {
      ...kit,
      'pnpm-workspace.yaml': 'packages: [app, libs/*]',
      'app/package.json': { name: 'app', dependencies: { tools: 'workspace:kit@*' } },
    };
    const { target, resolver } = resolverOver(files, { opened: 'app' });
    expect(target('app/a.js', 'tools')).toBe('libs/kit/index.js');
    expect(resolver.workspacePackages().map((it) => it.name)).toEqual(['app', 'kit']);
  });

  test('a broken pnpm-workspace.yaml is a fault', () => {
    const { resolver } = resolverOver({ 'pnpm-workspace.yaml': 'packages: [a' });
    resolver.workspacePackages();
    expect(resolver.faults()).toMatchObject([
      { message: expect.stringContaining('not valid YAML') },
    ]);
  });

  test.each([
    [{ main: 'dist/kit.esm.min.js' }, '', ['src/kit.ts', 'src/index.ts'], 'src/kit.ts'],
    [{ main: 'dist/bundle.js' }, '', ['src/index.tsx', 'dist/bundle.js'], 'src/index.tsx'],
    [{ main: 'dist/bundle.js', source: 'code/all.js' }, '', ['code/all.js'], 'code/all.js'],
    [{ main: 'lib/index.js' }, '', ['lib/index.js', 'src/index.js'], 'lib/index.js'],
    [{ main: 'lib/index.js' }, '', ['lib/index.js', 'src/index.ts'], 'src/index.ts'],
    [{ main: 'lib/index.ts' }, '', ['lib/index.ts', 'src/index.ts'], 'lib/index.ts'],
    [{ types: 'dist/kit.d.ts', main: 'shim.js' }, '', ['shim.js', 'src/index.ts'], 'src/index.ts'],
    [{ exports: { source: './a/b.ts', default: './dist/c.js' } }, '', ['a/b.ts'], 'a/b.ts'],
    [{ exports: { './tab': './dist/x.js' } }, '/tab', ['src/tab/index.ts'], 'src/tab/index.ts'],
    [{}, '/dist/esm/a/b', ['src/a/b.ts'], 'src/a/b.ts'],
    [{ main: 'dist/bundle.js' }, '', ['dist/bundle.js'], 'dist/bundle.js'],
    [{ main: 'dist/bundle.js' }, '', [], 'excused'],
    [{ exports: { './*': './src/*.ts' } }, '/gone', ['src/a.ts'], 'unresolved'],
    [{ exports: { './*': './dist/*.js' } }, '/gone', ['src/a.ts'], 'unresolved'],
  ])(
    'a sibling with %j, imported as kit%s among %j, leads to %s',
    (fields, subpath, names, expected) => {
      const { target } = resolverOver({
        'package.json': { workspaces: ['kit'] },
        'kit/package.json': { name: 'kit', ...fields },
        ...empty(...names.map((name) => `kit/${name}`)),
      });
      expect(target('a.ts', `kit${subpath}`).replace('kit/', '')).toBe(expected);
    },
  );
});

test("a package's name is never corrected to the letter case of its source", () => {
  const { resolve } = resolverOver({
    'package.json': { name: 'kit', exports: './build/kit.module.js' },
    'src/Kit.js': '',
  });
  expect(resolve('demo.js', 'kit')).toEqual({
    kind: 'file',
    path: '/project/src/Kit.js',
    reason: expect.any(String),
  });
});

test('stub manifests do not hide the package', () => {
  const { resolver, absolute, target } = resolverOver({
    'package.json': { name: 'kit', exports: './src/a.ts', imports: { '#a': './src/a.ts' } },
    'src/package.json': { type: 'module' },
    'ajax/package.json': { name: 'kit/ajax', main: '../dist/ajax.js' },
    'demo/package.json': { dependencies: {} },
    'src/a.ts': '',
  });
  const owners = ['src', 'ajax', 'demo'].map(
    (it) => resolver.manifestOf(absolute(`${it}/x.ts`)).directory,
  );
  expect(owners).toEqual(['/project', '/project', '/project/demo']);
  expect([target('src/b.ts', 'kit'), target('src/b.ts', '#a')]).toEqual(['src/a.ts', 'src/a.ts']);
});

test('"imports" lead from output to source, and keep the other conditions as companions', () => {
  const { resolve } = resolverOver({
    'package.json': {
      name: 'a',
      imports: { '#io': { browser: './out/web.js', default: './out/disk.js' }, '#loop': '#loop' },
    },
    'tsconfig.json': { compilerOptions: { rootDir: 'code', outDir: 'out' } },
    ...empty('code/web.ts', 'code/disk.ts'),
  });
  expect(resolve('code/a.ts', '#io')).toMatchObject({
    path: '/project/code/disk.ts',
    companions: ['/project/code/web.ts'],
  });
  expect(resolve('code/a.ts', '#loop').kind).toBe('unresolved');
});

test('sourceOf follows outDir and declarationDir, and leaves sources alone', () => {
  const { resolver, absolute, short } = resolverOver({
    'package.json': { name: 'a' },
    'tsconfig.build.json': {
      compilerOptions: { outDir: 'x/js', declarationDir: 'x/dts' },
      include: ['code/**/*'],
    },
    ...empty('code/a.mts', 'code/b.tsx'),
  });
  const sources = ['x/js/a.mjs', 'x/dts/b.d.ts', 'x/js/c.js', 'code/b.tsx'].map((it) =>
    short(resolver.sourceOf(absolute(it))),
  );
  expect(sources).toEqual(['code/a.mts', 'code/b.tsx', undefined, undefined]);
});
