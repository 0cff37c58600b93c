import path from 'node:path';
import { Readable } from 'node:stream';
import v8 from 'node:v8';
import vm from 'node:vm';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { analyze, analyzeStream, packagesOf, Project } from '../../server/src/library';
import { DiskHost } from '../../server/src/workspace/disk-host';
import { runCli } from '../support/cli';
import { makeFolder } from '../support/folder';

const FILES = {
  'package.json': '{ "main": "src/main.ts", "dependencies": { "dep": "1" } }',
  'tsconfig.json': '{ "compilerOptions": { "paths": { "app/*": ["./src/*"] } } }',
  '.gitignore': 'generated.ts',
  'src/main.ts': `import { a, nope } from 'app/a'; import 'dep'; import 'ambient'; import './gone';
    import './generated'; enqueue('mail', { type: a(nope) });`,
  'src/a.ts': "import './b.js'; export const a = () => 1;",
  'src/b.js': "import './a';",
  'src/generated.ts': '',
  'src/unused.ts': 'export const broken = (;',
  'src/z.d.ts': "declare module 'ambient';",
  'node_modules/dep/package.json': '{ "name": "dep", "main": "index.js" }',
  'node_modules/dep/index.js': "require('./inner');",
  'node_modules/dep/inner.js': '',
  'node_modules/dep/unreached.js': '',
};
const root = makeFolder(FILES);

const namesOf = ({ files }) => files.map(({ file }) => file);
const collect = (events) => Readable.from(events).toArray();
const aTurn = () => new Promise((resolve) => setImmediate(resolve));

function watchReads() {
  const read = vi.spyOn(DiskHost.prototype, 'read');
  return () => [...new Set(read.mock.calls.map(([file]) => path.basename(file)))].sort();
}

afterEach(() => vi.restoreAllMocks());

describe('analyze', () => {
  test('gives what the commands give', async () => {
    const json = async (...args) =>
      JSON.parse((await runCli([...args, '--format', 'json'], { cwd: root })).stdout);
    const { files, graph, problems } = await analyze(root);
    expect(graph).toEqual(await json('graph'));
    expect(problems).toEqual((await json('check')).problems);
    expect(problems.map(({ rule }) => rule)).toEqual(
      expect.arrayContaining(['missing-export', 'unresolved-import', 'import-cycle']),
    );
    const main = files.find(({ file }) => file === 'src/main.ts');
    expect({ version: 1, ...main }).toEqual(await json('inspect', 'src/main.ts'));
  });

  test('reads only what the entries reach', async () => {
    const reads = watchReads();
    expect(namesOf(await analyze(root, { entries: ['src/a.ts'] }))).toEqual([
      'src/a.ts',
      'src/b.js',
    ]);
    expect(reads()).toEqual(['a.ts', 'b.js']);
  });

  test('follows imports into packages on request', async () => {
    const result = await analyze(root, { includeNodeModules: true });
    expect(namesOf(result).filter((name) => name.startsWith('node_modules'))).toEqual([
      'node_modules/dep/index.js',
      'node_modules/dep/inner.js',
    ]);
    expect(packagesOf(result.files)).toEqual(['dep']);
  });

  test('reads only the extensions asked for', async () => {
    expect(namesOf(await analyze(root, { extensions: ['js'] }))).toEqual(['src/b.js']);
  });

  test('lays the job options over the settings', async () => {
    const folder = makeFolder({
      'importscope.json': '{ "jobs": { "calleeSubstrings": ["send"] } }',
      'a.js': "send('w', { name: 'n' })",
    });
    const { files } = await analyze(folder, { jobs: { jobTypeProperty: 'name' } });
    expect(files[0].jobs).toMatchObject([{ worker: 'w', jobType: 'n' }]);
  });

  test('names an unreadable file and keeps the rest', async () => {
    const folder = makeFolder({ 'a.ts': Buffer.from([0, 255, 0, 1]), 'b.ts': 'f();' });
    const { files, problems } = await analyze(folder);
    expect(files).toMatchObject([
      { issues: [{ kind: 'unreadable' }] },
      { calls: [{ callee: 'f' }] },
    ]);
    expect(problems).toContainEqual(expect.objectContaining({ rule: 'unreadable-file' }));
  });

  test('reports progress up to the total', async () => {
    const onProgress = vi.fn();
    const { length } = (await analyze(root, { onProgress })).files;
    expect(onProgress).toHaveBeenCalledTimes(length);
    expect(onProgress).toHaveBeenLastCalledWith({ done: length, total: length });
  });
});

describe.each([
  ['analyze', analyze],
  ['analyzeStream', async (...args) => collect(analyzeStream(...args))],
])('%s', (_name, run) => {
  test('stops with the reason of its signal', async () => {
    const controller = new AbortController();
    const reason = new Error('enough');
    const onProgress = vi.fn(() => controller.abort(reason));
    await expect(run(root, { signal: controller.signal, onProgress })).rejects.toBe(reason);
    expect(onProgress).toHaveBeenCalledTimes(1);

    const reads = watchReads();
    await expect(run(root, { signal: controller.signal })).rejects.toBe(reason);
    expect(reads()).toEqual([]);
  });

  test.each([
    [[42], 'root must be a string'],
    [[path.join(root, 'nowhere')], 'root must name a folder'],
    [[root, { entries: 'src/a.ts' }], 'options.entries must be an array'],
    [[root, { entries: ['src/no.ts'] }], 'options.entries[0] must name a file'],
    [[root, { entries: ['package.json'] }], 'options.entries[0] must be a source file'],
    [[root, { concurrency: 0 }], 'options.concurrency must be a whole number from 1'],
    [[root, { signal: new AbortController() }], 'options.signal must be an AbortSignal'],
  ])('refuses a wrong argument (%#)', async (args, message) => {
    await expect(run(...args)).rejects.toThrow(TypeError);
    await expect(run(...args)).rejects.toThrow(message);
  });
});

describe('analyzeStream', () => {
  const numbered = Array.from({ length: 50 }, (_, n) => [
    `f${n + 10}.ts`,
    `export const v = f(${n});`,
  ]);
  const many = makeFolder(Object.fromEntries(numbered));

  test.each([{}, { entries: ['src/main.ts'] }, { includeNodeModules: true }])(
    'gives what analyze gives with %o',
    async (options) => {
      const { files, graph, problems } = await analyze(root, options);
      const events = await collect(analyzeStream(root, options));
      const fileEvents = events.slice(0, files.length).sort((a, b) => (a.file < b.file ? -1 : 1));
      const edgesFrom = (file) => graph.edges.filter(({ from }) => from === file);
      expect(fileEvents).toEqual(
        files.map((facts) => ({ type: 'file', ...facts, edges: edgesFrom(facts.file) })),
      );
      expect(events.slice(files.length)).toEqual(problems.map((p) => ({ type: 'problem', ...p })));
    },
  );

  test('reads a file only when it is asked for, and no more once the consumer stops', async () => {
    const reads = watchReads();
    const events = analyzeStream(many);
    for (const expected of [[], ['f10.ts'], ['f10.ts', 'f11.ts']]) {
      for (let turn = 0; turn < 20; turn++) await aTurn();
      expect(reads()).toEqual(expected);
      await events.next();
    }
    await events.return();
    for (let turn = 0; turn < 20; turn++) await aTurn();
    expect(reads()).toHaveLength(3);
  });

  test("keeps no earlier file's facts", async () => {
    v8.setFlagsFromString('--expose-gc');
    const collectGarbage = vm.runInNewContext('gc');
    const events = analyzeStream(many);
    const nextCall = async () => new WeakRef((await events.next()).value.calls[0]);
    const earlier = [await nextCall(), await nextCall()];
    await nextCall();
    await nextCall();
    await aTurn();
    collectGarbage();
    expect(earlier.map((call) => call.deref())).toEqual([undefined, undefined]);
    await events.return();
  });
});

describe('Project', () => {
  test('gives what analyze gives for the same files', async () => {
    expect(await new Project(FILES).analyze()).toEqual(await analyze(root));
  });

  test('equals a fresh project after each change', async () => {
    const files = {};
    const project = new Project();
    const changes = [
      ...Object.entries(FILES),
      ['src/gone.ts', 'send(1);'],
      ['src/a.ts', "export { a, nope } from './deep/a';"],
      ['src/deep/a.ts', 'export const a = 1, nope = 2;'],
      ['importscope.json', '{ "jobs": { "calleeSubstrings": ["send"] } }'],
      ...['src/deep/a.ts', 'importscope.json', 'src/gone.ts', ...Object.keys(FILES)].map((f) => [
        f,
      ]),
      ['again.ts', "import './again';"],
    ];
    for (const [file, text] of changes) {
      if (text === undefined) {
        delete files[file];
        project.removeFile(file);
      } else {
        files[file] = text;
        project.setFile(file, text);
      }
      expect(await project.analyze(), file).toEqual(await new Project(files).analyze());
    }
  });

  test('answers for the moment of the call', async () => {
    const project = new Project({ './a.ts': '', 'lib\\b.ts': '', '/lib/c.ts': '' });
    const before = project.analyze();
    project.removeFile('lib');
    const after = project.analyze();
    expect(namesOf(await before)).toEqual(['a.ts', 'lib/b.ts', 'lib/c.ts']);
    expect(namesOf(await after)).toEqual(['a.ts']);
  });

  test('waits for an entry that is added later', async () => {
    const project = new Project({ 'a.ts': '', 'b.ts': '' }, { entries: ['main.ts'] });
    expect(namesOf(await project.analyze())).toEqual([]);
    project.setFile('main.ts', "import './a';");
    expect(namesOf(await project.analyze())).toEqual(['a.ts', 'main.ts']);
  });

  test('parses only what changed', async () => {
    const project = new Project({ 'a.ts': 'f();', 'b.ts': 'g();' });
    const before = await project.analyze();
    project.setFile('b.ts', 'h();');
    const after = await project.analyze();
    expect(after.files[0].calls[0]).toBe(before.files[0].calls[0]);
    expect(after.files[1].calls[0].callee).toBe('h');
  });

  test.each([
    [() => new Project('src'), 'files must be a plain object'],
    [() => new Project({ 'a.ts': 1 }), 'files["a.ts"] must be a string'],
    [() => new Project().setFile('../a.ts', ''), 'path must be a path inside the project'],
    [() => new Project().setFile('a.ts'), 'text must be a string, but it is undefined.'],
  ])('refuses a wrong argument (%#)', (call, message) => {
    expect(call).toThrow(TypeError);
    expect(call).toThrow(message);
  });
});
