import { expect, it } from 'vitest';
import { scanFiles } from '../support/workspace';

async function errorsIn(files) {
  const problems = await (await scanFiles(files)).problems();
  return problems.filter(({ severity }) => severity === 'error').map(({ rule }) => rule);
}

it.each([
  ["declare module 'ghost' { import 'fs'; export const a: 1 }", []],
  ["export {}; declare module 'ghost' { interface A {} }", ['unresolved-import']],
])('tells a declaration from an augmentation: %s', async (declaration, errors) => {
  const files = { 'types.d.ts': declaration, 'main.ts': "import { a } from 'ghost';" };
  expect(await errorsIn(files)).toEqual(errors);
});

it("takes a Flow file's `module.exports` beside its exported types", async () => {
  const files = {
    'b.js': 'export type A = {}; class B {}; module.exports = B;',
    'a.js': "import B, { type A } from './b';",
  };
  expect(await errorsIn(files)).toEqual([]);
});
