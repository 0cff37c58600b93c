import { readdirSync, rmSync, statSync, utimesSync } from 'node:fs';
import { homedir } from 'node:os';
import { resolve } from 'node:path';
import { childOf, fromNative } from '../base/paths';
import { FactsCache, hashOf } from './facts-cache';

/** A digest of the sources and dependencies, which the build fills in. */
declare const BUILD_ID: string;

const UNUSED_LIFETIME_MS = 30 * 24 * 60 * 60 * 1000;
const ROOT_FOLDER_NAME = /^root-[\w-]{27}$/;

/** The cache of one root, in the user's cache folder. */
export function openCache(root: string): FactsCache {
  const home = fromNative(cacheHome());
  const directory = childOf(home, `root-${hashOf(root)}`);
  try {
    const now = new Date();
    utimesSync(directory, now, now);
  } catch {
    // A root is new rarely enough for this to be the moment to tidy up.
    removeUnusedRoots(home);
  }
  return new FactsCache(directory, BUILD_ID);
}

function cacheHome(): string {
  const { IMPORTSCOPE_CACHE_DIR, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (IMPORTSCOPE_CACHE_DIR) return resolve(IMPORTSCOPE_CACHE_DIR);
  const chosen = XDG_CACHE_HOME || (process.platform === 'win32' && LOCALAPPDATA);
  if (chosen) return resolve(chosen, 'importscope');
  const usual = process.platform === 'darwin' ? 'Library/Caches' : '.cache';
  return resolve(homedir(), usual, 'importscope');
}

function removeUnusedRoots(home: string): void {
  try {
    for (const name of readdirSync(home).filter((name) => ROOT_FOLDER_NAME.test(name))) {
      const directory = childOf(home, name);
      const isUnused = Date.now() - statSync(directory).mtimeMs > UNUSED_LIFETIME_MS;
      if (isUnused) rmSync(directory, { recursive: true, force: true });
    }
  } catch {
    // There is no cache yet, or another process is tidying it too.
  }
}
