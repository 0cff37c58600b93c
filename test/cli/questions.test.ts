import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { describe, expect, it } from 'vitest';
import { runCli } from '../support/cli';
import { makeFolder, writeFiles } from '../support/folder';

const FILES = {
  'package.json': '{ "main": "src/main.ts", "dependencies": { "left-pad": "1" } }',
  'src/main.ts': "import './long';\nimport './page';",
  'src/long.ts': "import './page';",
  'src/page.ts': "\nimport { pad } from './text/pad';",
  'src/text/pad.ts': "export { default as pad } from 'left-pad';",
  'src/pad.test.ts': "import './text/pad';",
  'src/orphan.ts': '',
};

const cwd = makeFolder(FILES);

describe('why', () => {
  it('shows the shortest chain from each entry point, with what ships first', async () => {
    const { stdout } = await runCli(['why', 'left-pad'], { cwd });
    expect(stdout.split('\n')).toEqual([
      'src/main.ts ("main" in package.json)',
      '  → src/page.ts   (side-effect at src/main.ts:2)',
      '  → src/text/pad.ts   (import at src/page.ts:2)',
      '  → npm:left-pad   (re-export at src/text/pad.ts:1)',
      '',
      'src/pad.test.ts (a test)',
      '  → src/text/pad.ts   (side-effect at src/pad.test.ts:1)',
      '  → npm:left-pad   (re-export at src/text/pad.ts:1)',
      '',
    ]);
  });

  it('starts from a chosen file', async () => {
    const args = ['why', './src/text/pad.ts', '--from', 'src/long.ts', '--format', 'json'];
    expect(JSON.parse((await runCli(args, { cwd })).stdout)).toMatchObject({
      target: 'src/text/pad.ts',
      chains: [{ entry: 'src/long.ts', steps: [{ to: 'src/page.ts' }, { to: 'src/text/pad.ts' }] }],
    });
  });

  it('says when nothing leads there, and guesses at a slip', async () => {
    expect(await runCli(['why', 'src/orphan.ts'], { cwd })).toMatchObject({
      status: 0,
      stdout: 'src/orphan.ts is not reached from any entry point.\n',
    });
    expect(await runCli(['why', 'leftpad'], { cwd })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("Did you mean 'left-pad'?"),
    });
  });
});

describe('affected', () => {
  const affected = async (folder, ...args) =>
    (await runCli(['affected', ...args], { cwd: folder })).stdout;

  it('lists dependents nearest first', async () => {
    expect(await affected(cwd, 'src/text/pad.ts')).toBe(
      'src/pad.test.ts\nsrc/page.ts\nsrc/long.ts\nsrc/main.ts\n',
    );
    expect(await affected(cwd, 'src/text/pad.ts', '--format', 'text')).toContain(
      '1 import away\n  src/pad.test.ts  (test)\n  src/page.ts\n\n2 imports away\n  src/long.ts\n',
    );
  });

  function repository() {
    const folder = makeFolder(FILES);
    const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid'];
    const git = (...args) => execFileSync('git', [...identity, ...args], { cwd: folder });
    const commit = () => [git('add', '.'), git('commit', '--quiet', '--no-gpg-sign', '-m', 'work')];
    git('init', '--quiet', '--initial-branch=main');
    commit();
    return { folder, git, commit };
  }

  it('starts from what changed since the fork, committed or not', async () => {
    const { folder, git, commit } = repository();
    git('branch', 'work');
    writeFiles(folder, { 'src/text/pad.ts': '// changed on main alone' });
    commit();
    git('switch', '--quiet', 'work');
    writeFiles(folder, { 'src/long.ts': '' });
    commit();
    writeFiles(folder, { 'src/né.test.ts': '' });

    expect(JSON.parse(await affected(folder, '--since', 'main', '--format', 'json'))).toEqual({
      version: 1,
      changed: ['src/long.ts', 'src/né.test.ts'],
      affected: [{ file: 'src/main.ts', distance: 1, isTest: false }],
    });
    expect(await affected(folder, '--since', 'main', '--tests')).toBe('src/né.test.ts\n');
  });

  it('finds the importers of a deleted folder', async () => {
    const { folder } = repository();
    fs.rmSync(`${folder}/src/text`, { recursive: true });
    expect(await affected(folder, '--since', 'HEAD', '--tests')).toBe('src/pad.test.ts\n');
  });

  it('names a reference that git does not know', async () => {
    const result = await runCli(['affected', '--since', 'nope'], { cwd: repository().folder });
    expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining("'nope'") });
  });
});
