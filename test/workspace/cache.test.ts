import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { FactsCache } from '../../server/src/workspace/facts-cache';
import { Workspace } from '../../server/src/workspace/workspace';
import { runCli } from '../support/cli';
import { countingHostOf } from '../support/counting-host';
import { makeFolder, writeFiles } from '../support/folder';
import { problemsOf, ROOT } from '../support/workspace';

const FILES = {
  'a.ts': "import { b } from './b';\nexport const a = () => b;",
  'b.ts': "import { a } from './a';\nexport const b = () => a;",
  'lib/c.ts': "import { b } from '../b';",
};

function filesBelow(folder) {
  const names = fs.readdirSync(folder, { recursive: true }).map((name) => path.join(folder, name));
  return names.filter((name) => fs.statSync(name).isFile());
}

describe('the cache', () => {
  async function warmUp() {
    const counter = countingHostOf(FILES);
    const folder = makeFolder();
    async function run({ build = 'one', unsaved } = {}) {
      counter.reads.length = 0;
      const cache = new FactsCache(folder, build);
      const workspace = new Workspace({ root: ROOT, host: counter.host, cache });
      if (unsaved) workspace.setText(`${ROOT}/b.ts`, unsaved);
      await workspace.scan();
      const problems = await problemsOf(workspace, 'import-cycle', 'missing-export');
      await workspace.saveCache();
      return { problems, reads: [...new Set(counter.reads)].sort() };
    }
    const cold = await run();
    expect(cold.problems).toEqual(['import-cycle a.ts:1', 'import-cycle b.ts:1']);
    return { host: counter.host, folder, run, cold };
  }

  it('spares every read of an unchanged file, full parses too', async () => {
    const { host, run, cold } = await warmUp();
    expect(await run()).toEqual({ problems: cold.problems, reads: [] });
    host.write(`${ROOT}/lib/c.ts`, "import { nope } from '../b';");
    expect(await run()).toEqual({
      problems: [...cold.problems, 'missing-export lib/c.ts:1'],
      reads: ['lib/c.ts'],
    });
  });

  it('is not shared between builds', async () => {
    const { run, cold } = await warmUp();
    expect(await run({ build: 'two' })).toEqual(cold);
  });

  it('never holds unsaved text', async () => {
    const { run, cold } = await warmUp();
    expect((await run({ unsaved: 'export {};' })).problems).toContain('missing-export a.ts:1');
    expect((await run()).problems).toEqual(cold.problems);
  });

  it.each([
    ['emptied', () => ''],
    ['cut short', (text) => text.slice(0, -20)],
    ['altered but still valid JSON', (text) => text.replaceAll('"b"', '"x"')],
  ])('is rebuilt when %s', async (_, damage) => {
    const { folder, run, cold } = await warmUp();
    for (const file of filesBelow(folder)) {
      fs.writeFileSync(file, damage(fs.readFileSync(file, 'utf8')));
    }
    expect(await run()).toEqual(cold);
    expect((await run()).reads).toEqual([]);
  });
});

describe('the command', () => {
  const graphOf = (cwd, cache, ...flags) =>
    runCli(['graph', ...flags], { cwd, env: { IMPORTSCOPE_CACHE_DIR: cache } });

  it('sees an edit that keeps the size and the time', async () => {
    const [root, cache] = [makeFolder(FILES), makeFolder()];
    const file = path.join(root, 'lib/c.ts');
    const time = new Date('2020-01-01');
    fs.utimesSync(file, time, time);
    await graphOf(root, cache);
    writeFiles(root, { 'lib/c.ts': "import { a } from '../a';" });
    fs.utimesSync(file, time, time);
    const { edges } = JSON.parse((await graphOf(root, cache)).stdout);
    expect(edges.at(-1)).toMatchObject({ from: 'lib/c.ts', to: 'a.ts' });
  });

  it('shares one cache between processes, outside the sources', async () => {
    const [root, cache] = [makeFolder(FILES), makeFolder()];
    const expected = await graphOf(root, cache, '--no-cache');
    expect(filesBelow(cache)).toEqual([]);

    const together = await Promise.all([1, 2, 3, 4].map(() => graphOf(root, cache)));
    expect([...together, await graphOf(root, cache)]).toEqual(Array(5).fill(expected));
    expect(filesBelow(cache)).not.toEqual([]);
    expect(filesBelow(root)).toHaveLength(3);
  });

  it('works where the cache cannot be written', async () => {
    const root = makeFolder(FILES);
    const blocked = path.join(makeFolder({ file: '' }), 'file/cache');
    expect(await graphOf(root, blocked)).toEqual(await graphOf(root, blocked, '--no-cache'));
  });
});
