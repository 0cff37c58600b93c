import { describe, expect, it } from 'vitest';
import { arrowsOf, manyFiles, nodeWith, rowsOf, SHOP, TANGLED, viewsOf } from './support';

const { ask } = await viewsOf(SHOP);
const CHECKOUT = 'src/cart/checkout.ts';
const labelsOf = (rows) => rows.map(({ label }) => label);

describe('search', () => {
  it.each([
    ['chkout', 'checkout.ts'],
    ['money/ind', 'index.ts'],
    ['money\\round', 'round.ts'],
    ['cart/', 'cart/'],
    ['zod', 'zod'],
  ])('finds %s', async (text, label) => {
    expect(rowsOf(await ask({ kind: 'search', text }), 'Matches')[0].label).toBe(label);
  });

  it('says when nothing matches', async () => {
    expect(await ask({ kind: 'search', text: 'qqq' })).toMatchObject({
      summary: '0 matches',
      sections: [],
    });
  });
});

describe('why', () => {
  it('lights the shortest chains, and lists tests last', async () => {
    const answer = await ask({ kind: 'why', id: 'src/money/round.ts' });
    expect(arrowsOf(answer)).toEqual([
      `${CHECKOUT} -> src/money/index.ts`,
      `src/main.ts -> ${CHECKOUT}`,
      'src/money/index.ts -> src/money/round.ts',
      `test/checkout.test.ts -> ${CHECKOUT}`,
    ]);
    expect(answer.slice.edges.every(({ isLit }) => isLit)).toBe(true);
    expect(labelsOf(rowsOf(answer, 'Entry points that reach it'))).toEqual([
      'main.ts',
      'checkout.test.ts',
    ]);
  });

  it('starts from a chosen file, and leads to a package', async () => {
    expect(arrowsOf(await ask({ kind: 'why', id: 'npm:zod', from: CHECKOUT }))).toEqual([
      `${CHECKOUT} -> npm:zod`,
    ]);
    const unreached = await ask({ kind: 'why', id: 'npm:zod', from: 'src/queue.ts' });
    expect(unreached.summary).toBe('queue.ts does not reach it');
  });
});

describe('affected', () => {
  it('groups dependents by distance, and marks the tests', async () => {
    const answer = await ask({ kind: 'affected', id: 'src/money/total.ts' });
    const files = answer.slice.nodes.filter(({ parent }) => parent);
    expect(files.map(({ id, parent, isTest }) => [id, parent, isTest])).toEqual([
      ['src/money/index.ts', 'distance:1', undefined],
      [CHECKOUT, 'distance:2', undefined],
      ['src/main.ts', 'distance:3', undefined],
      ['test/checkout.test.ts', 'distance:3', true],
    ]);
    expect(answer.summary).toBe('Affects 4 files, with 1 test');
  });

  it('does not call a file a test if the product imports it', async () => {
    const library = await viewsOf({
      'package.json': JSON.stringify({ main: 'index.ts' }),
      'index.ts': `export * from './actions/test/mine';`,
      'actions/test/mine.ts': `import '../../base';`,
      'test/base.ts': `import '../base';`,
      'base.ts': '',
    });
    const answer = await library.ask({ kind: 'affected', id: 'base.ts' });
    expect(rowsOf(answer, 'Tests to run').map(({ place }) => place.id)).toEqual(['test/base.ts']);
  });

  it('folds a very long chain instead of drawing every step', async () => {
    const chain = await viewsOf(
      manyFiles(
        500,
        (n) => `f${n}.ts`,
        (n) => (n > 0 ? `import './f${n - 1}';` : ''),
      ),
    );
    const { slice, summary } = await chain.ask({ kind: 'affected', id: 'f0.ts' });
    expect(summary).toBe('Affects 499 files, with no tests');
    expect(slice.nodes.length).toBeLessThan(20);
    expect(slice.nodes.reduce((sum, { count = 0 }) => sum + count, 0)).toBe(499);
  });
});

describe('cycles', async () => {
  const tangled = await viewsOf(TANGLED);

  it('puts the group that crashes first, and draws it alone', async () => {
    const answer = await tangled.ask({ kind: 'cycles' });
    expect(answer.summary).toBe('2 groups of cycles, 1 will crash');
    expect(rowsOf(answer, 'Groups').map(({ note }) => note)).toEqual([
      '2 files, crashes',
      '3 files',
    ]);
    expect(arrowsOf(answer)).toEqual(['base.js -> derived.js', 'derived.js -> base.js']);
    expect(rowsOf(answer, 'Crashes on load')[0].place).toMatchObject({
      id: 'derived.js',
      position: { line: 2 },
    });
  });

  it('orders a group so that only its suggested cut leads back', async () => {
    const answer = await tangled.ask({ kind: 'cycles', id: 'two.js' });
    const order = answer.slice.nodes.map(({ key }) => key);
    const back = answer.slice.edges.filter(
      ({ from, to }) => order.indexOf(from) > order.indexOf(to),
    );
    expect(back).toEqual(answer.slice.edges.filter(({ isLit }) => isLit));
    expect(rowsOf(answer, 'Suggested cuts').map(({ place }) => place)).toEqual([back[0].place]);
  });

  it('folds a large group by folder, and draws the loop through one import', async () => {
    const nameOf = (n) => `src/part${Math.floor((n % 30) / 10)}/f${n % 30}.js`;
    const ring = await viewsOf(
      manyFiles(
        30,
        nameOf,
        (n) => `import '../../${nameOf(n + 1)}';\nimport '../../${nameOf(n + 15)}';`,
      ),
    );
    const { slice } = await ring.ask({ kind: 'cycles' });
    expect(slice.nodes.map(({ count }) => count)).toEqual([10, 10, 10]);
    const loop = await ring.ask({ kind: 'cycles', id: nameOf(0), at: { line: 2, column: 8 } });
    expect(arrowsOf(loop)).toEqual([
      `${nameOf(0)} -> ${nameOf(15)}`,
      `${nameOf(15)} -> ${nameOf(0)}`,
    ]);
  });

  it('lists the groups among tests last, and leaves them out with the tests', async () => {
    const mixed = await viewsOf({
      ...manyFiles(
        3,
        (n) => `test/t${n}.js`,
        (n) => `import './t${(n + 1) % 3}.js';`,
      ),
      ...manyFiles(
        2,
        (n) => `src/s${n}.js`,
        (n) => `import './s${1 - n}.js';`,
      ),
    });
    const groupsWith = async (options) =>
      labelsOf(rowsOf(await mixed.ask({ kind: 'cycles', options }), 'Groups'));
    expect(await groupsWith({})).toEqual(['s0.js ⇄ s1.js', 't0.js']);
    expect(await groupsWith({ tests: false })).toEqual(['s0.js ⇄ s1.js']);
  });

  it('says when there are none', async () => {
    expect(await ask({ kind: 'cycles' })).toMatchObject({ summary: 'No import cycles.' });
  });
});

describe('problems', () => {
  it('gives a group of cycles one row, which leads to its drawing', async () => {
    const answer = await (await viewsOf(TANGLED)).ask({ kind: 'problems' });
    expect(rowsOf(answer, 'import-cycle').map(({ scene }) => scene)).toEqual([
      { kind: 'cycles', id: 'base.js' },
      { kind: 'cycles', id: 'one.js' },
    ]);
  });

  it('lists errors first, and each leads to its edge', async () => {
    const { sections } = await ask({ kind: 'problems' });
    expect(sections[0].title).toBe('unresolved-import');
    const chosen = await ask(sections[0].rows[0].scene);
    expect(chosen.slice.edges.filter(({ isLit }) => isLit)).toMatchObject([{ kind: 'unresolved' }]);
    expect(chosen.sections[0].rows[0].isCurrent).toBe(true);
  });
});

describe('inside a file', () => {
  it('draws each call to where its callee is declared, through barrels', async () => {
    const answer = await ask({ kind: 'inside', id: CHECKOUT, options: { jobs: true } });
    expect(arrowsOf(answer)).toEqual([
      'checkout -> email',
      'checkout -> queue.enqueueJob',
      'checkout -> total',
      'checkout -> z.array',
      `${CHECKOUT} -> checkout`,
    ]);
    expect(nodeWith(answer, 'total').place).toEqual({
      id: 'src/money/total.ts',
      position: { line: 3, column: 17 },
    });
  });

  it('gives a call to the export or the top level that holds it', async () => {
    const views = await viewsOf({
      'lib.ts': 'export function make() {}\nexport function run() {}',
      'a.ts': `import { make, run } from './lib';\nexport const made = make();\nrun();`,
    });
    const arrows = arrowsOf(await views.ask({ kind: 'inside', id: 'a.ts' }));
    expect(arrows).toEqual([
      '(top level) -> run',
      'a.ts -> (top level)',
      'a.ts -> made',
      'made -> make',
    ]);
  });
});

describe('details', () => {
  it('lists exports with their users, each leading to its definition', async () => {
    const [total, round] = rowsOf(
      await ask({ kind: 'details', id: 'src/money/index.ts' }),
      'Exports',
    );
    expect(total).toMatchObject({
      note: '1 user',
      place: { id: 'src/money/total.ts', position: { line: 3 } },
    });
    expect(round).toMatchObject({ label: 'round', note: 'no users' });
    expect(rowsOf(await ask(total.children), 'Users').map(({ place }) => place)).toEqual([
      { id: CHECKOUT, position: { line: 2, column: 10 } },
    ]);
  });

  it('leads from an import to the definition of what it takes', async () => {
    const rows = rowsOf(await ask({ kind: 'details', id: CHECKOUT }), 'Imports');
    expect(rows.find(({ hint }) => hint === 'total').place).toEqual({
      id: 'src/money/total.ts',
      position: { line: 3, column: 17 },
    });
  });

  it('tells what of a folder is used from outside', async () => {
    const answer = await ask({ kind: 'details', id: 'src/money/' });
    expect(labelsOf(rowsOf(answer, 'Used from outside'))).toEqual(['index.ts']);
  });
});

describe('a malformed query', () => {
  it.each([
    [null, 'must be an object'],
    [{ kind: 'constructor' }, '"kind" must be one of'],
    [{ kind: 'focus' }, '"id" must be a string'],
    [{ kind: 'focus', id: 'a', at: { line: 0 } }, '"at" must be a line and a column'],
    [{ kind: 'map', opened: [1] }, '"opened" must be a list of strings'],
    [{ kind: 'map', options: { depth: 99 } }, '"depth" must be a whole number from 1 to 5'],
    [{ kind: 'map', options: { glob: undefined } }, '"glob" must be a string'],
  ])('%j is refused with its cause', async (query, cause) => {
    await expect(ask(query)).rejects.toThrow(cause);
  });

  it.each(['focus', 'why', 'affected', 'inside', 'details'])(
    '%s of an unknown id says so',
    async (kind) => {
      expect((await ask({ kind, id: 'nope.ts' })).summary).toBe('nope.ts is not in the graph.');
    },
  );
});
