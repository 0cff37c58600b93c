import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { arrowsOf, manyFiles, nodeWith, rowsOf, SHOP, viewsOf } from './support';

const FILES = {
  ...manyFiles(
    12,
    (n) => `src/ui/view${n}.ts`,
    (n) => `import '../data/table${n % 6}';\nimport 'node:fs';`,
  ),
  ...manyFiles(
    6,
    (n) => `src/data/table${n}.ts`,
    () => `import '../util/deep/log';`,
  ),
  'src/util/deep/log.ts': `import './nowhere';`,
  'tools/build.ts': `import '../src/util/deep/log';`,
};
const { ask } = await viewsOf(FILES);

describe('the map', () => {
  it('opens at the top folders of the main source folder, with weighted edges', async () => {
    const answer = await ask({ kind: 'map' });
    expect(arrowsOf(answer)).toEqual([
      'src/data/ -> src/util/deep/ ×6',
      'src/ui/ -> npm: ×12',
      'src/ui/ -> src/data/ ×12',
      'tools/ -> src/util/deep/',
    ]);
    expect(nodeWith(answer, 'src/').fold).toBe('open');
    expect(nodeWith(answer, 'src/util/deep/')).toMatchObject({
      label: 'util/deep/',
      count: 1,
      errors: 1,
    });
    expect(answer.summary).toBe('20 files · 31 imports');
  });

  it('opens at the packages of a monorepo', async () => {
    const monorepo = await viewsOf({
      'package.json': JSON.stringify({ workspaces: ['packages/*'] }),
      'packages/big/package.json': JSON.stringify({ name: 'big' }),
      'packages/small/package.json': JSON.stringify({ name: 'small' }),
      'packages/small/index.ts': '',
      ...manyFiles(
        30,
        (n) => `packages/big/part${n % 3}/f${n}.ts`,
        () => `import 'small';`,
      ),
    });
    expect(arrowsOf(await monorepo.ask({ kind: 'map' }))).toEqual([
      'packages/big/ -> packages/small/ ×30',
    ]);
  });

  it('does not take a large folder of tests for the project', async () => {
    const tested = await viewsOf({
      ...manyFiles(
        4,
        (n) => `src/part${n % 2}/f${n}.ts`,
        () => '',
      ),
      ...manyFiles(
        30,
        (n) => `test/part${n % 2}/f${n}.ts`,
        () => '',
      ),
    });
    const answer = await tested.ask({ kind: 'map' });
    expect([nodeWith(answer, 'src/').fold, nodeWith(answer, 'test/').fold]).toEqual([
      'open',
      'closed',
    ]);
  });

  it('opens and closes folders in place', async () => {
    const opened = await ask({ kind: 'map', opened: ['src/data/'] });
    expect(nodeWith(opened, 'src/data/table0.ts').parent).toBe('src/data/');
    expect(arrowsOf(opened)).toContain('src/ui/ -> src/data/table0.ts ×2');
    expect(arrowsOf(await ask({ kind: 'map', closed: ['src/'] }))).toEqual([
      'src/ -> npm: ×12',
      'tools/ -> src/',
    ]);
  });

  it.each(['src/ui/view3.ts', 'src/ui', 'src/ui/'])('reveals %s', async (id) => {
    const { slice } = await ask({ kind: 'map', id });
    const subjects = slice.nodes.filter(({ isSubject }) => isSubject);
    expect(subjects.map((node) => node.id)).toEqual([id === 'src/ui' ? 'src/ui/' : id]);
  });

  it('lists the imports behind an edge', async () => {
    const answer = await ask({
      kind: 'imports',
      from: 'src/data/',
      to: 'src/util/deep/',
      limit: 2,
    });
    expect(answer.sections[0].total).toBe(6);
    expect(rowsOf(answer, 'Imports').map(({ label, place }) => [label, place])).toEqual([
      ['table0.ts → log.ts', { id: 'src/data/table0.ts', position: { line: 1, column: 8 } }],
      ['table1.ts → log.ts', { id: 'src/data/table1.ts', position: { line: 1, column: 8 } }],
    ]);
  });

  it('draws a job from the file that hands it on', async () => {
    const shop = await viewsOf(SHOP);
    const answer = await shop.ask({ kind: 'map', options: { jobs: true } });
    expect(arrowsOf(answer)).toContain('src/cart/checkout.ts -> email');
  });

  it('says so when the filters hide everything', async () => {
    const answer = await ask({ kind: 'map', options: { glob: 'nothing' } });
    expect(answer).toMatchObject({ summary: 'The filters hide every file.', hidden: 20 });
  });

  it('folds what a huge folder has no room for', async () => {
    const huge = await viewsOf(
      manyFiles(
        700,
        (n) => `f${n}.ts`,
        () => '',
      ),
    );
    const { slice } = await huge.ask({ kind: 'map' });
    expect(slice.nodes).toHaveLength(301);
    expect(slice.nodes.at(-1)).toMatchObject({ label: 'Others', count: 400 });
  });

  it('counts every file once, whatever is open', async () => {
    const path = fc.array(fc.constantFrom('a', 'b', 'c'), { maxLength: 3 });
    const property = fc.asyncProperty(
      fc.array(path, { minLength: 1, maxLength: 60, size: 'max' }),
      fc.array(path),
      async (folders, open) => {
        const views = await viewsOf(
          manyFiles(
            folders.length,
            (n) => [...folders[n], `f${n}.ts`].join('/'),
            () => '',
          ),
        );
        const opened = open.map((segments) => `${segments.join('/')}/`);
        const { slice } = await views.ask({ kind: 'map', opened });
        const drawn = slice.nodes.filter(({ fold }) => fold !== 'open');
        expect(drawn.reduce((sum, { count = 1 }) => sum + count, 0)).toBe(folders.length);
      },
    );
    await fc.assert(property, { seed: 4, numRuns: 40 });
  });
});
