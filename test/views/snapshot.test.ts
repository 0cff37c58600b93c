import { describe, expect, it } from 'vitest';
import { answerView } from '../../server/src/views/answer';
import { sourceOfSnapshot } from '../../server/src/views/snapshot/snapshot-source';
import { takeSnapshot } from '../../server/src/views/snapshot/take-snapshot';
import { memoryHostOf, scanFiles } from '../support/workspace';
import { SHOP, sourceOf, TANGLED } from './support';

const ODD = {
  'a.ts': `import * as all from './b';\nimport raw from './b?raw';\nimport '../outside';\nall.x(import.meta.glob('./parts/*.ts'));`,
  'b.ts': `export { y as x, type T } from './parts/one';`,
  'parts/one.ts': 'export const y = 1;\nexport type T = 1;',
  'parts/two.ts': `import './style.css';`,
  'parts/style.css': '',
};

describe('the snapshot in an exported page', () => {
  it.each([
    ['an application', SHOP],
    ['cycles', TANGLED],
    ['globs, queries and files outside the root', ODD],
  ])('answers as the workspace does, for %s', async (_, files) => {
    const host = memoryHostOf(files);
    host.write('/outside.ts', '');
    const live = await sourceOf(await scanFiles(files, { host }));
    const snapshot = JSON.parse(JSON.stringify(await takeSnapshot(live)));
    const rebuilt = sourceOfSnapshot(snapshot);
    const queries = [
      ...['map', 'cycles', 'problems'].map((kind) => ({ kind })),
      { kind: 'search', text: 't' },
      ...['focus', 'why', 'affected', 'details', 'cycles'].flatMap((kind) =>
        snapshot.ids.map((id) => ({ kind, id })),
      ),
    ];
    for (const options of [{}, { throughBarrels: true, typeOnly: false, jobs: true, depth: 3 }]) {
      for (const query of queries) {
        const asked = { ...query, options };
        expect(await answerView(rebuilt, asked), JSON.stringify(asked)).toEqual(
          await answerView(live, asked),
        );
      }
    }
  });

  it('holds no absolute path', async () => {
    const snapshot = await takeSnapshot(
      await sourceOf(await scanFiles(SHOP, { root: '/home/someone/shop' })),
    );
    expect(JSON.stringify(snapshot)).not.toContain('someone');
  });
});
