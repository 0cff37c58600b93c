import { setTimeout } from 'node:timers/promises';
import { type Disposable, Emitter } from 'vscode-languageserver';
import type { FileLookup } from '../base/file-lookup';
import { childOf } from '../base/paths';
import type { Graph } from '../graph/graph';
import type { RootStatus } from '../protocol/server';
import { openCache } from '../workspace/open-cache';
import { Pacer } from '../workspace/pacer';
import { Workspace } from '../workspace/workspace';
import { ProblemStore } from './diagnostics/problem-store';
import type { Log } from './log';
import type { WatchedHost } from './watching/watched-host';

/** An editor asks about its open file as soon as the server is up, and that goes first. */
const HEAD_START_MS = 30;

export interface Folder {
  /** As the client spells it. */
  readonly uri: string;
  readonly name: string;
  readonly path: string;
}

interface RootOptions {
  readonly folder: Folder;
  readonly isLone: boolean;
  readonly host: WatchedHost;
  readonly usesCache: boolean;
  readonly concurrency: number;
  readonly log: Log;
}

/** One analysis: of a workspace folder, or of the open files in a folder that is none. */
export class Root {
  readonly folder: Folder;
  readonly isLone: boolean;
  readonly host: WatchedHost;
  readonly workspace: Workspace;
  readonly problems = new ProblemStore();
  readonly scanStarted = setTimeout(HEAD_START_MS).then(() => new Pacer().giveWay());
  /** Resolves when the scan is over, even by being cancelled. */
  readonly scanEnded: Promise<void>;
  isDisposed = false;

  private readonly log: Log;
  private readonly stateChanged = new Emitter<void>();
  private readonly problemsChanged = new Emitter<void>();
  private readonly disposed = new Emitter<void>();
  private readonly scanner = new AbortController();
  private scanState: RootStatus['state'] = 'scanning';
  private packageReader: Workspace | undefined;

  readonly onStateChange = this.stateChanged.event;
  readonly onProblemsChange = this.problemsChanged.event;
  readonly onDispose = this.disposed.event;

  constructor({ folder, isLone, host, usesCache, concurrency, log }: RootOptions) {
    this.folder = folder;
    this.isLone = isLone;
    this.host = host;
    this.log = log;
    this.workspace = new Workspace({
      root: folder.path,
      host,
      concurrency,
      cache: usesCache ? openCache(folder.path) : undefined,
      walk: !isLone,
    });
    this.workspace.onError((error) => log.failure(`analysing ${folder.path}`, error));
    this.scanEnded = this.runScan(this.scanner.signal);
  }

  get graph(): Graph {
    return this.workspace.graph;
  }

  get files(): FileLookup {
    return this.workspace.analysis.files;
  }

  get state(): RootStatus['state'] {
    return this.scanState;
  }

  /** Reads installed packages on demand, apart from the workspace so that its graph stays clean. */
  get packages(): Workspace {
    this.packageReader ??= new Workspace({
      root: this.folder.path,
      host: this.host,
      walk: false,
      includeNodeModules: true,
    });
    return this.packageReader;
  }

  /** Whether the scan enters this folder, and so would find a manifest there. */
  scans(folder: string): boolean {
    return !this.isLone && this.workspace.includes(childOf(folder, 'package.json'));
  }

  cancelScan(): void {
    if (this.scanState !== 'scanning') return;
    this.scanner.abort();
    this.setState('cancelled');
  }

  changedOnDisk(paths: ReadonlySet<string>): void {
    this.workspace.changedOnDisk(paths);
    this.packageReader?.dispose();
    this.packageReader = undefined;
  }

  /** Ends these subscriptions when the root goes. */
  own(...subscriptions: Disposable[]): void {
    for (const subscription of subscriptions) this.onDispose(() => subscription.dispose());
  }

  announceProblems(): void {
    this.problemsChanged.fire();
  }

  dispose(): void {
    this.isDisposed = true;
    this.scanner.abort();
    this.disposed.fire();
    this.workspace.dispose();
    this.packageReader?.dispose();
  }

  private async runScan(signal: AbortSignal): Promise<void> {
    await this.scanStarted;
    const start = performance.now();
    try {
      if (!signal.aborted) await this.workspace.scan(signal);
    } catch (error) {
      if (!signal.aborted) this.log.failure(`scanning ${this.folder.path}`, error);
      this.cancelScan();
    }
    if (signal.aborted) return;
    this.setState('ready');
    if (this.isLone) return;
    const duration = Math.round(performance.now() - start);
    this.log.info(`Scanned ${this.folder.path}: ${this.graph.size} files in ${duration} ms.`);
  }

  private setState(state: RootStatus['state']): void {
    this.scanState = state;
    this.stateChanged.fire();
  }
}
