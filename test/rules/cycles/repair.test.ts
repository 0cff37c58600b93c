import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { stronglyConnected } from '../../../server/src/graph/components';
import { fixesFor } from '../../../server/src/rules/check';
import { cycleGroupsOf } from '../../../server/src/rules/cycles/groups';
import { feedbackArcs } from '../../../server/src/rules/cycles/repair/feedback-arcs';
import { ROOT } from '../../support/workspace';
import { check, compile, ESM_PACKAGE, tsconfig } from './support';

async function fixesAt(file, files, rule = 'import-cycle') {
  const { problems, workspace } = await check(rule, files);
  const problem = problems.find((found) => found.file === `${ROOT}/${file}`);
  const fixes = fixesFor(problem, files[file], workspace.analysis);
  return fixes.filter(({ title }) => !/ignore/i.test(title));
}

/** Applies the fix, shows that the program compiles and has no cycle, and returns the new text. */
async function repair(file, files, rule) {
  const [fix] = await fixesAt(file, files, rule);
  const text = fix.edits
    .toSorted((a, b) => b.start - a.start)
    .reduce((old, edit) => old.slice(0, edit.start) + edit.text + old.slice(edit.end), files[file]);
  const repaired = { ...files, [file]: text };
  expect(compile(repaired).errors).toEqual([]);
  expect((await check('import-cycle', repaired)).places).toEqual([]);
  return text;
}

const barrel = {
  'package.json': ESM_PACKAGE,
  'tsconfig.json': tsconfig({ paths: { '@/*': ['./lib/*'] } }),
  'main.ts': "import './lib';",
  'lib/index.ts': `export * from './user';
export * from './parts';
export { default as Two, three as renamed } from './two';
export * as all from './two';
export interface Own {}`,
  'lib/parts/index.ts': "export * from './one';",
  'lib/parts/one.ts': 'export const one = 1; export type One = 1;',
  'lib/two.ts': 'export default class Two {} export const three = 3;',
};

describe('importing from the declaring file', () => {
  test.each([
    ["import { one } from './index';", "import { one } from './parts/one';"],
    ['import { one } from "./index.js"', 'import { one } from "./parts/one.js"'],
    ["import { one } from '@/index';", "import { one } from '@/parts/one';"],
    ["import { Two as one } from '.';", "import one from './two';"],
    ["import { all as one } from '.';", "import * as one from './two';"],
    ["import {renamed as one} from '.'", "import {three as one} from './two'"],
    [
      "import {\r\n  one, // why\r\n  type One, Two, Own } from '.';",
      "// why\r\nimport { one, type One } from './parts/one';\r\n" +
        "import type Two from './two';\r\nimport type { Own } from '.';",
    ],
  ])('%s', async (before, after) => {
    const rest = '\nexport const use = () => one;';
    expect(await repair('lib/user.ts', { ...barrel, 'lib/user.ts': before + rest })).toBe(
      after + rest,
    );
  });

  test('is offered at a read that comes too early', async () => {
    const files = { ...barrel, 'lib/user.ts': "import { Two } from '.';\nclass B extends Two {}" };
    expect(await repair('lib/user.ts', files, 'load-order')).toContain("import Two from './two';");
  });

  test('is not offered where the declaring file leads back', async () => {
    const files = {
      ...barrel,
      'lib/user.ts': "import { one } from '.'; export const use = () => one;",
      'lib/parts/one.ts': "import '../user'; export const one = 1;",
    };
    expect(await fixesAt('lib/user.ts', files)).toEqual([]);
  });

  test.each(['"./index.ts"', '{ ".": "./index.ts", "./*": "./*" }'])(
    "never goes past a package's exports: %s",
    async (exports) => {
      const files = {
        'package.json': '{ "workspaces": ["*"] }',
        'a/package.json': '{ "name": "a", "exports": "./index.ts" }',
        'a/index.ts': "import { one } from 'b'; export const use = () => one;",
        'b/package.json': `{ "name": "b", "exports": ${exports} }`,
        'b/index.ts': "import 'a'; export * from './one';",
        'b/one.ts': 'export const one = 1;',
      };
      expect(await fixesAt('a/index.ts', files)).toEqual([]);
    },
  );
});

describe('importing types as types', () => {
  const files = {
    'tsconfig.json': tsconfig({ verbatimModuleSyntax: true }),
    'b.ts': "import './a'; export class B {} export type T = 1; export default class D {}",
  };

  test.each([
    ["import { B } from './b'; let b: B;", "import type { B } from './b'; let b: B;"],
    ["import { type T, B } from './b';", "import type { T, B } from './b';"],
    ["import * as b from './b'; let c: b.B;", "import type * as b from './b'; let c: b.B;"],
    ["import D, { type T } from './b';", "import type { default as D, T } from './b';"],
    ["export { type T } from './b';", "export type { T } from './b';"],
  ])('%s', async (before, after) => {
    expect(await repair('a.ts', { ...files, 'a.ts': before })).toBe(after);
  });

  test('is not offered where a value is used', async () => {
    const code = "import { B, type T } from './b'; export const f = () => new B();";
    expect(await fixesAt('a.ts', { ...files, 'a.ts': code })).toEqual([]);
  });
});

describe('the suggested cuts', () => {
  test('prefer an import that a quick fix removes', async () => {
    const user = "import { one } from '.'; export const use = () => one;";
    const { workspace } = await check('import-cycle', { ...barrel, 'lib/user.ts': user });
    const [{ cuts }] = cycleGroupsOf(workspace.analysis);
    expect(cuts.map(({ edge, why }) => [edge.from, why])).toEqual([
      [
        `${ROOT}/lib/user.ts`,
        'Import straight from lib/parts/one.ts instead of going through lib/index.ts.',
      ],
    ]);
  });

  test('break every cycle, and none is needless', () => {
    const node = fc.constantFrom(...'abcdefgh');
    const arc = fc.record({ from: node, to: node, cost: fc.integer({ min: 1, max: 20 }) });
    const hasCycle = (arcs) =>
      arcs.some(({ from, to }) => from === to) ||
      stronglyConnected('abcdefgh', (name) =>
        arcs.filter(({ from }) => from === name).map(({ to }) => to),
      ).some((group) => group.length > 1);

    const property = fc.property(fc.array(arc, { maxLength: 30, size: 'max' }), (arcs) => {
      const cuts = feedbackArcs(arcs);
      const kept = arcs.filter((each) => !cuts.includes(each));
      expect(hasCycle(kept)).toBe(false);
      for (const cut of cuts) expect(hasCycle([...kept, cut])).toBe(true);
    });
    fc.assert(property, { seed: 5 });
  });
});
