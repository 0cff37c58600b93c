import { realpathSync } from 'node:fs';
import { URI } from 'vscode-uri';
import { ancestors, fromNative, isInside, join, relative } from '../base/paths';

interface Spelling {
  readonly spelled: string;
  readonly real: string;
}

/** The path as the URI spells it. Undefined for a scheme other than `file`. */
export function spelledPathOf(uri: string): string | undefined {
  return /^file:/i.test(uri) ? fromNative(URI.parse(uri).fsPath) : undefined;
}

/** The path with links followed as far as it exists, since the graph knows files by real path. */
export function realPathOf(path: string): string {
  for (const existing of ancestors(path)) {
    try {
      return join(fromNative(realpathSync(existing)), relative(existing, path));
    } catch {
      // Not there, or not ours to see: the folder above may be.
    }
  }
  return path;
}

/**
 * Converts between the graph's real paths and the client's URIs. They differ by more than syntax
 * where a folder was opened through a link, and an editor would open such a file a second time.
 */
export class Uris {
  private linkedFolders: readonly Spelling[] = [];

  setFolders(folders: readonly Spelling[]): void {
    this.linkedFolders = folders
      .filter(({ spelled, real }) => spelled !== real)
      .sort((a, b) => b.real.length - a.real.length);
  }

  /** Does not follow links below a workspace folder, so it suits events and moves. */
  pathOf(uri: string): string | undefined {
    const path = spelledPathOf(uri);
    if (path === undefined) return undefined;
    const folder = this.linkedFolders.find(({ spelled }) => isInside(spelled, path));
    return folder ? join(folder.real, relative(folder.spelled, path)) : path;
  }

  uriOf(path: string): string {
    const folder = this.linkedFolders.find(({ real }) => isInside(real, path));
    return URI.file(folder ? join(folder.spelled, relative(folder.real, path)) : path).toString();
  }
}
