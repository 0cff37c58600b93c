// Finds and runs other programs, alike on every platform. Needs no installed package.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

const isWindows = process.platform === 'win32';

/** The full path of the first of `names` that is on the PATH. */
export function findProgram(...names) {
  const folders = (process.env.PATH ?? '').split(path.delimiter).filter(Boolean);
  const endings = isWindows ? ['.exe', '.cmd'] : [''];
  return names
    .flatMap((name) => endings.map((ending) => name + ending))
    .flatMap((name) => folders.map((folder) => path.join(folder, name)))
    .find((file) => fs.statSync(file, { throwIfNoEntry: false })?.isFile());
}

/** Runs a program to its end with its output on stderr, and throws if it fails. */
export function runProgram(program, args, options = {}) {
  const settings = { stdio: ['ignore', 2, 'inherit'], ...options };
  if (!isWindows) return execFileSync(program, args, settings);

  // npm and code are batch files there, which only a shell can start.
  const words = [findProgram(program) ?? program, ...args].map((word) => `"${word}"`);
  return execFileSync(words.join(' '), { ...settings, shell: true });
}
