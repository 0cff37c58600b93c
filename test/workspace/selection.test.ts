import { execFileSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { DiskHost } from '../../server/src/workspace/disk-host';
import { Workspace } from '../../server/src/workspace/workspace';
import { makeFolder } from '../support/folder';
import { problemsOf, ROOT, scanFiles, sourceIdsOf } from '../support/workspace';

const empty = (...names) => Object.fromEntries(names.map((name) => [name, '']));

async function scanFolder(root) {
  const workspace = new Workspace({ root, host: new DiskHost() });
  await workspace.scan();
  return workspace;
}

describe('.gitignore', () => {
  it('leaves out what git leaves out, at every level', async () => {
    const root = makeFolder({
      '.gitignore': 'dist/\n*.gen.ts\n/top.ts\n# a comment\n\\#odd.ts\nCase.ts\nlib/**/deep.ts\n',
      'pkg/.gitignore': '!dist/\r\n!keep.gen.ts\r\n/local.ts\r\nsub/own.ts\r\ntmp/\r\n',
      'app/[id]/.gitignore': 'secret.ts\n',
      ...empty('a.ts', 'top.ts', '#odd.ts', 'case.ts', 'x.gen.ts', 'dist/a.ts', 'lib/a/b/deep.ts'),
      ...empty('pkg/top.ts', 'pkg/dist/a.ts', 'pkg/keep.gen.ts', 'pkg/x.gen.ts', 'pkg/local.ts'),
      ...empty('pkg/sub/local.ts', 'pkg/sub/own.ts', 'pkg/sub/tmp/a.ts', 'other/tmp/a.ts'),
      ...empty('app/[id]/secret.ts', 'app/[id]/page.ts', 'app/i/secret.ts'),
    });
    execFileSync('git', ['init', '--quiet'], { cwd: root });
    const listed = execFileSync('git', ['ls-files', '-oz', '--exclude-standard', '*.ts'], {
      cwd: root,
      encoding: 'utf8',
    });
    const expected = listed.split('\0').filter(Boolean).sort();
    expect(expected).toContain('pkg/dist/a.ts');
    expect(sourceIdsOf(await scanFolder(root))).toEqual(expected);
  });

  it("takes the repository's patterns from above the root, unless they cover the root", async () => {
    const repository = makeFolder({
      '.git/info/exclude': 'mine.ts\n',
      '.gitignore': 'dist\nvendor\n',
      ...empty('pkg/a.ts', 'pkg/mine.ts', 'pkg/dist/a.ts', 'vendor/lib/a.ts'),
    });
    expect(sourceIdsOf(await scanFolder(`${repository}/pkg`))).toEqual(['a.ts']);
    expect(sourceIdsOf(await scanFolder(`${repository}/vendor/lib`))).toEqual(['a.ts']);
  });
});

describe('the files of a project', () => {
  it('leave out packages and keep dot folders', async () => {
    const files = empty('.storybook/main.ts', 'a/node_modules/x/i.js', '.yarn/r.cjs', '.pnp.cjs');
    expect(sourceIdsOf(await scanFiles(files))).toEqual(['.storybook/main.ts']);
  });

  it('follow include and exclude', async () => {
    const workspace = await scanFiles({
      'importscope.json': '{ "include": ["src"], "exclude": ["**/old", "**/*.skip.ts"] }',
      ...empty('src/a.ts', 'src/a.skip.ts', 'src/old/a.ts', 'tools/a.ts'),
    });
    expect(sourceIdsOf(workspace)).toEqual(['src/a.ts']);
  });

  it('gain an ignored file while it is imported, as a user with no problems of its own', async () => {
    const workspace = await scanFiles({
      'package.json': '{ "private": true, "main": "main.ts" }',
      '.gitignore': '*.gen.ts',
      'main.ts': "import './routes.gen';",
      'routes.gen.ts': "import './page';\nimport './gone';",
      'page.ts': '',
    });
    expect(await problemsOf(workspace, 'unused-file', 'unresolved-import')).toEqual([]);

    workspace.setText(`${ROOT}/main.ts`, '');
    expect(await problemsOf(workspace, 'unused-file')).toEqual(['unused-file page.ts:1']);
    expect(sourceIdsOf(workspace)).toEqual(['main.ts', 'page.ts']);
  });

  it('count a linked file once, under its real path, also below a linked root', async () => {
    const folder = makeFolder(
      { 'real/main.ts': "import './alias/a';", 'real/lib/a.ts': '' },
      { 'real/alias': 'lib', 'real/lib/up': '..', opened: 'real' },
    );
    const workspace = await scanFolder(`${folder}/opened`);
    expect(sourceIdsOf(workspace)).toEqual(['lib/a.ts', 'main.ts']);
    expect(workspace.graph.edgesTo(`${folder}/opened/lib/a.ts`).size).toBe(1);
  });

  it('can lie on a Windows drive', async () => {
    const files = { 'src/a.ts': "import { b } from '../lib/b';", 'lib/b.ts': 'export {};' };
    const workspace = await scanFiles(files, { root: 'c:/My Code' });
    expect(await problemsOf(workspace, 'missing-export')).toEqual(['missing-export src/a.ts:1']);
  });
});
