import { findProgram, runProgram } from './programs.mjs';

/** Installs a package of Debian's, but only where this process may. */
export function installIfAllowed(name) {
  if (process.getuid?.() !== 0 || !findProgram('apt-get')) return;
  console.error(`Installing ${name}…`);
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  runProgram('apt-get', ['update', '-qq'], { env });
  runProgram('apt-get', ['install', '-qq', '-y', name], { env });
}
