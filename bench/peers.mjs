// The tools that we measure against, installed from npm beside the corpora.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { downloads } from './corpora.mjs';

const VERSIONS = {
  'dependency-cruiser': '17.4.3',
  fallow: '3.3.0',
  madge: '8.0.0',
  'rev-dep': '2.19.1',
  // The newest that both JavaScript peers accept.
  typescript: '5.9.3',
};

const folder = path.join(downloads, 'peers');
const modules = path.join(folder, 'node_modules');

function install() {
  fs.mkdirSync(folder, { recursive: true });
  const manifest = JSON.stringify({ private: true, dependencies: VERSIONS });
  fs.writeFileSync(path.join(folder, 'package.json'), manifest);
  const args = ['install', '--ignore-scripts', '--prefer-offline', '--loglevel=error'];
  execFileSync('npm', args, { cwd: folder, stdio: ['ignore', 'ignore', 'inherit'] });
}

/** A native peer's own binary, since its Node launcher would add to its time. */
function binary(scope, name) {
  const builds = fs.readdirSync(path.join(modules, scope)).sort();
  const build = builds.find((each) => each.startsWith(`${process.platform}-${process.arch}`));
  if (!build) throw new Error(`${scope} has no build for this platform.`);
  return path.join(modules, scope, build, name);
}

export function installPeers() {
  install();
  const script = (file, args) => [process.execPath, path.join(modules, file), ...args.split(' ')];
  return {
    fallow: {
      command: [
        binary('@fallow-cli', 'fallow'),
        ...'dead-code --no-cache --quiet --format json'.split(' '),
      ],
    },
    'rev-dep': {
      command: [binary('@rev-dep', 'bin/rev-dep'), 'circular', '--algorithm', 'SCC'],
      // It exits with the number of cycles that it found.
      statuses: Array.from({ length: 126 }, (_, status) => status),
    },
    madge: {
      command: script(
        'madge/bin/cli.js',
        '--extensions ts,tsx,js --ts-config tsconfig.json --json .',
      ),
      statuses: [0],
      mostRounds: 3,
    },
    'dependency-cruiser': {
      command: script(
        'dependency-cruiser/bin/dependency-cruise.mjs',
        '. --no-config --ts-config tsconfig.json --ts-pre-compilation-deps -T json',
      ),
      statuses: [0],
      mostRounds: 1,
    },
  };
}
