import { describe, expect, test } from 'vitest';
import { empty, resolverOver } from './support';

describe('tools', () => {
  test.each([
    ['vite.config.js', "export default { resolve: { alias: { '@': '/src' } } }"],
    ['vite.config.js', "export default { resolve: { alias: { '@/': `${__dirname}/src/` } } }"],
    [
      'vitest.config.mts',
      "export default { test: { alias: [{ find: /^@\\//, replacement: './src/' }] } }",
    ],
    ['rollup.config.mjs', "export default { plugins: [alias({ entries: { '@': 'src' } })] }"],
    ['webpack.prod.js', "module.exports = { resolve: { alias: { '@': ['./gone', './src'] } } }"],
    [
      'next.config.js',
      "module.exports = { webpack(c) { c.resolve.alias['@'] = path.resolve('src'); } }",
    ],
    [
      'vue.config.js',
      "module.exports = { chainWebpack: (c) => c.resolve.alias.set('a', 'b').set('@', './src') }",
    ],
    [
      'craco.config.js',
      "module.exports = { webpack: { alias: { '@': path.join(process.cwd(), 'src') } } }",
    ],
    ['config-overrides.js', "module.exports = override(addWebpackAlias({ '@': './src' }))"],
    ['svelte.config.js', "export default { kit: { alias: { '@/*': 'src/*' } } }"],
    [
      'babel.config.js',
      "module.exports = { plugins: [['module-resolver', { alias: { '@': './src' } }]] }",
    ],
    ['jest.config.json', { rootDir: 'src', moduleNameMapper: { '@/(.*)': '<rootDir>/$1' } }],
    ['package.json', { _moduleAliases: { '@': 'src' } }],
    ['deno.json', { imports: { '@/': './src/' } }],
    ['importscope.json', { alias: { '@': 'src' } }],
    ['importscope.json', { alias: { '@/*': './src/*' } }],
  ])('%s gives an alias: %j', (name, config) => {
    const { target } = resolverOver({ 'package.json': {}, [name]: config, 'src/ui/a.js': '' });
    expect(target('src/main.js', '@/ui/a')).toBe('src/ui/a.js');
    expect(target('src/main.js', '@/ui/gone')).toBe('unresolved');
  });

  test('a config is found where a script names it, with what it imports', () => {
    const { target, resolve } = resolverOver({
      'package.json': { scripts: { build: 'webpack --mode x --config tools/pack/prod.js' } },
      'tools/pack/prod.js': "module.exports = merge(require('./common'), {});",
      'tools/pack/common.js': `const folders = require('../folders');
        module.exports = { resolve: { alias: { ui: folders.ui, big: false }, extensions: ['.re'] } };`,
      'tools/folders.js': "module.exports = { ui: path.resolve(__dirname, '../src/ui') };",
      ...empty('src/ui/a.js', 'src/b.re'),
    });
    expect(resolve('src/main.js', 'ui/a').reason).toBe(
      'Through the alias "ui" in tools/pack/common.js.',
    );
    expect(target('src/main.js', 'big')).toBe('virtual:big');
    expect(target('src/main.js', './b')).toBe('src/b.re');
  });

  test('an alias holds only below its config', () => {
    const { target } = resolverOver({
      'a/vite.config.js': "export default { resolve: { alias: { '@': './src' } } }",
      'a/src/x.js': '',
    });
    expect([target('a/main.js', '@/x'), target('b/main.js', '@/x')]).toEqual([
      'a/src/x.js',
      'unresolved',
    ]);
  });

  test('an alias that is computed excuses what it may cover, and nothing else', () => {
    const { target } = resolverOver({
      'vite.config.js': 'export default { resolve: { alias: { ui: find(), ...more() } } }',
    });
    const targets = ['ui/a', '~/a', 'typo', './a'].map((it) => target('main.js', it));
    expect(targets).toEqual(['excused', 'excused', 'unresolved', 'unresolved']);
  });

  test('stand-ins do not hide built-ins and declared packages', () => {
    const { target } = resolverOver({
      'package.json': {
        dependencies: { react: '1', preact: '1', axios: '1' },
        jest: { moduleNameMapper: { '^axios$': './stub.js' } },
      },
      'webpack.config.js': `module.exports = { resolve: { alias: {
        fs: './stub.js', constants: './src/constants', react: 'preact/compat', view: 'preact', a: 'b', b: 'a' } } };`,
      ...empty('stub.js', 'src/constants/index.js'),
    });
    const targets = ['fs', 'constants', 'react', 'view', 'axios', 'a'].map((it) =>
      target('main.js', it),
    );
    expect(targets).toEqual([
      'node:fs',
      'src/constants/index.js',
      'npm:react',
      'npm:preact',
      'npm:axios',
      'unresolved',
    ]);
  });

  test("Deno's import maps name packages, and its workspace members lead to source", () => {
    const { target, resolve } = resolverOver({
      'deno.jsonc': { workspace: ['./kit'], importMap: 'maps/all.json' },
      'maps/all.json': { imports: { view: 'npm:preact@10', '@std/fs': 'jsr:@std/fs@1' } },
      'kit/deno.json': { name: '@a/kit', exports: { './b': './b.ts' } },
      'kit/b.ts': '',
    });
    expect(resolve('a.ts', 'view/hooks')).toMatchObject({ name: 'preact', selfDeclared: true });
    expect(target('a.ts', '@std/fs')).toBe('virtual:jsr:@std/fs@1');
    expect(target('a.ts', '@a/kit/b')).toBe('kit/b.ts');
  });

  test('no config or lockfile is read for what the compiler resolves', () => {
    const { target, reads } = resolverOver({
      'package.json': { dependencies: { left: '1' } },
      'tsconfig.json': { compilerOptions: { paths: { '@/*': ['./*'] } } },
      ...empty(
        'vite.config.ts',
        'yarn.lock',
        'pnpm-workspace.yaml',
        'a.ts',
        'node_modules/left/index.js',
      ),
    });
    expect(['./a', '@/a', 'left', 'fs'].map((it) => target('main.ts', it))).toEqual([
      'a.ts',
      'a.ts',
      'npm:left',
      'node:fs',
    ]);
    expect(reads.sort()).toEqual(['package.json', 'tsconfig.json']);
  });
});

describe('frameworks', () => {
  test.each([
    ['nuxt', '~/a', 'app/a.ts'],
    ['nuxt', '#imports', 'virtual:#imports'],
    ['nuxt', '#shared/gone', 'unresolved'],
    ['next', 'server-only', 'virtual:server-only'],
    ['@react-router/dev', '../+types/$id.ts', 'virtual:../+types/$id.ts'],
    ['@docusaurus/core', '@site/app/a', 'app/a.ts'],
    ['@docusaurus/core', '@theme/Layout', 'virtual:@theme/Layout'],
    ['left', '$app/state', 'unresolved'],
  ])('with %s, %s leads to %s', (framework, specifier, expected) => {
    const files = { 'package.json': { dependencies: { [framework]: '1' } }, 'app/a.ts': '' };
    expect(resolverOver(files).target('app/main.ts', specifier)).toBe(expected);
  });
});

describe('ambient modules', () => {
  test('answer only what nothing else does, as soon as they are known', () => {
    const { resolver, target } = resolverOver({
      'package.json': { dependencies: { left: '1' } },
      'a.svg': '',
    });
    expect(target('a.ts', 'plugin')).toBe('unresolved');
    const patterns = ['plugin', 'left', '*.svg', '*.made', '~icons/*', './gone'];
    resolver.setAmbientModules(new Map(patterns.map((it) => [it, '/project/env.d.ts'])));
    const specifiers = [
      'plugin',
      'left',
      './a.svg',
      './b.svg',
      './b.made',
      '~icons/a.svg',
      './gone',
    ];
    expect(specifiers.map((it) => target('a.ts', it))).toEqual([
      'virtual:plugin',
      'npm:left',
      'a.svg',
      'unresolved',
      'virtual:./b.made',
      'virtual:~icons/a.svg',
      'unresolved',
    ]);
  });

  test('are found in installed types, through references', () => {
    const { resolve, target } = resolverOver({
      'src/env.d.ts': '/// <reference types="forge/client" />',
      'node_modules/forge/client.d.ts': '/// <reference path="./more.d.ts" />',
      'node_modules/forge/more.d.ts':
        "/// <reference path='client.d.ts' />\ndeclare module '~forge' {}",
      'node_modules/@types/node/index.d.ts': "declare module 'node:future' {}",
    });
    expect(resolve('src/a.ts', '~forge')).toMatchObject({ kind: 'virtual', provider: 'forge' });
    expect(target('src/a.ts', 'node:future')).toBe('node:future');
  });
});
