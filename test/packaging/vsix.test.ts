import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { listFiles, PackageManager } from '@vscode/vsce';
import { expect, test } from 'vitest';
import manifest from '../../package.json';
import { makeFolder } from '../support/folder';

const packedFiles = () => listFiles({ packageManager: PackageManager.None });

test('the .vsix is under 1.5 MB, and is made with no warning', () => {
  const vsix = path.join(makeFolder(), 'importscope.vsix');
  const { status, stdout, stderr } = spawnSync(process.execPath, ['scripts/package.mjs', vsix], {
    encoding: 'utf8',
  });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(stdout).not.toMatch(/warning/i);
  expect(fs.statSync(vsix).size).toBeLessThan(1_500_000);
});

test('it holds no code but what the extension runs', async () => {
  const code = (await packedFiles()).filter((file) => /\.([cm]?[jt]s|map)$/.test(file));
  expect(code.sort()).toEqual([
    'dist/cli.js',
    'dist/extension.js',
    'dist/main.js',
    'dist/webview.js',
  ]);
});

test('it holds each file that the manifest names, and the page that problems link to', async () => {
  const named = JSON.stringify([manifest.icon, manifest.contributes]).match(
    /(?:media|schemas)\/[\w./-]+/g,
  );
  expect(await packedFiles()).toEqual(expect.arrayContaining([...named, 'docs/rules.md']));
});

test('it holds the licences of what is bundled, and of nothing else', async () => {
  const file = 'dist/THIRD-PARTY-LICENSES.txt';
  expect(await packedFiles()).toContain(file);
  const names = [...fs.readFileSync(file, 'utf8').matchAll(/^=+\n(\S+) \d/gm)].map(
    ([, name]) => name,
  );
  expect(names).toEqual(
    expect.arrayContaining(['acorn', 'cytoscape', 'vscode-languageclient', '@vscode/codicons']),
  );
  expect(names).not.toContain('typescript');
});
