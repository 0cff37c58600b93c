import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { makeFolder } from './folder';

export const CLI = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));

const cacheFolder = makeFolder();

/** Runs the built command, with a cache of the test's own. Resolves to `{ status, stdout, stderr }`. */
export function runCli(args, { cwd, env, nodeArgs = [] } = {}) {
  const options = {
    cwd,
    env: { ...process.env, IMPORTSCOPE_CACHE_DIR: cacheFolder, ...env },
    maxBuffer: Infinity,
  };
  return new Promise((resolve) => {
    execFile(process.execPath, [...nodeArgs, CLI, ...args], options, (error, stdout, stderr) => {
      resolve({ status: error ? (error.code ?? error.signal) : 0, stdout, stderr });
    });
  });
}
