import { expect, test, vi } from 'vitest';
import { reported, problemsOf } from '../../support/problems';

// No text is known to make the parser throw, so the fault is planted.
vi.mock('../../../server/src/syntax/runtime-facts', () => ({
  readRuntimeFacts() {
    throw new Error('a fault of ours');
  },
}));

test('a full parse that throws is named, and the other problems are still found', async () => {
  const files = {
    'a.ts': "import { b } from './b'; import './gone'; export const a = () => b;",
    'b.ts': "import './a'; export const b = 1;",
  };
  expect(await reported('unresolved-import', files)).toEqual(['a.ts ./gone']);
  expect(await problemsOf('unreadable-file', files)).toMatchObject([
    { file: '/project/a.ts', message: expect.stringContaining('a fault of ours') },
  ]);
});
