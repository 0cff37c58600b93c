// Wherever the TypeScript compiler finds a file in a random project, the resolver finds the same.
import fc from 'fast-check';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { empty, resolverOver } from './support';

const ENDINGS = [
  '.ts',
  '.tsx',
  '.d.ts',
  '.js',
  '.jsx',
  '.mts',
  '.mjs',
  '.d.cts',
  '.cjs',
  '.ios.ts',
];
const FILES = ['src/a', 'src/a/index', 'gen/a', 'gen/a/index', 'a'].flatMap((stem) =>
  ENDINGS.map((ending) => stem + ending),
);
const SPECIFIERS = ['./a', '../gen/a', '@/a', 'a', '#a', '#gen/a', 'self/a'].flatMap((stem) =>
  ['', '/', '.js', '.jsx', '.ts', '.mjs', '.cjs', '/index.js'].map((ending) => stem + ending),
);

const optionsArbitrary = fc.record(
  {
    strategy: fc.constantFrom(
      { module: 'esnext', moduleResolution: 'bundler' },
      { module: 'nodenext' },
      { module: 'commonjs', moduleResolution: 'node10' },
    ),
    baseUrl: fc.constantFrom('.', 'src'),
    paths: fc.constantFrom({ '@/*': ['./src/*'] }, { '@/*': ['./a/*'], '*': ['./gen/*'] }),
    rootDirs: fc.constant(['src', 'gen']),
    moduleSuffixes: fc.constant(['.ios', '']),
    customConditions: fc.constant(['custom']),
  },
  { requiredKeys: ['strategy'] },
);

const conditional = { custom: './a.js', require: './gen/a.js', import: './src/a.js' };
const manifestOf = (type) => ({
  name: 'self',
  type,
  imports: { '#a': conditional, '#gen/*': './gen/*' },
  exports: { './a': conditional, './*.js': './src/*.js' },
});

function compilerOver(files, compilerOptions) {
  const host = {
    fileExists: (path) => path.replace('/project/', '') in files,
    readFile: (path) => JSON.stringify(files[path.replace('/project/', '')]),
  };
  const { options } = ts.convertCompilerOptionsFromJson(compilerOptions, '/project');
  options.pathsBasePath = '/project';
  const from = '/project/src/main.ts';
  const mode = ts.getImpliedNodeFormatForFile(from, undefined, host, options);
  const isNodeNext = options.module === ts.ModuleKind.NodeNext;
  return (specifier) =>
    ts.resolveModuleName(
      specifier,
      from,
      options,
      host,
      undefined,
      undefined,
      isNodeNext ? mode : undefined,
    ).resolvedModule?.resolvedFileName;
}

test("the compiler's file is ours", () => {
  let compared = 0;
  const layouts = [
    fc.subarray(FILES, { minLength: 1, maxLength: 12 }),
    optionsArbitrary,
    fc.constantFrom('module', 'commonjs'),
  ];
  const property = fc.property(...layouts, (names, { strategy, ...others }, type) => {
    const compilerOptions = { ...strategy, ...others };
    const files = {
      'package.json': manifestOf(type),
      'tsconfig.json': { compilerOptions },
      ...empty(...names),
    };
    const compiler = compilerOver(files, compilerOptions);
    const { target, short } = resolverOver(files);
    for (const specifier of SPECIFIERS) {
      const expected = short(compiler(specifier));
      // Under `moduleSuffixes`, the compiler finds `a.ios.ts` here and then answers `a.ts`.
      const isMisreported = specifier === '#gen/a.ts' && others.moduleSuffixes;
      if (expected === undefined || isMisreported) continue;
      compared++;
      expect(target('src/main.ts', specifier), specifier).toBe(expected);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
  expect(compared).toBeGreaterThan(1000);
});
