import { describe, expect, test } from 'vitest';
import { empty, resolverOver } from './support';

describe('an ES module under nodenext', () => {
  const { target } = resolverOver({
    'package.json': { type: 'module' },
    'tsconfig.json': { compilerOptions: { module: 'nodenext' }, include: ['src'] },
    ...empty('src/b.ts', 'src/d/index.ts', 'src/s.css', 'src/s.css.d.ts'),
  });

  test.each([
    ['src/a.ts', './b', 'unresolved'],
    ['src/a.ts', './d', 'unresolved'],
    ['src/a.ts', './b.js', 'src/b.ts'],
    ['src/a.ts', './s.css', 'src/s.css.d.ts'],
    ['src/a.cts', './b', 'src/b.ts'],
    ['vite.config.ts', './src/b', 'src/b.ts'],
  ])('from %s, %s is %s', (from, specifier, expected) => {
    expect(target(from, specifier)).toBe(expected);
  });

  test('may still mock a file without its extension', () => {
    expect(target('src/a.ts', './b', { kind: 'mention' })).toBe('src/b.ts');
  });
});

test('a require may start from where the compiled file lies, and an import may not', () => {
  const { target } = resolverOver({
    'package.json': {},
    'tsconfig.json': { compilerOptions: { outDir: 'build/compiled', rootDir: '.' } },
    'extra/shim.js': '',
  });
  const specifier = '../../../extra/shim';
  expect(target('src/a.ts', specifier, { kind: 'require' })).toBe('extra/shim.js');
  expect(target('src/a.ts', specifier)).toBe('unresolved');
});

test('"browser" answers for a path that has no file of its own', () => {
  const files = { 'package.json': { browser: { './env.js': './web.js' } }, 'web.js': '' };
  expect(resolverOver(files).target('a.js', './env')).toBe('web.js');
});

test('an absolute path starts from the folder of the nearest index.html', () => {
  const files = { 'package.json': {}, ...empty('site/index.html', 'site/lib/b.js') };
  expect(resolverOver(files).target('site/pages/a.js', '/lib/b.js')).toBe('site/lib/b.js');
});

test("webpack's externals are virtual, unless they are packages to load", () => {
  const { target } = resolverOver({
    'package.json': { dependencies: { react: '1' } },
    'webpack.config.js':
      "module.exports = { externals: { jquery: 'jQuery', react: 'React', pg: 'commonjs pg' } };",
  });
  expect(['jquery', 'react', 'pg'].map((name) => target('src/a.js', name))).toEqual([
    'virtual:jquery',
    'npm:react',
    'unresolved',
  ]);
});

test("under Haste, a file's name is its module's", () => {
  const { target } = resolverOver({
    'package.json': { jest: { haste: { hasteImplModulePath: './haste.js' } } },
    ...empty('src/model/Editor.react.js'),
  });
  expect(target('src/a.js', 'Editor.react')).toBe('src/model/Editor.react.js');
  expect(target('src/a.js', 'UserAgent')).toBe('excused');
});

test('a Deno config may have a longer name', () => {
  const files = { 'jsx/deno.react.json': { imports: { '@std/assert': 'jsr:@std/assert' } } };
  expect(resolverOver(files).target('jsx/a.ts', '@std/assert')).toBe('virtual:jsr:@std/assert');
});

test("SvelteKit's generated base config is read, and is no fault before it is there", () => {
  const files = { 'tsconfig.json': { extends: '$app/tsconfig' }, 'src/b.ts': '' };
  const fresh = resolverOver(files);
  expect(fresh.target('src/a.ts', './b')).toBe('src/b.ts');
  expect(fresh.resolver.faults()).toEqual([]);
  const base = { compilerOptions: { paths: { '@/*': ['../../src/*'] } } };
  const synced = resolverOver({ ...files, 'node_modules/$app/tsconfig.json': base });
  expect(synced.target('src/a.ts', '@/b')).toBe('src/b.ts');
});

test('types that a sibling installs answer an import of types', () => {
  const { target } = resolverOver({
    'package.json': { workspaces: ['*'] },
    'a/package.json': { name: 'a' },
    'b/package.json': { name: 'b', devDependencies: { '@types/aws-lambda': '1' } },
  });
  expect(target('a/x.ts', 'aws-lambda', { typeOnly: true })).toBe('npm:@types/aws-lambda');
  expect(target('a/x.js', 'aws-lambda')).toBe('unresolved');
});

test.each([
  ['lib/locales/fr.cjs', 'lib/src/locales/fr.ts'],
  ['lib/locales/typo.cjs', 'unresolved'],
  ['lib/dist/lib.browser.js', 'excused'],
])("a pattern in an unbuilt sibling's exports leads %s to %s", (specifier, expected) => {
  const { target } = resolverOver({
    'package.json': { workspaces: ['*'] },
    '.gitignore': '/lib/locales\n',
    'lib/package.json': {
      name: 'lib',
      exports: { './locales/*': './locales/*', './dist/*': './dist/*' },
    },
    'lib/src/locales/fr.ts': '',
  });
  expect(target('a.ts', specifier)).toBe(expected);
});

test.each([
  ['.bin/tool', 'excused'],
  ['./types', 'types.js.flow'],
])('%s is %s', (specifier, expected) => {
  expect(resolverOver(empty('types.js.flow')).target('a.js', specifier)).toBe(expected);
});

test("a page's import map answers where no package does", () => {
  const imports = { lit: 'https://cdn.example/lit.js', vue: '/vue.js', 'app/': './src/' };
  const { target } = resolverOver({
    'package.json': { dependencies: { vue: '1' } },
    'index.html': `<script type="importmap">${JSON.stringify({ imports })}</script>`,
    ...empty('src/b.js', 'vue.js'),
  });
  expect(['lit', 'vue', 'app/b.js'].map((name) => target('src/a.js', name))).toEqual([
    'virtual:https://cdn.example/lit.js',
    'npm:vue',
    'src/b.js',
  ]);
});

test('a name may have its declarations in typeRoots', () => {
  const files = {
    'tsconfig.json': { compilerOptions: { typeRoots: ['types'] } },
    'types/lib/index.d.ts': '',
  };
  expect(resolverOver(files).target('a.ts', 'lib')).toBe('types/lib/index.d.ts');
});

test.each([
  [{}, 'unresolved'],
  [{ vite: '1' }, 'src/b.js'],
])(
  'with %j, a target of exports or imports that lacks its extension is %s',
  (devDependencies, expected) => {
    const { target } = resolverOver({
      'package.json': {
        name: 'a',
        exports: { './*': './src/*' },
        imports: { '#*': './src/*' },
        devDependencies,
      },
      'src/b.js': '',
    });
    expect([target('a.js', 'a/b'), target('a.js', '#b')]).toEqual([expected, expected]);
    expect(target('a.js', '#b.js')).toBe('src/b.js');
  },
);

test.each([
  [{}, 'lib/b.js'],
  [{ private: true }, 'unresolved'],
])("with %j and no exports, a package's own name is %s", (more, expected) => {
  const files = { 'package.json': { name: 'a', version: '1.0.0', ...more }, 'lib/b.js': '' };
  expect(resolverOver(files).target('hot/a.js', 'a/lib/b')).toBe(expected);
});
