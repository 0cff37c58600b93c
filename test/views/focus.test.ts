import { describe, expect, it } from 'vitest';
import { answerView } from '../../server/src/views/answer';
import { viewSourceOf } from '../../server/src/workspace/view-source';
import { Workspace } from '../../server/src/workspace/workspace';
import { memoryHostOf, ROOT } from '../support/workspace';
import { arrowsOf, manyFiles, nodeWith, SHOP, TANGLED, viewsOf } from './support';

const CHECKOUT = 'src/cart/checkout.ts';
const shop = await viewsOf(SHOP);
const focus = (id, options = {}, rest = {}) => shop.ask({ kind: 'focus', id, options, ...rest });
const idsOn = ({ slice }, side) =>
  slice.nodes.filter((node) => node.side === side).map(({ id, label }) => id ?? label);

describe('the focus view', () => {
  it('puts importers on one side, and imports in source order on the other', async () => {
    const answer = await focus(CHECKOUT);
    expect(idsOn(answer, 'importers')).toEqual(['src/main.ts', 'test/checkout.test.ts']);
    expect(idsOn(answer, 'imports')).toEqual([
      'npm:zod',
      'src/money/index.ts',
      'src/cart/item.ts',
      'src/queue.ts',
      'unresolved:./missing',
      'src/cart/receipt.ts',
    ]);
    expect(nodeWith(answer, 'test/checkout.test.ts').isTest).toBe(true);
    expect(answer.summary).toBe('Imported by 2 files · Imports 6 modules');
  });

  it('gives each edge its kind, its problem and the place of its import', async () => {
    const { slice } = await focus(CHECKOUT);
    const outgoing = slice.edges.filter(({ from }) => from === CHECKOUT);
    expect(
      outgoing.map(({ kind, severity, place }) => [kind, severity, place.position.line]),
    ).toEqual([
      ['package', undefined, 1],
      ['import', undefined, 2],
      ['type', undefined, 3],
      ['import', undefined, 4],
      ['unresolved', 'error', 5],
      ['dynamic', undefined, 9],
    ]);
    expect(slice.nodes[0]).toMatchObject({ isSubject: true, errors: 1 });
  });

  it('changes its direction and depth, and expands one neighbour', async () => {
    expect(idsOn(await focus(CHECKOUT, { direction: 'importers' }), 'imports')).toEqual([]);
    expect(idsOn(await focus(CHECKOUT, { direction: 'imports' }), 'importers')).toEqual([]);
    const barrel = nodeWith(await focus(CHECKOUT), 'src/money/index.ts');
    expect(barrel).toMatchObject({ fold: 'closed', count: 2 });
    const behind = 'src/money/index.ts -> src/money/total.ts';
    expect(arrowsOf(await focus(CHECKOUT, {}, { opened: [barrel.key] }))).toContain(behind);
    expect(arrowsOf(await focus(CHECKOUT, { depth: 2 }))).toContain(behind);
    expect(arrowsOf(await focus(CHECKOUT, { depth: 2 }, { closed: [barrel.key] }))).not.toContain(
      behind,
    );
  });

  it('sees through barrels, both ways', async () => {
    const options = { throughBarrels: true };
    const arrow = `${CHECKOUT} -> src/money/total.ts`;
    expect(arrowsOf(await focus(CHECKOUT, options))).toContain(arrow);
    expect(nodeWith(await focus(CHECKOUT, options), 'src/money/index.ts')).toBeUndefined();
    expect(arrowsOf(await focus('src/money/total.ts', options))).toContain(arrow);
    expect(idsOn(await focus('src/money/round.ts', options), 'importers')).not.toContain(CHECKOUT);
  });

  it.each([
    [{ tests: false }, 'test/checkout.test.ts'],
    [{ packages: false }, 'npm:zod'],
    [{ typeOnly: false }, 'src/cart/item.ts'],
    [{ glob: '!money' }, 'src/money/index.ts'],
    [{ glob: 'cart, test, {main,queue}.ts' }, 'src/money/index.ts'],
  ])('leaves out just what %j filters', async (options, gone) => {
    const ids = async (chosen) => (await focus(CHECKOUT, chosen)).slice.nodes.map(({ id }) => id);
    expect(await ids(options)).toEqual((await ids({})).filter((id) => id !== gone));
  });

  it('draws jobs only on request', async () => {
    expect(nodeWith(await focus(CHECKOUT), 'email')).toBeUndefined();
    const { slice } = await focus(CHECKOUT, { jobs: true });
    expect(slice.nodes.at(-1)).toMatchObject({ kind: 'worker', label: 'email', hint: 'receipt' });
    expect(slice.edges.at(-1)).toMatchObject({ kind: 'job', label: 'receipt' });
  });

  it('shows a file of a cycle on both sides', async () => {
    const { ask } = await viewsOf(TANGLED);
    const answer = await ask({ kind: 'focus', id: 'derived.js' });
    expect([idsOn(answer, 'importers'), idsOn(answer, 'imports')]).toEqual([
      ['base.js'],
      ['base.js'],
    ]);
    expect(answer.slice.edges.map(({ isCyclic }) => isCyclic)).toEqual([true, true]);
  });

  it('tells files of one name apart by as little as it takes', async () => {
    const names = ['a/src/util.ts', 'b/src/util.ts', 'c/util.ts', 'd/e/index.ts', 'd/e/alone.ts'];
    const { ask } = await viewsOf({
      'main.ts': names.map((name) => `import './${name}';`).join('\n'),
      ...Object.fromEntries(names.map((name) => [name, ''])),
    });
    const { slice } = await ask({ kind: 'focus', id: 'main.ts' });
    expect(slice.nodes.slice(1).map(({ label, hint }) => [label, hint])).toEqual([
      ['a/src/util.ts', undefined],
      ['b/src/util.ts', undefined],
      ['c/util.ts', undefined],
      ['e/index.ts', 'd'],
      ['alone.ts', 'd/e'],
    ]);
  });

  it('answers before the scan, and says that it is partial', async () => {
    const workspace = new Workspace({ root: ROOT, host: memoryHostOf(SHOP) });
    const answer = await answerView(viewSourceOf(workspace, []), {
      kind: 'focus',
      id: 'src/main.ts',
    });
    expect(answer.isPartial).toBe(true);
    expect(arrowsOf(answer)).toEqual([`src/main.ts -> ${CHECKOUT}`]);
  });

  it('reads no file outside the workspace that a query names', async () => {
    const host = memoryHostOf({ 'project/a.ts': '', 'other/secret.ts': 'export const a = 1;' }, '');
    const workspace = new Workspace({ root: ROOT, host });
    await workspace.scan();
    const answer = await answerView(viewSourceOf(workspace, []), {
      kind: 'details',
      id: '../other/secret.ts',
    });
    expect(answer.summary).toBe('../other/secret.ts is not in the graph.');
    expect(workspace.graph.size).toBe(1);
  });
});

describe('a hub', async () => {
  const folderOf = (n) => (n < 250 ? 'app/pages' : `lib/part${n % 30}`);
  const { ask } = await viewsOf({
    'hub.ts': '',
    ...manyFiles(
      400,
      (n) => `${folderOf(n)}/f${n}.ts`,
      () => `import '../../hub';`,
    ),
  });
  const importsDrawn = ({ slice }) => slice.edges.reduce((sum, { count }) => sum + count, 0);

  it('folds by folder into counted groups', async () => {
    expect(arrowsOf(await ask({ kind: 'focus', id: 'hub.ts' }))).toEqual([
      'app/pages/ -> hub.ts ×250',
      'lib/ -> hub.ts ×150',
    ]);
  });

  it('accounts for every importer, down to the last file, as its groups open', async () => {
    const opened = [];
    for (;;) {
      const answer = await ask({ kind: 'focus', id: 'hub.ts', opened });
      expect(importsDrawn(answer)).toBe(400);
      const closed = answer.slice.nodes.filter(({ fold }) => fold === 'closed');
      if (closed.length === 0) return expect(answer.slice.edges).toHaveLength(400);
      opened.push(...closed.map(({ key }) => key));
    }
  });

  it('opens the groups that hold the import asked about, and lights it', async () => {
    const files = manyFiles(
      40,
      (n) => `part${n % 2}/f${n}.ts`,
      () => '',
    );
    const text = Object.keys(files)
      .map((name) => `import './${name}';`)
      .join('\n');
    const views = await viewsOf({ ...files, 'main.ts': text });
    const { slice } = await views.ask({ kind: 'focus', id: 'main.ts', at: { line: 8, column: 9 } });
    expect(slice.edges.filter(({ isLit }) => isLit).map(({ to }) => to)).toEqual([
      'imports:part1/f7.ts',
    ]);
  });
});
