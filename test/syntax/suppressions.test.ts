import { expect, test } from 'vitest';
import { factsOf } from './support';

test.each([
  ['a() // importscope-ignore', 1, []],
  ['// importscope-ignore unused-export\n\n// why\na()', 4, ['unused-export']],
  ['/* importscope-ignore import-cycle, boundary */ a()', 1, ['import-cycle', 'boundary']],
  ['// importscope-ignore boundary -- until the move\na()', 2, ['boundary']],
  ['// importscope-ignore boundary until the move\na()', 2, ['boundary']],
  ['// importscope-ignore: unused-file\r\na()', 2, ['unused-file']],
  ['/**\n * Why.\n * importscope-ignore unused-export\n */\na()', 5, ['unused-export']],
  ["import {\n  // importscope-ignore\n  a } from 'm'", 3, []],
  ['<a>\n  {/* importscope-ignore */}\n  <b /></a>', 3, []],
])('%j silences line %i', (text, line, rules) => {
  expect(factsOf(text, 'tsx').suppressions).toEqual([{ line, rules }]);
});

test.each([
  "a('// importscope-ignore')",
  '// Use importscope-ignore here',
  '// importscope-ignored',
  '<a>// importscope-ignore</a>',
])('%s silences nothing', (text) => {
  expect(factsOf(text, 'tsx').suppressions).toEqual([]);
});

test("a comment in a component's markup works too", () => {
  const text = '<!-- importscope-ignore unused-file -->\n<script src="./a.js"></script>';
  expect(factsOf(text, 'vue').suppressions).toEqual([{ line: 2, rules: ['unused-file'] }]);
});
