import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { runCli } from '../support/cli';
import { makeFolder, writeFiles } from '../support/folder';

const PROJECT = {
  'package.json': '{ "private": true, "main": "main.js" }',
  'main.js': "import { gone } from './a.js';\n",
  'a.js': "import './b.js';\nexport {};\n",
  'b.js': "import './a.js';\nexport const spare = 1;\n",
};

const check = (cwd, ...args) => runCli(['check', '--no-cache', ...args], { cwd });

describe('formats', () => {
  const project = makeFolder(PROJECT);

  it('text folds a cycle, ends with the errors, and has no colour in a pipe', async () => {
    const { status, stdout } = await check(project);
    expect(status).toBe(1);
    expect(stdout.split('\n').filter(Boolean)).toEqual([
      expect.stringMatching(/^b\.js:2:14 {2}hint {2}No other file uses 'spare'.* unused-export$/),
      expect.stringMatching(/^a\.js:1:8 {2}warning .* import-cycle$/),
      expect.stringMatching(/^main\.js:1:10 {2}error .* missing-export$/),
      'Checked 3 files: 1 error, 1 warning, 1 hint.',
    ]);
  });

  it('json has every place', async () => {
    const { version, problems } = JSON.parse((await check(project, '--format', 'json')).stdout);
    expect(version).toBe(1);
    expect(problems.map(({ file, rule }) => `${file} ${rule}`)).toEqual([
      'a.js import-cycle',
      'b.js import-cycle',
      'b.js unused-export',
      'main.js missing-export',
    ]);
    expect(problems[3]).toMatchObject({
      severity: 'error',
      line: 1,
      column: 10,
      endLine: 1,
      endColumn: 14,
    });
  });

  const odd = makeFolder({ 'app/a b,%é.js': "import './{0}%0A[x](y)';" });

  it('sarif encodes paths and escapes placeholders and links', async () => {
    const { version, runs } = JSON.parse((await check(odd, '--format', 'sarif')).stdout);
    const [{ tool, results }] = runs;
    const result = results.find(({ level }) => level === 'error');
    expect(version).toBe('2.1.0');
    expect(tool.driver.rules[result.ruleIndex].id).toBe('unresolved-import');
    expect(result.message.text).toContain("'./{{0}}%0A\\[x\\](y)'");
    expect(result.locations[0].physicalLocation).toMatchObject({
      artifactLocation: { uri: 'app/a%20b%2C%25%C3%A9.js' },
      region: { startLine: 1, startColumn: 8 },
    });
  });

  it('github escapes, and names files from the top of the checkout', async () => {
    const args = ['check', 'app', '--format', 'github'];
    const { stdout } = await runCli(args, { cwd: odd, env: { GITHUB_WORKSPACE: odd } });
    expect(stdout).toContain(
      '::error file=app/a b%2C%25é.js,line=1,endLine=1,col=8,endColumn=24,title=unresolved-import::' +
        "Cannot resolve './{0}%250A[x](y)'",
    );
  });
});

describe('a baseline', () => {
  it('fails only on new problems, wherever the old ones move', async () => {
    const project = makeFolder({ 'main.js': "import './old';\n" });
    const flags = ['--baseline', 'known.json'];
    expect(await check(project, ...flags, '--update-baseline')).toMatchObject({ status: 0 });
    expect(JSON.parse(readFileSync(`${project}/known.json`, 'utf8')).problems).toContainEqual({
      file: 'main.js',
      rule: 'unresolved-import',
      subject: './old',
      count: 1,
    });

    writeFiles(project, { 'main.js': "\n\n  import './old';\n" });
    expect(await check(project, ...flags)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('no new problems'),
    });

    writeFiles(project, { 'main.js': "import './new';\nimport './old';\nimport './old';\n" });
    const { status, stdout } = await check(project, ...flags, '--format', 'json');
    expect(status).toBe(1);
    expect(JSON.parse(stdout).problems.map(({ line }) => line)).toEqual([1, 3]);
  });
});

describe('a wrong call', () => {
  it.each([
    [['--update-baseline'], {}, 'needs --baseline FILE'],
    [['--baseline', 'b.json'], {}, 'There is no baseline'],
    [['--baseline', 'b.json'], { 'b.json': '{ "version": 2 }' }, 'it has version 2'],
    [['--baseline', 'package.json', '--update-baseline'], PROJECT, 'is not a baseline'],
    [[], { 'importscope.json': '{\n  "exlude": []\n}' }, 'importscope.json:2:3: Unknown setting'],
  ])('%j ends with 2 and one line', async (args, files, cause) => {
    const { status, stdout, stderr } = await check(makeFolder(files), ...args);
    expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
    expect(stderr.trimEnd().split('\n')).toEqual([expect.stringContaining(cause)]);
  });
});
