import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { graphJson } from '../../server/src/graph/graph-json';
import { FactsCache } from '../../server/src/workspace/facts-cache';
import { Workspace } from '../../server/src/workspace/workspace';
import { makeFolder } from '../support/folder';
import { memoryHostOf, numberedFiles, problemsOf, ROOT } from '../support/workspace';

const FOLDERS = ['src', 'src/lib', 'src/lib/deep', 'gen', 'packages/kit'];
const SPECIFIERS = [
  ...['./a', './b', './B', './b.js', '.', '..', '../a', './lib', './lib/a', './deep/b'],
  ...['../gen/a', '@/a', '@/index', '#own', 'kit', 'left-pad', 'ambient', './logo.svg'],
];
const CONFIGS = {
  'tsconfig.json': [
    '{}',
    '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
    '{ "compilerOptions": { "paths": { "@/*": ["./src/lib/*"] }, "verbatimModuleSyntax": true } }',
    '{ "extends": "./base.json" }',
    '{ broken',
  ],
  'base.json': ['{}', '{ "compilerOptions": { "paths": { "@/*": ["./gen/*"] } } }'],
  'package.json': [
    '{ "name": "app", "type": "module", "main": "src/index.ts" }',
    '{ "name": "app", "main": "src/a.ts", "dependencies": { "left-pad": "1" } }',
    '{ "private": true, "workspaces": ["packages/*"], "imports": { "#own": "./src/b.ts" } }',
  ],
  'packages/kit/package.json': ['{ "name": "kit", "main": "a.ts" }', '{ "name": "other" }'],
  'node_modules/left-pad/package.json': ['{ "name": "left-pad" }'],
  'node_modules/left-pad/index.js': ['module.exports = 1;'],
  '.gitignore': ['gen\n', 'b.ts\n', ''],
  'src/lib/.gitignore': ['deep/\n', '!b.ts\n'],
  'importscope.json': ['{ "exclude": ["src/lib"] }', '{ "entries": ["src/b.ts"] }', '{}'],
  'src/env.d.ts': ["declare module 'ambient';", ''],
  'src/logo.svg': ['<svg/>'],
  'index.html': ['<script type="module" src="/src/b.ts"></script>', ''],
};

const folder = fc.constantFrom(...FOLDERS);
const sourcePath = fc
  .tuple(folder, fc.constantFrom('a.ts', 'b.ts', 'b.js', 'index.ts'))
  .map((parts) => parts.join('/'));
const statement = fc
  .tuple(fc.constantFrom(...SPECIFIERS), fc.constantFrom('x', 'y'), fc.nat(7))
  .map(([specifier, name, form]) => {
    const forms = [
      `import { ${name} as used } from '${specifier}'; console.log(used);`,
      `import { ${name} as typed } from '${specifier}'; let held: typeof typed;`,
      `import '${specifier}';`,
      `export * from '${specifier}';`,
      `export { ${name} } from '${specifier}';`,
      `export const ${name} = 1;`,
      `export class ${name} {}`,
      'import { half',
    ];
    return forms[form];
  });
const sourceText = fc.array(statement, { maxLength: 4 }).map((lines) => lines.join('\n'));
const configFile = fc
  .constantFrom(...Object.keys(CONFIGS))
  .chain((path) => fc.record({ path: fc.constant(path), text: fc.constantFrom(...CONFIGS[path]) }));
const anyFile = fc.oneof(fc.record({ path: sourcePath, text: sourceText }), configFile);
const anyPath = fc.oneof(sourcePath, folder, fc.constantFrom(...Object.keys(CONFIGS)));

const action = fc.oneof(
  { weight: 4, arbitrary: fc.record({ write: anyFile }) },
  { weight: 2, arbitrary: fc.record({ type: anyFile }) },
  { weight: 1, arbitrary: fc.record({ close: fc.nat() }) },
  { weight: 2, arbitrary: fc.record({ remove: anyPath }) },
  { weight: 1, arbitrary: fc.record({ move: fc.tuple(sourcePath, sourcePath) }) },
  { weight: 1, arbitrary: fc.record({ move: fc.tuple(folder, folder) }) },
);
const step = fc.record({ action, then: fc.constantFrom('compare', 'go on', 'tick', 'ask') });

/** A disk and an editor, which tell a live workspace what a watcher and a client would. */
class World {
  open = new Map();

  constructor(files, cache) {
    this.files = new Map(files.map(({ path, text }) => [path, text]));
    this.host = memoryHostOf(Object.fromEntries(this.files));
    this.live = new Workspace({ root: ROOT, host: this.host, cache, concurrency: 2 });
  }

  apply({ write, type, close, remove, move }) {
    if (write) {
      this.write(write.path, write.text);
      this.live.changedOnDisk([`${ROOT}/${write.path}`]);
    } else if (type) {
      this.open.set(type.path, type.text);
      this.live.setText(`${ROOT}/${type.path}`, type.text);
    } else if (remove) {
      this.remove(remove);
      this.live.changedOnDisk([`${ROOT}/${remove}`]);
    } else if (move) {
      const [from, to] = move;
      for (const [path, text] of this.remove(from)) this.write(to + path.slice(from.length), text);
      this.live.changedOnDisk([`${ROOT}/${from}`, `${ROOT}/${to}`]);
    } else {
      this.close([...this.open.keys()][close % this.open.size]);
    }
  }

  write(path, text) {
    this.files.set(path, text);
    this.host.write(`${ROOT}/${path}`, text);
  }

  remove(top) {
    const removed = [...this.files].filter(([path]) => `${path}/`.startsWith(`${top}/`));
    for (const [path] of removed) {
      this.close(path);
      this.files.delete(path);
    }
    this.host.remove(`${ROOT}/${top}`);
    return removed;
  }

  close(path) {
    if (this.open.delete(path)) this.live.setText(`${ROOT}/${path}`, undefined);
  }

  async fresh(cache) {
    const workspace = new Workspace({ root: ROOT, host: this.host, cache });
    for (const [path, text] of this.open) workspace.setText(`${ROOT}/${path}`, text);
    await workspace.scan();
    return workspace;
  }
}

async function resultOf(workspace) {
  const problems = (await workspace.problems()).map(
    ({ rule, file, line, column, message }) => `${rule} ${file}:${line}:${column} ${message}`,
  );
  return { problems, graph: graphJson(workspace.graph) };
}

describe('a live workspace', () => {
  it.each([false, true])('equals a fresh scan after random changes (cache: %s)', async (caches) => {
    const files = fc.array(anyFile, { minLength: 8, maxLength: 25 });
    const property = fc.asyncProperty(
      files,
      fc.array(step, { maxLength: 14, size: 'max' }),
      async (start, steps) => {
        const cacheFolder = caches ? makeFolder() : undefined;
        const openCache = () => cacheFolder && new FactsCache(cacheFolder, 'test');
        const world = new World(start, openCache());
        const pending = [world.live.scan()];

        async function compare() {
          const expected = await resultOf(await world.fresh());
          expect(await resultOf(world.live)).toEqual(expected);
          if (!caches) return;
          expect(await resultOf(await world.fresh(openCache()))).toEqual(expected);
          await world.live.saveCache();
        }

        for (const { action, then } of steps) {
          world.apply(action);
          if (then === 'compare') await compare();
          if (then === 'tick') await Promise.resolve();
          if (then === 'ask') pending.push(world.live.problems());
        }
        await Promise.all(pending);
        await compare();
      },
    );
    await fc.assert(property, { seed: 6, numRuns: Number(process.env.PROPERTY_RUNS ?? 80) });
  });

  it('settles after a switch of 5,000 files, with far fewer announcements', async () => {
    const branch = (name) => (number) =>
      `import { ${name} as next } from './f${number + 1}';\nexport const ${name} = () => next;`;
    const host = memoryHostOf(numberedFiles(5000, branch('before')));
    const workspace = new Workspace({ root: ROOT, host });
    await workspace.scan();
    let announcements = 0;
    workspace.onChange(() => announcements++);

    const after = Object.entries(numberedFiles(5000, branch('after')));
    for (const [path, text] of after) host.write(`${ROOT}/${path}`, text);
    for (const [path] of after) workspace.changedOnDisk([`${ROOT}/${path}`]);

    expect(await problemsOf(workspace, 'missing-export', 'unresolved-import')).toEqual([
      'unresolved-import src/f4999.ts:1',
    ]);
    expect(workspace.graph.get(`${ROOT}/src/f2500.ts`).facts.exports[0].name).toBe('after');
    expect(announcements).toBeGreaterThan(0);
    expect(announcements).toBeLessThan(1000);
  });

  it('flags the importers of a file that is deleted under its editor', async () => {
    const host = memoryHostOf({ 'a.ts': "import './b';", 'b.ts': '' });
    const workspace = new Workspace({ root: ROOT, host });
    workspace.setText(`${ROOT}/b.ts`, '');
    await workspace.scan();
    host.remove(`${ROOT}/b.ts`);
    workspace.changedOnDisk([`${ROOT}/b.ts`]);
    expect(await problemsOf(workspace, 'unresolved-import')).toEqual(['unresolved-import a.ts:1']);
  });
});
