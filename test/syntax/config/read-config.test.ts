import { expect, test } from 'vitest';
import { readConfig } from '../../../server/src/syntax/config/read-config';

const valuesIn = (text, ...keys) => readConfig('/app/vite.config.ts', text).valuesAt(...keys);

test.each([
  ["path.resolve(__dirname, 'a', '../b')", '/app/b'],
  ["path.posix.join(import.meta.dirname, '/a/')", '/app/a/'],
  ["resolve('a')", './a'],
  ["join(process.cwd(), 'a')", './a'],
  ["new URL('./a', import.meta.url).pathname", '/app/a'],
  ["dirname(fileURLToPath(import.meta.url)) + '/a'", '/app/a'],
  ["`${fileURLToPath(new URL('.', import.meta.url))}a`", '/app/a'],
  ["require.resolve('./a.js')", '/app/a.js'],
  ["require.resolve('left/pad')", 'left/pad'],
  ["createResolver(import.meta.url).resolve('./a')", '/app/a'],
  ["(isProduction ? 'a' : 'b') as string", 'a'],
  ["process.env.A ?? 'b'", 'b'],
  ["Object.fromEntries(['a'].map((name) => [`@${name}`, `./${name}`]))", { '@a': './a' }],
  [
    "Object.entries({ a: 'b' }).map(([find, replacement]) => ({ find, replacement }))",
    [{ find: 'a', replacement: 'b' }],
  ],
  ["new RegExp('^a')", /^a/],
  ['{ ...unknown(), a: 1 }', { '...': undefined, a: 1 }],
  ["fs.readFileSync('a')", undefined],
  ['({}).constructor', undefined],
])('%s is %j', (expression, value) => {
  expect(valuesIn(`export default { value: ${expression} };`, 'value')).toEqual([value]);
});

test('follows names and functions, each in its own scope', () => {
  const text = `
    const folder = 'outer';
    const { base } = { base: __dirname };
    function at(...parts) { return path.join(base, ...parts); }
    function other() { const folder = 'other'; }
    export default defineConfig(({ alias: unused }) => {
      const folder = 'inner';
      const alias = { a: at('src', folder) };
      return { resolve: { alias } };
    });`;
  expect(valuesIn(text, 'resolve', 'alias')).toEqual([{ a: '/app/src/inner' }]);
});

test('finds what is assigned as well as what is written in place', () => {
  const text = `
    config.resolve!.alias = { ...config.resolve.alias, a: '1' };
    config.resolve.alias.b = '2';
    Object.assign(config.resolve.alias, { c: '3' });
    config.resolve.alias.push({ find: 'd' });`;
  expect(valuesIn(text, 'alias')).toEqual([{ a: '1' }, { b: '2' }, { c: '3' }, [{ find: 'd' }]]);
});

test('takes values from other configs, which may import it back', () => {
  const texts = {
    './a':
      "import { b, loop } from './b'; export const value = [b, loop]; export const back = loop;",
    './b': "import { back } from './a'; export const b = __dirname, loop = back;",
  };
  const readings = {};
  const read = (name) =>
    (readings[name] ??= readConfig(`/app/${name.slice(2)}/index.js`, texts[name], read));
  expect(read('./a').exported('value')).toEqual(['/app/b', undefined]);
});

test.each([
  'const f = (a) => f(a) + f(a); export default { value: f(1) };',
  'const a = b, b = a; export default { value: a };',
  `const f = (a) => a + a; export default { value: ${'f('.repeat(40)}'a'${')'.repeat(40)} };`,
])('gives up on a value that never ends: %#', (text) => {
  expect(valuesIn(text, 'value')).toEqual([undefined]);
});

test('keeps what parses in a config that is half typed', () => {
  expect(valuesIn("const a = { value: 'kept' };\nexport default { plugins: [", 'value')).toEqual([
    'kept',
  ]);
});
