import { describe, expect, test } from 'vitest';
import { empty, factOf, resolverOver } from './support';

describe('relative paths', () => {
  test.each([
    ['./a', ['a.js', 'a.tsx', 'a.ts'], 'a.ts'],
    ['./a.js', ['a.js', 'a.ts'], 'a.ts'],
    ['./a.jsx', ['a.ts', 'a.tsx'], 'a.tsx'],
    ['./a.js', ['a.js', 'a.d.ts'], 'a.d.ts'],
    ['./a.mjs', ['a.d.mts'], 'a.d.mts'],
    ['./a.cjs', ['a.ts'], 'unresolved'],
    ['./a.css', ['a.css.ts'], 'a.css.ts'],
    ['./a.svelte', ['a.svelte', 'a.svelte.ts'], 'a.svelte'],
    ['./a', ['a.vue'], 'a.vue'],
    ['./a', ['a/index.mjs'], 'a/index.mjs'],
    ['./a', ['a.css'], 'unresolved'],
    ['./a.js', ['a.js/index.ts'], 'a.js/index.ts'],
    ['././b/../a', ['a.ts'], 'a.ts'],
    ['.\\b\\a', ['b/a.ts'], 'b/a.ts'],
    ['./a%20b.js', ['a b.js'], 'a b.js'],
    ['./100%.js', ['100%.js'], '100%.js'],
    ['./c#/a!.js', ['c#/a!.js'], 'c#/a!.js'],
    ['./icons.svg#sun', ['icons.svg'], 'icons.svg'],
    ['/logo.svg', ['public/logo.svg'], 'public/logo.svg'],
    ['file:///project/a.ts', ['a.ts'], 'a.ts'],
    ['', [], 'unresolved'],
  ])('from TypeScript, "%s" among %j leads to %s', (specifier, names, expected) => {
    expect(resolverOver(empty('main.ts', ...names)).target('main.ts', specifier)).toBe(expected);
  });

  test('plain JavaScript gets the file that runs, and its types get the declaration', () => {
    const { target, resolve } = resolverOver(empty('a.js', 'a.d.ts', 'b.json', 'b/index.js'));
    expect(target('main.js', './a.js')).toBe('a.js');
    expect(target('main.js', './b', { kind: 'require' })).toBe('b.json');
    expect(resolve('main.js', './a.js', { kind: 'jsdoc', typeOnly: true })).toMatchObject({
      path: '/project/a.d.ts',
      companions: ['/project/a.js'],
    });
  });

  test('a folder is entered by its manifest, also where that names missing output', () => {
    const { target } = resolverOver({
      'package.json': { name: 'a', main: 'dist/index.js' },
      'part/package.json': { main: 'start' },
      ...empty('src/index.ts', 'part/start.js', 'part/index.js'),
    });
    expect(target('main.js', './part')).toBe('part/start.js');
    expect(target('test/a.js', '..')).toBe('src/index.ts');
  });

  test('a query or loader transforms the file, unless it only defeats the cache', () => {
    const { resolve, target } = resolverOver(empty('a/x.js', 'b/x.js'));
    expect(resolve('a/main.js', './x.js?raw').transformed).toBe(true);
    expect(resolve('a/main.js', 'bundle-text:./x.js').transformed).toBe(true);
    expect(resolve('a/main.js', './x.js?v=2').transformed).toBeUndefined();
    expect(target('a/main.js', 'raw-loader!./x.js')).toBe('a/x.js');
    expect(target('b/main.js', 'raw-loader!./x.js')).toBe('b/x.js');
  });

  test('the browser field gives a companion, and answers a name that nothing else does', () => {
    const { resolve, target } = resolverOver({
      'package.json': { name: 'a', browser: { './net.js': './fetch.js', canvas: false } },
      ...empty('net.js', 'fetch.js'),
    });
    expect(resolve('main.js', './net').companions).toEqual(['/project/fetch.js']);
    expect(target('main.js', 'canvas')).toBe('virtual:canvas');
  });
});

describe('letter case', () => {
  const { resolve } = resolverOver({
    'tsconfig.json': { compilerOptions: { paths: { '@/*': ['./src/*'] } } },
    ...empty('src/Views/Map.ts', 'src/Shop/index.ts', 'src/Logo.SVG', 'src/app.Store.ts'),
  });

  test.each([
    ['./views/map.js', './Views/Map.js'],
    ['./shop', './Shop'],
    ['./shop/Index', './Shop/index'],
    ['./logo.svg?url', './Logo.SVG?url'],
    ['./app.store', './app.Store'],
    ['../SRC/Shop', '../src/Shop'],
    ['@/views/Map', '@/Views/Map'],
    ['./Shop', undefined],
  ])('%s is corrected to %s', (specifier, corrected) => {
    const resolution = resolve('src/main.ts', specifier);
    expect([resolution.kind, resolution.correctedSpecifier]).toEqual(['file', corrected]);
  });
});

describe('what is missing', () => {
  test.each([
    ['generated/', './generated', 'excused'],
    ['*.gen.ts', './routes.gen', 'excused'],
    ['*.wasm', './codec.wasm', 'excused'],
    ['*.js\n*.d.ts', './gone.js', 'unresolved'],
    ['', '../dist/main.js', 'excused'],
    ['', '../dist/gone.js', 'unresolved'],
  ])('with "%s" ignored, %s is %s', (ignored, specifier, expected) => {
    const files = { '.gitignore': ignored, 'package.json': { name: 'a' }, 'src/main.ts': '' };
    expect(resolverOver(files).target('src/main.ts', specifier)).toBe(expected);
  });

  test('output that the manifest also leads into is only not built yet', () => {
    const { target } = resolverOver({ 'package.json': { name: 'a', main: './build/a.js' } });
    expect(target('demo.js', './build/a.min.js')).toBe('excused');
  });

  test('an alias to a missing folder is not traced to a source of the same name', () => {
    const { target } = resolverOver({
      'package.json': { name: 'a' },
      'tsconfig.json': { compilerOptions: { paths: { '@/*': ['./*'] } } },
      ...empty('types/other.ts', 'src/user.ts'),
    });
    expect(target('main.ts', '@/types/user')).toBe('unresolved');
  });

  test('explain lists the files and places that were tried', () => {
    const { resolver, absolute } = resolverOver({ 'package.json': { name: 'a' } });
    expect(resolver.explain(absolute('src/main.ts'), factOf('./gone'))).toEqual([
      'src/gone.ts, .tsx, .d.ts, .js, .jsx',
      'src/gone/index.ts, .tsx, .d.ts, .js, .jsx',
    ]);
    expect(resolver.explain(absolute('src/main.ts'), factOf('gone'))).toEqual([
      'node_modules/gone',
      'the dependencies in package.json',
    ]);
  });
});

describe('other kinds of reference', () => {
  const { resolve, target, resolver, absolute, short } = resolverOver({
    'package.json': { name: 'a', devDependencies: { '@types/node': '1', vite: '1' } },
    'tsconfig.json': { compilerOptions: { paths: { '@/*': ['./src/*'] } } },
    ...empty('src/worker.ts', 'src/env.d.ts', 'src/(shop)/[id]/a.ts', 'src/(shop)/[id]/b.vue'),
    '__mocks__/native.js': '',
  });

  test('URLs', () => {
    expect(target('src/main.ts', 'worker.js', { kind: 'url' })).toBe('src/worker.ts');
    expect(resolve('src/main.ts', '.', { kind: 'url' }).namesFolder).toBe(true);
    expect(resolve('src/main.ts', './out/', { kind: 'url' }).namesFolder).toBe(true);
  });

  test.each([
    ['path', 'env.d.ts', 'src/env.d.ts'],
    ['path', 'gone.d.ts', 'unresolved'],
    ['types', 'node', 'npm:@types/node'],
    ['types', 'vite/client', 'npm:vite'],
    ['types', './env', 'src/env.d.ts'],
  ])('/// <reference %s="%s" />', (directive, specifier, expected) => {
    const fact = { kind: 'reference', typeOnly: true, directive };
    expect(target('src/main.ts', specifier, fact)).toBe(expected);
  });

  test('a missing package is no error in an unchecked comment, or where a mock replaces it', () => {
    expect(target('a.js', 'absent', { kind: 'jsdoc', typeOnly: true })).toBe('excused');
    expect(target('src/a.ts', 'native', { kind: 'mention' })).toBe('excused');
    expect(target('src/a.ts', 'absent', { kind: 'mention' })).toBe('unresolved');
  });

  test.each([
    ['src/(shop)/[id]/a.ts', ['./*.{ts,vue}'], ['src/(shop)/[id]/b.vue']],
    ['main.ts', ['@/w*.ts'], ['src/worker.ts']],
    ['main.ts', ['/src/**/*.vue'], ['src/(shop)/[id]/b.vue']],
    ['main.ts', ['./src/*.ts', '!./src/*.d.ts'], ['src/worker.ts']],
    ['main.ts', ['./src/w*.js'], ['src/worker.ts']],
    ['main.ts', ['./gone/*'], []],
  ])('from %s, the glob %j gives %j', (from, patterns, expected) => {
    const fact = factOf(patterns[0], { kind: 'glob', patterns });
    expect(resolver.expandGlob(absolute(from), fact).map(short)).toEqual(expected);
  });
});

describe('a template', () => {
  const files = empty('pages/a.js', 'pages/b/index.js', 'pages/b/part.js', 'words/old/de.json');

  test.each([
    ['vite', './pages/*.js', ['pages/a.js']],
    ['vite', './pages/*', ['pages/a.js', 'pages/b/index.js']],
    ['vite', './words/*.json', ['words/old/de.json']],
    ['webpack', './pages/*.js', ['pages/a.js', 'pages/b/index.js', 'pages/b/part.js']],
    ['webpack', './*.js', []],
  ])('beside %s, as %s, gives %j', (tool, pattern, expected) => {
    const manifest = { devDependencies: { [tool]: '1' } };
    const { resolver, absolute, short } = resolverOver({ ...files, 'package.json': manifest });
    const fact = factOf(pattern, { kind: 'glob', patterns: [pattern], computed: true });
    expect(resolver.expandGlob(absolute('main.js'), fact).map(short)).toEqual(expected);
  });
});

describe.each(['c:/work/app', '//server/share/app'])('on Windows, under %s', (top) => {
  const { target, resolve } = resolverOver(
    {
      'package.json': { name: 'app', workspaces: ['libs/*'] },
      'tsconfig.json': { extends: '.\\config\\base.json', include: ['src\\**\\*'] },
      'config/base.json': { compilerOptions: { paths: { '@/*': ['..\\src\\*'] } } },
      'vite.config.ts': `export default { resolve: { alias: {
        art: fileURLToPath(new URL('./art', import.meta.url)), '~': resolve(__dirname, 'src') } } };`,
      'libs/kit/package.json': { name: 'kit', main: 'dist/index.js' },
      'node_modules/left/index.js': '',
      ...empty('src/Home.ts', 'art/sun.svg', 'libs/kit/src/index.ts'),
    },
    { top },
  );

  test.each([
    ['../Home', 'src/Home.ts'],
    ['@/Home', 'src/Home.ts'],
    ['~/Home', 'src/Home.ts'],
    ['art/sun.svg', 'art/sun.svg'],
    ['kit', 'libs/kit/src/index.ts'],
    ['left', 'npm:left'],
    ['../../../../../../gone', 'unresolved'],
  ])('%s leads to %s', (specifier, expected) => {
    expect(target('src/pages/a.ts', specifier)).toBe(expected);
  });

  test('letter case is corrected', () => {
    expect(resolve('src/a.ts', './home').correctedSpecifier).toBe('./Home');
  });
});

test('an absolute Windows path may spell its drive and separators either way', () => {
  const { target } = resolverOver(empty('src/a.ts'), { top: 'c:/app' });
  expect(target('main.ts', 'C:\\app\\src\\a')).toBe('src/a.ts');
  expect(target('main.ts', 'file:///C:/app/src/a.ts')).toBe('src/a.ts');
});
