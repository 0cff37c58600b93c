// Installs the project's dependencies, unless node_modules already matches the lockfile.
import fs from 'node:fs';
import path from 'node:path';
import { projectRoot } from './bundles.mjs';
import { runProgram } from './support/programs.mjs';

function readJson(...segments) {
  const file = path.join(projectRoot, ...segments);
  return fs.existsSync(file) ? JSON.parse(fs.readFileSync(file, 'utf8')) : undefined;
}

function isInstalled() {
  return Object.entries(readJson('package-lock.json').packages)
    .filter(([folder, { optional }]) => folder !== '' && !optional)
    .every(([folder, { version }]) => readJson(folder, 'package.json')?.version === version);
}

// Here npm would report success, and leave a link to a clone that it then deletes.
const { npm_config_global, npm_config_install_links, _PACOTE_NO_PREPARE_ } = process.env;
if (_PACOTE_NO_PREPARE_ && npm_config_global === 'true' && npm_config_install_links !== 'true') {
  console.error('To install from git globally, run: npm install -g --install-links URL');
  process.exit(1);
}

if (!isInstalled()) {
  console.error('Installing dependencies…');
  const flags = ['--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'];
  // The npm that runs this script hands its own flags down, as in `npm pack --dry-run`.
  const here = ['--global=false', '--dry-run=false', `--prefix=${projectRoot}`];
  runProgram('npm', ['ci', ...flags, ...here, '--loglevel=error'], { cwd: projectRoot });
}
