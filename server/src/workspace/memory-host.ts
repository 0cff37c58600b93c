import { getOrCreate } from '../base/collections';
import { basename, childOf, dirname } from '../base/paths';
import type { Content, EntryKind, FileStatus, Host } from './host';

/** Files that exist in memory alone, by absolute path. A folder exists while it holds a file. */
export class MemoryHost implements Host {
  private readonly files = new Map<string, { content: Content; stamp: string }>();
  private readonly folders = new Map<string, Map<string, EntryKind>>();
  private writes = 0;

  constructor(files: Readonly<Record<string, Content>> = {}) {
    for (const [path, content] of Object.entries(files)) this.write(path, content);
  }

  write(path: string, content: Content): void {
    this.files.set(path, { content, stamp: `memory:${++this.writes}` });
    for (let child = path; dirname(child) !== child; child = dirname(child)) {
      const entries = getOrCreate(this.folders, dirname(child), () => new Map());
      entries.set(basename(child), child === path ? 'file' : 'directory');
    }
  }

  /** Removes a file, or a folder with all that it holds. */
  remove(path: string): void {
    for (const name of this.folders.get(path)?.keys() ?? []) this.remove(childOf(path, name));
    this.files.delete(path);
    for (let child = path; dirname(child) !== child; child = dirname(child)) {
      const siblings = this.folders.get(dirname(child));
      siblings?.delete(basename(child));
      if (siblings?.size !== 0) break;
      this.folders.delete(dirname(child));
    }
  }

  list(directory: string): Map<string, EntryKind> {
    return new Map(this.folders.get(directory) ?? missing(directory));
  }

  status(path: string): FileStatus | undefined {
    const file = this.files.get(path);
    if (file) return { kind: 'file', size: file.content.length, stamp: file.stamp };
    return this.folders.has(path) ? { kind: 'directory', size: 0 } : undefined;
  }

  realPath(path: string): string {
    return path;
  }

  read(path: string): Promise<Content> {
    return new Promise((resolve) => resolve(this.readNow(path)));
  }

  readNow(path: string): Content {
    return this.files.get(path)?.content ?? missing(path);
  }
}

function missing(path: string): never {
  throw Object.assign(new Error(`There is nothing at ${path}.`), { code: 'ENOENT' });
}
