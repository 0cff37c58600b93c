import { expect, it } from 'vitest';
import { globMatcher } from '../../server/src/settings/globs';

it.each([
  [['legacy'], 'legacy/a/b.ts', true],
  [['./legacy/'], 'legacy/b.ts', true],
  [['legacy'], 'legacy-2/b.ts', false],
  [['legacy'], 'src/legacy/b.ts', false],
  [['**/legacy'], 'src/legacy/b.ts', true],
  [['src/*'], 'src/deep/b.ts', false],
  [['packages/*/'], 'packages/a/b.ts', true],
  [['**/*.{test,spec}.ts'], '.hidden/a.spec.ts', true],
  [['src', '!src/keep/**'], 'src/keep/a.ts', false],
  [['!src'], 'lib/a.ts', true],
  [['app/(shop)/**'], 'app/(shop)/cart/page.tsx', true],
  [['app/(shop)/**'], 'app/shop/page.tsx', false],
  [['routes/[id]/+page.*'], 'routes/[id]/+page.ts', true],
  [['caf\u00e9/*.ts'], 'cafe\u0301/a.ts', true],
  [['*a'.repeat(30) + 'b'], 'a'.repeat(200), false],
  [['{a,a}'.repeat(40) + 'b'], 'a'.repeat(200), false],
  [['(a+)+b*'], 'a'.repeat(200), false],
  [[], 'a.ts', false],
])('%j on %s', (patterns, path, expected) => {
  expect(globMatcher(patterns)(path)).toBe(expected);
});
