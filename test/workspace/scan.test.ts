import { describe, expect, it, vi } from 'vitest';
import { Workspace } from '../../server/src/workspace/workspace';
import { countingHostOf } from '../support/counting-host';
import { numberedFiles, problemsOf, ROOT, sourceIdsOf } from '../support/workspace';

const MEGABYTE = 1024 * 1024;

function open(files, { isHeld, ...options } = {}) {
  const counter = countingHostOf(files, { isHeld });
  return { counter, workspace: new Workspace({ root: ROOT, host: counter.host, ...options }) };
}

const until = (condition) => vi.waitUntil(condition, { timeout: 30_000, interval: 1 });

describe('the cap', () => {
  it('holds the reads in flight to the setting, and reads each file once', async () => {
    const { counter, workspace } = open(numberedFiles(100), { concurrency: 4 });
    await workspace.scan();
    expect(counter.mostInFlight).toBe(4);
    expect(counter.reads.toSorted()).toEqual(Object.keys(numberedFiles(100)).sort());
  });

  it('takes a new setting in mid-scan', async () => {
    const { counter, workspace } = open(numberedFiles(50), { concurrency: 2, isHeld: true });
    const scan = workspace.scan();
    await until(() => counter.inFlight === 2);

    workspace.setConcurrency(7);
    await until(() => counter.inFlight === 7);
    expect(workspace.progress).toEqual({ state: 'scanning', done: 0, active: 7, waiting: 43 });

    workspace.setConcurrency(1);
    counter.release(7);
    await until(() => workspace.progress.done === 7 && counter.inFlight > 0);
    counter.mostInFlight = 0;
    counter.release();
    await scan;
    expect(counter.mostInFlight).toBe(1);
    expect(workspace.progress).toEqual({ state: 'ready', done: 50, active: 0, waiting: 0 });
  });

  it.each([
    [9, 5],
    [30, 1],
    [80, 1],
  ])('lets files of %i MB be read %i at a time', async (size, most) => {
    const files = { ...numberedFiles(12), 'importscope.json': '{ "maxFileSizeMB": 100 }' };
    const { counter, workspace } = open(files, { concurrency: 16 });
    const status = counter.host.status.bind(counter.host);
    counter.host.status = (path) =>
      path.endsWith('.ts') ? { ...status(path), size: size * MEGABYTE } : status(path);
    await workspace.scan();
    expect(counter.mostInFlight).toBe(most);
    expect(counter.reads).toHaveLength(12);
  });
});

describe('the order', () => {
  it('is requests, then declarations and open files, then the rest', async () => {
    const files = { ...numberedFiles(20), 'src/z.d.ts': 'declare const z: 1;' };
    const { counter, workspace } = open(files, { concurrency: 1, isHeld: true });
    const scan = workspace.scan();
    await until(() => counter.inFlight === 1);

    workspace.changedOnDisk([`${ROOT}/src/f12.ts`]);
    workspace.setText(`${ROOT}/src/f15.ts`, 'export const unsaved = 1;');
    const requested = workspace.load(`${ROOT}/src/f19.ts`);
    counter.release(1);
    await until(() => counter.reads.length === 2);
    counter.release(1);
    await requested;
    await until(() => counter.reads.length === 3);
    counter.release(1);
    await until(() => counter.reads.length === 4);

    expect(counter.reads).toEqual(['src/z.d.ts', 'src/f19.ts', 'src/f12.ts', 'src/f0.ts']);
    expect(workspace.graph.get(`${ROOT}/src/f15.ts`).facts.exports[0].name).toBe('unsaved');
    counter.release();
    await scan;
  });
});

describe('laziness', () => {
  const files = {
    ...numberedFiles(200),
    'src/main.ts': "import { v150 } from './barrel';",
    'src/barrel.ts': "export { v1 } from './f1';\nexport * from './f150';\nexport * from './f2';",
  };

  async function originOfFirstImport(workspace) {
    const [edge] = (await workspace.load(`${ROOT}/src/main.ts`)).edges;
    return (await workspace.loadOrigin(edge, 'v150')).module.path;
  }

  it('finds a declaration from the files on the way alone', async () => {
    const { counter, workspace } = open(files);
    expect(await originOfFirstImport(workspace)).toBe(`${ROOT}/src/f150.ts`);
    expect(counter.reads).toEqual(['src/main.ts', 'src/barrel.ts', 'src/f150.ts']);
  });

  it('answers while the scan goes on', async () => {
    const { counter, workspace } = open(files, { concurrency: 2 });
    const scan = workspace.scan();
    await until(() => counter.reads.length > 0);
    const readsBefore = counter.reads.length;
    expect(await originOfFirstImport(workspace)).toBe(`${ROOT}/src/f150.ts`);
    expect(counter.reads.length - readsBefore).toBeLessThan(15);
    await scan;
    expect(counter.reads).toHaveLength(202);
  });

  it('reads only what the entries reach', async () => {
    const { counter, workspace } = open(files, { entries: [`${ROOT}/src/main.ts`] });
    await workspace.scan();
    const reached = ['src/barrel.ts', 'src/f1.ts', 'src/f150.ts', 'src/f2.ts', 'src/main.ts'];
    expect(counter.reads.toSorted()).toEqual(reached);
  });

  it('reads nothing else again after an edit', async () => {
    const { counter, workspace } = open(files);
    await workspace.scan();
    counter.host.write(`${ROOT}/src/f150.ts`, 'export const other = 1;');
    workspace.changedOnDisk([`${ROOT}/src/f150.ts`]);
    expect(await problemsOf(workspace, 'missing-export')).toEqual(['missing-export src/main.ts:1']);
    expect(counter.reads.slice(202)).toEqual(['src/f150.ts']);
  });
});

describe('trouble in mid-scan', () => {
  it('stops reading when cancelled, still answers, and can resume', async () => {
    const { counter, workspace } = open(numberedFiles(60), { concurrency: 3, isHeld: true });
    const controller = new AbortController();
    const scan = workspace.scan(controller.signal);
    await until(() => counter.inFlight === 3);
    controller.abort();
    counter.release();

    await expect(scan).rejects.toThrow(/abort/i);
    expect(counter.reads).toHaveLength(3);
    expect(workspace.progress.state).toBe('cancelled');
    expect(await workspace.load(`${ROOT}/src/f40.ts`)).toBeDefined();
    expect(await problemsOf(workspace, 'unused-file')).toEqual([]);

    await workspace.scan();
    expect(sourceIdsOf(workspace)).toHaveLength(60);
    expect(counter.reads).toHaveLength(60);
  });

  it.each([
    ['ENOENT', /vanished/],
    ['EACCES', /permission/],
    ['EIO', /the disk failed/],
  ])('names a read that fails with %s, and reads the rest', async (code, cause) => {
    const { counter, workspace } = open(numberedFiles(10));
    const read = counter.host.read;
    const failure = Object.assign(new Error('the disk failed'), { code });
    counter.host.read = (path) => (path.endsWith('f3.ts') ? Promise.reject(failure) : read(path));
    await workspace.scan();

    const problems = (await workspace.problems()).filter(({ rule }) => rule === 'unreadable-file');
    expect(problems).toMatchObject([
      { file: `${ROOT}/src/f3.ts`, message: expect.stringMatching(cause) },
    ]);
    expect(counter.reads).toHaveLength(9);
  });

  it('names a folder that cannot be listed', async () => {
    const { counter, workspace } = open({ 'a.ts': '', 'locked/b.ts': '' });
    const list = counter.host.list.bind(counter.host);
    counter.host.list = (path) => {
      if (path.endsWith('locked')) throw Object.assign(new Error('no'), { code: 'EACCES' });
      return list(path);
    };
    await workspace.scan();
    expect(await problemsOf(workspace, 'unreadable-file')).toEqual(['unreadable-file locked:1']);
    expect(sourceIdsOf(workspace)).toEqual(['a.ts']);
  });

  it('reads a file again when it changes while being read', async () => {
    const { counter, workspace } = open({ 'a.ts': 'export const old = 1;' }, { isHeld: true });
    const scan = workspace.scan();
    await until(() => counter.inFlight === 1);
    counter.host.write(`${ROOT}/a.ts`, 'export const fresh = 1;');
    workspace.changedOnDisk([`${ROOT}/a.ts`]);
    counter.release();
    await scan;
    expect(workspace.graph.get(`${ROOT}/a.ts`).facts.exports[0].name).toBe('fresh');
  });
});
