// What `npm start` does once it has built the project.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { makeFolder } from '../support/folder';

const caller = makeFolder({
  'app/package.json': '{ "private": true, "main": "a.ts" }',
  'app/a.ts': "import './b';\nimport './gone';\n",
  'app/b.ts': '',
});

/** Runs the script with nothing on the PATH but, if it is given, a `code` that does `codeScript`. */
function start(folder, codeScript?) {
  const programs = makeFolder();
  if (codeScript) {
    fs.writeFileSync(path.join(programs, 'code'), `#!/bin/sh\n${codeScript}\n`, { mode: 0o755 });
  }
  const env = { PATH: programs, INIT_CWD: caller, IMPORTSCOPE_CACHE_DIR: makeFolder() };
  return spawnSync(process.execPath, ['scripts/start.mjs', folder], { env, encoding: 'utf8' });
}

test('without VS Code, writes the page and a summary, and succeeds despite problems', () => {
  const { status, stdout } = start('app');
  expect(status).toBe(0);
  expect(stdout).toMatch(/Files +2\nImports +2\nProblems +1 unresolved-import/);
  const page = stdout.trim().split('\n').at(-1);
  expect(fs.readFileSync(page, 'utf8')).toContain('./gone');
});

test('with VS Code, opens the folder with the extension', () => {
  const { status, stderr } = start('app', 'echo "$@"');
  expect(status).toBe(0);
  expect(stderr).toBe(`--extensionDevelopmentPath=${process.cwd()} ${path.join(caller, 'app')}\n`);
});

test('writes the page when VS Code fails to start', () => {
  const { status, stdout } = start('app', 'exit 1');
  expect(status).toBe(0);
  expect(stdout).toContain('importscope.html');
});

test('names a folder that is not there', () => {
  expect(start('nowhere')).toMatchObject({ status: 2, stderr: expect.stringContaining('nowhere') });
});
