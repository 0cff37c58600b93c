import { type Dirent, readdirSync, readFile, readFileSync, realpathSync, statSync } from 'node:fs';
import { fromNative } from '../base/paths';
import type { Content, EntryKind, FileStatus, Host } from './host';

/** Some file systems keep times to two seconds, so a newer file could change again unnoticed. */
const CLOCK_GRAIN_MS = 2000;
const SLOW_READ_MS = 2;
const SLOW_READS_TOLERATED = 4;
const POOLED_READS_PER_TRIAL = 200;

export class DiskHost implements Host {
  private slowReadsInARow = 0;
  private pooledReadsLeft = 0;

  list(directory: string): Map<string, EntryKind> {
    const entries = new Map<string, EntryKind>();
    for (const entry of readdirSync(directory, { withFileTypes: true })) {
      entries.set(entry.name, entry.isSymbolicLink() ? 'link' : kindOf(entry));
    }
    return entries;
  }

  status(path: string): FileStatus | undefined {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) return undefined;
    const { size, mtimeMs, ctimeMs, ino } = stats;
    const isRecent = Date.now() - Math.max(mtimeMs, ctimeMs) < CLOCK_GRAIN_MS;
    const stamp = isRecent ? undefined : [size, mtimeMs, ctimeMs, ino].join(':');
    return { kind: kindOf(stats), size, stamp };
  }

  realPath(path: string): string {
    return fromNative(realpathSync.native(path));
  }

  /**
   * A file in the system's cache is read several times faster in place than through the thread
   * pool. The pool takes over when the disk proves slow, so that the waits overlap.
   */
  async read(path: string): Promise<Content> {
    if (this.pooledReadsLeft > 0) {
      this.pooledReadsLeft--;
      return readInPool(path);
    }
    const start = Date.now();
    const content = readInPlace(path);
    this.slowReadsInARow = Date.now() - start >= SLOW_READ_MS ? this.slowReadsInARow + 1 : 0;
    if (this.slowReadsInARow >= SLOW_READS_TOLERATED) this.pooledReadsLeft = POOLED_READS_PER_TRIAL;
    return content;
  }

  readNow(path: string): Content {
    return readFileSync(path);
  }
}

function kindOf(entry: Pick<Dirent, 'isFile' | 'isDirectory'>): FileStatus['kind'] {
  if (entry.isFile()) return 'file';
  return entry.isDirectory() ? 'directory' : 'other';
}

/** Node reads UTF-8 in one native call. Whatever does not look like it is left to `decode`. */
function readInPlace(path: string): Content {
  const text = readFileSync(path, 'utf8');
  return text.includes('\uFFFD') || text.includes('\0') ? readFileSync(path) : text;
}

function readInPool(path: string): Promise<Content> {
  return new Promise((resolve, reject) => {
    readFile(path, (error, bytes) => (error ? reject(error) : resolve(bytes)));
  });
}
