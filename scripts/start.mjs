// Usage: npm start [-- FOLDER]. Shows the product at work on a folder, or on this repository.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { projectRoot } from './bundles.mjs';
import { findProgram, runProgram } from './support/programs.mjs';

function chosenFolder() {
  const [argument] = process.argv.slice(2);
  // npm runs a script at the project's root, and keeps the caller's folder in INIT_CWD.
  const folder = path.resolve(
    argument ? (process.env.INIT_CWD ?? '') : projectRoot,
    argument ?? '',
  );
  if (fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return folder;
  console.error(`There is no folder at ${folder}.`);
  process.exit(2);
}

function openInEditor(folder) {
  const code = findProgram('code');
  if (!code) return false;
  try {
    runProgram(code, [`--extensionDevelopmentPath=${path.resolve(projectRoot)}`, folder]);
  } catch {
    console.error('VS Code did not start, so here is the graph as a page.');
    return false;
  }
  console.log(`Opened ${folder} in VS Code. Choose Importscope in the activity bar.`);
  return true;
}

/** The command's output. Its status 1 means only that `check` found an error. */
function importscope(...args) {
  const cli = path.join(projectRoot, 'dist/cli.js');
  const { stdout, status } = spawnSync(process.execPath, [cli, ...args], {
    encoding: 'utf8',
    maxBuffer: Infinity,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  if (status !== 0 && status !== 1) process.exit(status ?? 1);
  return stdout;
}

function printSummary(folder) {
  const { modules, edges } = JSON.parse(importscope('graph', folder, '--format', 'json'));
  const { problems } = JSON.parse(importscope('check', folder, '--format', 'json'));
  const problemsByRule = new Map();
  for (const { rule } of problems) problemsByRule.set(rule, (problemsByRule.get(rule) ?? 0) + 1);
  const breakdown = [...problemsByRule].map(([rule, amount]) => `${amount} ${rule}`).join(', ');

  console.log(`Folder    ${folder}`);
  console.log(`Files     ${modules.filter(({ kind }) => kind === 'source').length}`);
  console.log(`Imports   ${edges.length}`);
  console.log(`Problems  ${breakdown || 'none'}`);
}

function writePage(folder) {
  const page = path.join(projectRoot, '.cache', 'importscope.html');
  fs.mkdirSync(path.dirname(page), { recursive: true });
  fs.writeFileSync(page, importscope('graph', folder, '--format', 'html'));
  printSummary(folder);
  console.log(`\nOpen the interactive graph in a browser:\n${page}`);
}

const folder = chosenFolder();
if (!openInEditor(folder)) writePage(folder);
