import path from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { dirname, fromNative, isInside, join, relative } from '../../server/src/base/paths';
import { lineStartsOf, positionAt } from '../../server/src/base/positions';

const segments = (...names) => fc.array(fc.constantFrom(...names), { maxLength: 5 });
const absolute = segments('a', 'ab', 'b.c').map((names) => `/${names.join('/')}`);
const messy = segments('a', '..', '.', '', '...').map((names) => names.join('/'));

it("agrees with Node's paths", () => {
  const property = fc.property(absolute, absolute, messy, (a, b, way) => {
    expect(relative(a, b)).toBe(path.posix.relative(a, b));
    expect(dirname(a)).toBe(path.posix.dirname(a));
    expect(join(a, `./${way}`)).toBe(path.posix.resolve(a, `./${way}`));
    expect(isInside(a, b)).toBe(!path.posix.relative(a, b).startsWith('..'));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

it('spells Windows paths one way', () => {
  expect(fromNative('C:\\Users\\me\\..\\code\\')).toBe('c:/Users/code');
  expect(fromNative('\\\\host\\share\\a.ts')).toBe('//host/share/a.ts');
  expect(fromNative('/odd\\name.ts')).toBe('/odd\\name.ts');
  expect(join('c:/a', '../../b')).toBe('c:/b');
  expect(dirname('c:/a')).toBe('c:/');
  expect(relative('c:/a', 'd:/b')).toBe('d:/b');
});

it('ends lines where LSP does', () => {
  const text = 'a\r\nb\rc\u2028d\ne';
  expect(lineStartsOf(text)).toEqual([0, 3, 5, 9]);
  expect(positionAt(lineStartsOf(text), text.indexOf('d'))).toEqual({ line: 3, column: 3 });
});
