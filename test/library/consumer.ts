import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { makeFolder } from '../support/folder';

export const PACKAGE = fileURLToPath(new URL('../..', import.meta.url));

/** A folder with these files and a copy of the built library, out of reach of any other package. */
export function makeConsumer(files) {
  const folder = makeFolder(files);
  for (const name of ['package.json', 'dist/library.js', 'dist/scan.mjs', 'dist/types']) {
    const target = path.join(folder, 'node_modules/importscope', name);
    fs.cpSync(path.join(PACKAGE, name), target, { recursive: true });
  }
  return folder;
}
