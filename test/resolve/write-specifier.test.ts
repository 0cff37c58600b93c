import { expect, test } from 'vitest';
import { empty, factOf, resolverOver } from './support';

const { resolver, resolve, absolute } = resolverOver({
  'package.json': {
    name: 'app',
    workspaces: ['kit', 'open'],
    imports: { '#ui/*': './src/ui/*.ts' },
  },
  'tsconfig.json': {
    compilerOptions: {
      paths: { '@/*': ['./src/*'], '@lib/*': ['./lib/*'], store: ['./src/store.ts'] },
    },
  },
  'jest.config.json': { moduleNameMapper: { '^~(.*)$': '<rootDir>/src$1' } },
  'kit/package.json': {
    name: 'kit',
    exports: { '.': './dist/index.js', './parts/*': './dist/parts/*.js' },
  },
  'open/package.json': { name: 'open' },
  ...empty('src/ui/index.ts', 'src/ui/a.ts', 'src/store.ts', 'src/b.ts', 'src/b/index.ts'),
  ...empty(
    'src/logo.svg',
    'src/data.json',
    'src/env.d.ts',
    'lib/c.ts',
    'open/index.ts',
    'open/deep/d.ts',
  ),
  ...empty('kit/src/index.ts', 'kit/src/parts/e.ts', 'kit/src/hidden.ts'),
});

function rewrite(specifier, target, { from = 'src/main.ts', ...more } = {}) {
  const like = {
    from: absolute('src/main.ts'),
    fact: factOf(specifier, more),
    resolution: resolve('src/main.ts', specifier, more),
  };
  expect(like.resolution.kind).toBe('file');
  return resolver.specifierFor(absolute(from), absolute(target), like);
}

test.each([
  ['./ui/a', 'src/new/a.tsx', './new/a'],
  ['./ui/a.js', 'src/new/a.tsx', './new/a.js'],
  ['./ui/a.js', 'src/new/a.mts', './new/a.mjs'],
  ['./ui/a.ts', 'src/new/a.tsx', './new/a.tsx'],
  ['./ui/a', 'src/ui/a/index.ts', './ui/a'],
  ['./ui', 'src/new/index.ts', './new'],
  ['./ui/index', 'src/new/index.ts', './new/index'],
  ['./ui/index.js', 'src/ui/a.ts', './ui/a.js'],
  ['./ui', 'src/b/index.ts', './b/index'],
  ['./ui', 'src/index.ts', '.'],
  ['./env', 'src/types/env.d.ts', './types/env'],
  ['./data', 'src/new/data.json', './new/data'],
  ['raw-loader!./logo.svg?a', 'art/logo.svg', 'raw-loader!../art/logo.svg?a'],
  ['@/ui', 'src/ui/a.ts', '@/ui/a'],
  ['@/ui/a.js', 'src/new/a.ts', '@/new/a.js'],
  ['@/ui/a', 'lib/a.ts', '@lib/a'],
  ['@/ui/a', 'elsewhere/a.ts', '../elsewhere/a'],
  ['store', 'src/new/store.ts', '@/new/store'],
  ['#ui/a', 'src/ui/deep/a.ts', '#ui/deep/a'],
  ['~/ui/a', 'src/new/a.ts', '~/new/a'],
  ['kit', 'kit/src/parts/e.ts', 'kit/parts/e'],
  ['kit', 'kit/src/hidden.ts', undefined],
  ['open', 'open/deep/d.ts', 'open/deep/d'],
])('like "%s", %s is written "%s"', (specifier, target, expected) => {
  expect(rewrite(specifier, target)).toBe(expected);
});

test('when the importer moves, paths change and names stay', () => {
  const from = 'src/new/deep/main.ts';
  expect(rewrite('./ui/a.js', 'src/ui/a.ts', { from })).toBe('../../ui/a.js');
  expect(rewrite('@/ui/a', 'src/ui/a.ts', { from })).toBe('@/ui/a');
  expect(rewrite('kit', 'kit/src/index.ts', { from })).toBe('kit');
});

test('a URL or a triple-slash path keeps its extension', () => {
  expect(rewrite('logo.svg', 'src/art/logo.svg', { kind: 'url' })).toBe('./art/logo.svg');
  const reference = { kind: 'reference', directive: 'path', typeOnly: true };
  expect(rewrite('env.d.ts', 'types/env.d.ts', reference)).toBe('../types/env.d.ts');
});
