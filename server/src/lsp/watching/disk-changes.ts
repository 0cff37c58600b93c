import { Emitter } from 'vscode-languageserver';
import { isInside } from '../../base/paths';
import { messageOf } from '../../base/wording';
import { Debouncer } from '../debouncer';
import type { Log } from '../log';
import { WatchedHost } from './watched-host';

const QUIET_MS = 40;
const LONGEST_MS = 1000;

/** Tools keep their caches in node_modules, and version control is never at rest. */
const NOISE = /\/(?:\.git|\.hg|\.svn|node_modules\/\.(?:cache|tmp|vite[\w-]*))(?:\/|$)/;

/** Gathers changes on the disk, from the client's watcher or ours, and passes on each burst once. */
export class DiskChanges {
  private readonly hosts = new Set<WatchedHost>();
  private readonly changed = new Emitter<ReadonlySet<string>>();
  private readonly burst = new Debouncer(() => this.passOn(), QUIET_MS, LONGEST_MS);
  private pending = new Set<string>();
  private hasWarned = false;

  readonly onChange = this.changed.event;

  constructor(
    private isClientWatching: boolean,
    private readonly log: Log,
  ) {}

  /** A host that reports here. `workspaceFolder` is what a watching client covers by itself. */
  openHost(workspaceFolder: string | undefined): WatchedHost {
    const host = new WatchedHost({
      tree: workspaceFolder,
      isWatchedByClient: (folder) =>
        this.isClientWatching && workspaceFolder !== undefined && isInside(workspaceFolder, folder),
      onChange: (path) => this.add(path),
      onFailure: (folder, error) => this.warnOnce(folder, error),
    });
    this.hosts.add(host);
    return host;
  }

  closeHost(host: WatchedHost): void {
    host.close();
    this.hosts.delete(host);
  }

  takeOverFromClient(): void {
    this.isClientWatching = false;
    for (const host of this.hosts) host.watchAllSeen();
  }

  add(path: string): void {
    if (NOISE.test(path)) return;
    // An install is one change, however many files it writes.
    this.pending.add(path.replace(/(?<=\/node_modules)\/.*/, ''));
    this.burst.trigger();
  }

  /** Passes on what has gathered, so that a request sees every change reported before it. */
  flush(): void {
    this.burst.flush();
  }

  private passOn(): void {
    const paths = this.pending;
    this.pending = new Set();
    this.changed.fire(paths);
  }

  private warnOnce(folder: string, error: unknown): void {
    if (this.hasWarned) return;
    this.hasWarned = true;
    this.log.warn(
      `Changes in ${folder}, and perhaps in other folders, will go unnoticed: ${messageOf(error)}`,
    );
  }
}
