import { findProgram, runProgram } from './programs.mjs';

/** Installs a package of Debian's, but only where this process may. */
export function installIfAllowed(name) {
  if (process.getuid?.() !== 0 || !findProgram('apt-get')) return;
  console.error(`Installing ${name}…`);
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  runProgram('apt-get', ['update', '-qq'], { env });
  runProgram('apt-get', ['install', '-qq', '-y', name], { env });
}

/** The path of a program that the tests need. `name` is its package's, in Debian and Homebrew. */
export function ensureProgram(program, name) {
  if (!findProgram(program)) installIfAllowed(name);
  const found = findProgram(program);
  if (found) return found;
  const install = process.platform === 'darwin' ? 'brew install' : 'sudo apt-get install -y';
  throw new Error(`The tests need ${name}. Run \`${install} ${name}\`.`);
}
