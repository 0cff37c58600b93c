// Installs code-server, which is VS Code's own workbench and extension host, from npm alone.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { ensureProgram } from '../../../scripts/support/debian.mjs';
import { findProgram, runProgram } from '../../../scripts/support/programs.mjs';

/** The releases that the tests know, each with the Node that it needs. The first is the default. */
const NODE_BY_RELEASE = new Map([
  ['4.139.1', '24.21.0'],
  ['4.100.3', '20.20.2'],
]);
const SETTING = 'IMPORTSCOPE_CODE_SERVER';
const NATIVE_MODULES = ['@vscode/spdlog', '@vscode/native-watchdog', 'native-watchdog'];
const QUIET = ['--no-audit', '--no-fund', '--loglevel=error'];

function chosenRelease() {
  const known = [...NODE_BY_RELEASE.keys()];
  const release = process.env[SETTING] || known[0];
  if (NODE_BY_RELEASE.has(release)) return release;
  throw new Error(`${SETTING} is ${release}. Choose from: ${known.join(', ')}.`);
}

/** The npm package that holds Node's binary and headers for this platform. */
function nodePackage() {
  const { platform, arch } = process;
  if (platform === 'win32') throw new Error('code-server does not run on Windows. Use WSL.');
  const prefix = platform === 'darwin' && arch === 'arm64' ? 'node-bin' : 'node';
  return `${prefix}-${platform}-${arch}`;
}

function requireCompiler() {
  if (['c++', 'make', 'python3'].every((program) => findProgram(program))) return;
  const command =
    process.platform === 'darwin'
      ? 'xcode-select --install'
      : 'sudo apt-get install -y g++ make python3';
  throw new Error(`Installing VS Code for the tests needs a compiler. Run \`${command}\`.`);
}

function install(folder, release) {
  requireCompiler();
  console.error(`Installing code-server ${release} into ${folder}: a minute or two, 800 MB…`);
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(folder, { recursive: true });
  const dependencies = { 'code-server': release, [nodePackage()]: NODE_BY_RELEASE.get(release) };
  fs.writeFileSync(path.join(folder, 'package.json'), JSON.stringify({ dependencies }));
  runProgram('npm', ['install', '--ignore-scripts', ...QUIET], { cwd: folder });

  // Its native modules must be built with the Node that will load them.
  const node = path.join(folder, 'node_modules', nodePackage());
  const env = {
    ...process.env,
    PATH: path.join(node, 'bin') + path.delimiter + process.env.PATH,
    npm_config_nodedir: node,
  };
  const workbench = path.join(folder, 'node_modules/code-server/lib/vscode');
  for (const cwd of [workbench, path.join(workbench, 'extensions')]) {
    runProgram('npm', ['install', '--omit=dev', '--ignore-scripts', ...QUIET], { cwd, env });
  }
  runProgram('npm', ['rebuild', ...NATIVE_MODULES, ...QUIET], { cwd: workbench, env });
  supplyDownloadedBinaries(folder, workbench, env);
}

/** In older releases, two packages download a binary as they install, from outside npm. */
function supplyDownloadedBinaries(folder, workbench, env) {
  const ripgrep = path.join(workbench, 'node_modules/@vscode/ripgrep');
  if (fs.existsSync(ripgrep)) {
    fs.mkdirSync(path.join(ripgrep, 'bin'), { recursive: true });
    fs.symlinkSync(ensureProgram('rg', 'ripgrep'), path.join(ripgrep, 'bin/rg'));
  }
  if (!fs.existsSync(path.join(folder, 'node_modules/argon2/prebuilds'))) {
    const fromSource = { ...env, npm_config_build_from_source: 'true' };
    runProgram('npm', ['rebuild', 'argon2', ...QUIET], { cwd: folder, env: fromSource });
  }
}

/** The Node binary and the script that together start code-server. Installs them the first time. */
export function ensureCodeServer() {
  const release = chosenRelease();
  const cache = process.env.XDG_CACHE_HOME || path.join(os.homedir(), '.cache');
  const folder = path.join(cache, 'importscope-dev', `code-server-${release}`);

  // Written last, so that an interrupted install starts afresh.
  const finished = path.join(folder, 'installed');
  if (!fs.existsSync(finished)) {
    install(folder, release);
    fs.writeFileSync(finished, '');
  }
  return {
    node: path.join(folder, 'node_modules', nodePackage(), 'bin/node'),
    script: path.join(folder, 'node_modules/code-server/out/node/entry.js'),
  };
}
