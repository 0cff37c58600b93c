import { existsSync, type FSWatcher, watch } from 'node:fs';
import { childOf, dirname, fromNative, isInside } from '../../base/paths';
import { DiskHost } from '../../workspace/disk-host';
import { codeOf, type Content, type EntryKind } from '../../workspace/host';

/** Linux has no recursive watch: Node's stand-in for one would walk all of node_modules. */
const HAS_RECURSIVE_WATCH = process.platform === 'darwin' || process.platform === 'win32';

interface WatchOptions {
  /** A folder whose whole tree matters, if any. */
  readonly tree: string | undefined;
  /** Whether the client reports changes in this folder. */
  isWatchedByClient(folder: string): boolean;
  onChange(path: string): void;
  onFailure(folder: string, error: unknown): void;
}

/**
 * The disk, watched just where the engine has looked. Each watch starts before the look, so no
 * change falls in between, and ignored folders and most of node_modules cost nothing.
 */
export class WatchedHost extends DiskHost {
  private readonly seen = new Set<string>();
  private readonly watchers = new Map<string, FSWatcher>();
  private isClosed = false;

  constructor(private readonly options: WatchOptions) {
    super();
  }

  override list(directory: string): Map<string, EntryKind> {
    this.watch(directory);
    return super.list(directory);
  }

  /** A config above the root is read without a listing. */
  override readNow(path: string): Content {
    if (!this.seen.has(dirname(path))) this.watch(dirname(path));
    return super.readNow(path);
  }

  /** For when the client turns out not to watch after all. */
  watchAllSeen(): void {
    for (const folder of this.seen) this.watch(folder);
  }

  close(): void {
    this.isClosed = true;
    for (const watcher of this.watchers.values()) watcher.close();
    this.watchers.clear();
  }

  private watch(folder: string): void {
    this.seen.add(folder);
    const { tree } = this.options;
    if (this.isClosed || this.options.isWatchedByClient(folder)) return;
    if (!HAS_RECURSIVE_WATCH || tree === undefined || !isInside(tree, folder)) {
      this.start(folder, false);
    } else if (!this.watchers.has(tree)) {
      this.start(tree, true);
    }
  }

  /** Always afresh: a watch follows the folder that it began on, not whatever has its name now. */
  private start(folder: string, recursive: boolean): void {
    const previous = this.watchers.get(folder);
    try {
      const watcher = watch(folder, { recursive, persistent: false }, (event, name) => {
        this.report(event, name === null ? folder : fromNative(childOf(folder, name)));
      });
      watcher.on('error', (error) => this.fail(folder, error));
      this.watchers.set(folder, watcher);
      previous?.close();
    } catch (error) {
      this.fail(folder, error);
    }
  }

  private report(event: string, path: string): void {
    // A folder "changes" with each entry in it, and the entry has an event of its own.
    if (event === 'change' && this.seen.has(path)) return;
    if (this.seen.has(path) && !existsSync(path)) this.forget(path);
    this.options.onChange(path);
  }

  private forget(folder: string): void {
    this.seen.delete(folder);
    this.watchers.get(folder)?.close();
    this.watchers.delete(folder);
  }

  private fail(folder: string, error: unknown): void {
    this.forget(folder);
    if (codeOf(error) !== 'ENOENT') this.options.onFailure(folder, error);
  }
}
