import { describe, expect, test } from 'vitest';
import { empty, resolverOver } from './support';

const mapping = (folder, more = {}) => ({
  compilerOptions: { paths: { '@/*': [`${folder}/*`] } },
  ...more,
});

describe('the owner of a file', () => {
  const { resolver, absolute, short } = resolverOver({
    'tsconfig.json': {
      include: ['src', 'tools/*.ts'],
      exclude: ['**/*.spec.ts'],
      files: ['one.ts'],
    },
    'jsconfig.json': { include: ['src'] },
    'tsconfig.base.json': {},
    'tsconfig.spec.json': { include: ['**/*.spec.ts'] },
    'src/inner/tsconfig.json': { include: ['only'] },
    'parts/tsconfig.json': { references: [{ path: './a' }, { path: './tsconfig.b.json' }] },
    'parts/a/tsconfig.json': { references: [{ path: '..' }] },
    'parts/tsconfig.b.json': { include: ['b'] },
  });

  test.each([
    ['src/a.ts', 'tsconfig.json'],
    ['src/a.vue', 'tsconfig.json'],
    ['src/a.js', 'jsconfig.json'],
    ['src/inner/only/a.ts', 'src/inner/tsconfig.json'],
    ['src/inner/a.ts', 'tsconfig.json'],
    ['tools/a.spec.ts', 'tsconfig.spec.json'],
    ['loose/a.ts', 'tsconfig.json'],
    ['parts/b/a.ts', 'parts/tsconfig.b.json'],
    ['parts/c.ts', 'parts/tsconfig.json'],
    ['node_modules/a/index.ts', undefined],
  ])('of %s is %s', (file, config) => {
    expect(short(resolver.projectOf(absolute(file))?.configPath)).toBe(config);
  });

  test('an editor discovers only a config that includes the file', () => {
    const owners = ['src/a.ts', 'tools/a.spec.ts', 'loose/a.ts'].map((file) =>
      short(resolver.discoverableProjectOf(absolute(file))?.configPath),
    );
    expect(owners).toEqual(['tsconfig.json', undefined, undefined]);
  });

  test("a catch-all config above does not take the tests that a package's own leaves out", () => {
    const { target } = resolverOver({
      'jsconfig.json': mapping('.'),
      'a/package.json': { name: 'a' },
      'a/tsconfig.json': mapping('./src', { include: ['src'] }),
      ...empty('x.ts', 'a/src/x.ts'),
    });
    expect(target('a/test/x.ts', '@/x')).toBe('a/src/x.ts');
  });

  test('a file that no config includes may use the aliases of any nearby', () => {
    const { target } = resolverOver({
      'tsconfig.json': {
        files: [],
        references: [{ path: 'tsconfig.app.json' }, { path: 'tools' }],
      },
      'tsconfig.app.json': mapping('./src', { include: ['src'] }),
      'tools/tsconfig.json': {},
      'src/x.ts': '',
    });
    expect(target('test/a.ts', '@/x')).toBe('src/x.ts');
    expect(target('tools/a.ts', '@/x')).toBe('unresolved');
  });
});

describe('extends', () => {
  const base = mapping('${configDir}/src');

  test.each([
    ['preset', { 'node_modules/preset/tsconfig.json': base }],
    ['preset/web', { 'node_modules/preset/web.json': base }],
    ['@a/preset/web', { 'node_modules/@a/preset/web/tsconfig.json': base }],
    [
      'preset',
      {
        'node_modules/preset/package.json': { tsconfig: 'b.json' },
        'node_modules/preset/b.json': base,
      },
    ],
    [
      'preset/web',
      {
        'node_modules/preset/package.json': { exports: { './*': './all/*.json' } },
        'node_modules/preset/all/web.json': base,
      },
    ],
  ])('finds "%s" in a package', (name, files) => {
    const { target } = resolverOver({
      'tsconfig.json': { extends: name },
      'src/x.ts': '',
      ...files,
    });
    expect(target('main.ts', '@/x')).toBe('src/x.ts');
  });

  test('paths start from an inherited baseUrl, and null takes an option back', () => {
    const { resolver, absolute } = resolverOver({
      'config/base.json': { compilerOptions: { baseUrl: '../src', outDir: 'out', strict: true } },
      'tsconfig.json': {
        extends: './config/base',
        compilerOptions: { paths: { a: ['b'] }, outDir: null },
      },
    });
    expect(resolver.projectOf(absolute('a.ts')).options).toEqual({
      baseUrl: '/project/src',
      paths: { a: ['/project/src/b'] },
      strict: true,
    });
  });

  function faultsWith(files) {
    const { resolver, absolute } = resolverOver(files);
    resolver.projectOf(absolute('a.ts'));
    return resolver.faults().map((fault) => fault.message);
  }

  test.each([
    [{ 'tsconfig.json': { extends: './gone' } }, /"\.\/gone", which was not found/],
    [{ 'tsconfig.json': { extends: 'undeclared' } }, /not found/],
    [
      { 'tsconfig.json': { extends: './a' }, 'a.json': { extends: './tsconfig' } },
      /extends itself/,
    ],
    [{ 'tsconfig.json': '{ "compilerOptions": ' }, /not valid JSON/],
    [{ 'tsconfig.json': '['.repeat(100_000) }, /must hold a JSON object/],
  ])('names the fault, %#', (files, message) => {
    expect(faultsWith(files)).toEqual([expect.stringMatching(message)]);
  });

  test.each([
    {
      'tsconfig.json': { extends: 'preset' },
      'package.json': { devDependencies: { preset: '1' } },
    },
    { 'tsconfig.json': { extends: './node_modules/preset/base.json' } },
    { 'tsconfig.json': { extends: './.nuxt/tsconfig.json' } },
    { 'tsconfig.json': { extends: './made/base.json' }, '.gitignore': 'made' },
  ])('a base that is yet to come is no fault, and may hold aliases: %j', (files) => {
    expect(faultsWith(files)).toEqual([]);
    expect(resolverOver(files).target('a.ts', '~/x')).toBe('excused');
    expect(resolverOver(files).target('a.ts', './x')).toBe('unresolved');
  });

  test('options of the wrong shape are passed over', () => {
    const compilerOptions = {
      baseUrl: 1,
      rootDirs: 'a',
      paths: { '@/*': 7 },
      moduleResolution: [],
    };
    const files = {
      'tsconfig.json': { compilerOptions, include: 3, references: [null] },
      'x.ts': '',
    };
    expect(resolverOver(files).target('a.ts', './x')).toBe('x.ts');
  });
});

describe('options', () => {
  test('baseUrl takes no name from a package by way of JSON, or of the importer itself', () => {
    const { target } = resolverOver({
      'package.json': { dependencies: { redis: '1', nodemon: '1' } },
      'tsconfig.json': { compilerOptions: { baseUrl: '.' } },
      ...empty('redis.ts', 'nodemon.json', 'constants.ts', 'ui/Card.vue'),
    });
    expect(target('redis.ts', 'redis')).toBe('npm:redis');
    expect(target('main.ts', 'nodemon')).toBe('npm:nodemon');
    expect(target('main.ts', 'constants')).toBe('constants.ts');
    expect(target('main.ts', 'ui/Card')).toBe('ui/Card.vue');
  });

  test('paths into node_modules name the package', () => {
    const paths = {
      react: ['./node_modules/@types/react'],
      view: ['./node_modules/preact/compat'],
      '*': ['./node_modules/*'],
    };
    const { target } = resolverOver({
      'tsconfig.json': { compilerOptions: { paths } },
      ...empty('node_modules/@types/react/index.d.ts', 'node_modules/react/index.js'),
      ...empty('node_modules/preact/compat/index.js', 'node_modules/util/index.js'),
    });
    expect(['react', 'view', 'util'].map((name) => target('a.ts', name))).toEqual([
      'npm:react',
      'npm:preact',
      'node:util',
    ]);
  });

  test('the classic strategy looks for a name in the folders above', () => {
    const files = { 'tsconfig.json': { compilerOptions: { module: 'amd' } }, 'src/x.ts': '' };
    expect(resolverOver(files).target('src/deep/a.ts', 'x')).toBe('src/x.ts');
  });
});
