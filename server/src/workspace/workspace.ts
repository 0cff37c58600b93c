import { getOrCreate } from '../base/collections';
import { isInNodeModules } from '../base/paths';
import { Graph } from '../graph/graph';
import type { Edge, Module } from '../graph/module';
import type { Origin } from '../graph/names';
import { checkModule, compareProblems } from '../rules/check';
import type { Analysis, Problem } from '../rules/rule';
import type { ModuleFacts } from '../syntax/facts';
import type { RuntimeFacts } from '../syntax/runtime-facts';
import { Checker } from './checker';
import { Configuration, Reach } from './configuration';
import { Emitter } from './emitter';
import type { FactsCache } from './facts-cache';
import { isAtOrBelow } from './folder-index';
import type { Host } from './host';
import { loadOrigin } from './load-origin';
import { ModuleLoader } from './module-loader';
import { Pacer } from './pacer';
import { DEFAULT_CONCURRENCY, ReadQueue } from './read-queue';
import { Scanner } from './scanner';
import { SourceReader } from './source-reader';
import { UnsavedHost } from './unsaved-host';
import { walk } from './walk';

export interface WorkspaceOptions {
  readonly root: string;
  readonly host: Host;
  readonly concurrency?: number;
  readonly cache?: FactsCache;
  /** Absolute paths. Only these and what they reach are read. */
  readonly entries?: readonly string[];
  /** The extensions to read as source, each with its dot. */
  readonly extensions?: readonly string[];
  readonly includeNodeModules?: boolean;
  /** False for lone files: only open files and what they reach are read. */
  readonly walk?: boolean;
}

export interface Progress {
  readonly state: 'scanning' | 'ready' | 'cancelled';
  readonly done: number;
  readonly active: number;
  readonly waiting: number;
}

/** One root's files, kept analysed as they change. The editor, command and library all ask this. */
export class Workspace {
  readonly root: string;
  readonly graph: Graph;
  private readonly host: UnsavedHost;
  private readonly configuration: Configuration;
  private readonly reader: SourceReader;
  private readonly queue: ReadQueue;
  private readonly loader: ModuleLoader;
  private readonly scanner: Scanner;
  private readonly checker: Checker;
  private readonly runtimeFacts = new WeakMap<ModuleFacts, RuntimeFacts | undefined>();
  private readonly changes = new Emitter<ReadonlySet<string>>();
  private readonly progressed = new Emitter<Progress>();
  private readonly errors = new Emitter<unknown>();
  private unannounced: Set<string> | undefined;
  private currentAnalysis: Analysis | undefined;
  private state: Progress['state'] = 'scanning';
  private unheardError: { error: unknown } | undefined;

  constructor(private readonly options: WorkspaceOptions) {
    const { root, cache, entries = [] } = options;
    this.root = root;
    const graph = (this.graph = new Graph(root));
    const host = (this.host = new UnsavedHost(options.host));
    const configuration = (this.configuration = new Configuration(root, host, options.extensions));
    this.reader = new SourceReader(
      host,
      cache,
      () => configuration.selection.settings.maxFileSizeMB,
    );
    const queue = (this.queue = new ReadQueue(options.concurrency ?? DEFAULT_CONCURRENCY, {
      onProgress: () => this.announceProgress(),
      onError: (error) => this.report(error),
    }));
    const loader = (this.loader = new ModuleLoader(graph, host, queue, this.reader, {
      intoPackages: options.includeNodeModules ?? false,
      resolver: () => configuration.resolver,
      exists: (path) => this.isOpen(path) || configuration.folders.hasEntry(path),
      isChecked: (path) => this.isChecked(path),
      onChange: (path) => this.announceChange(path),
    }));
    this.scanner = new Scanner({
      ...{ graph, host, queue, loader, configuration },
      walks: options.walk !== false && options.entries === undefined,
      pinnedPaths: () => [...entries, ...this.openSources()],
      canFollow: (path) => this.canFollow(path),
      onWalked: () => this.announceChange(),
    });
    this.checker = new Checker({
      analysis: () => this.analysis,
      isWhole: () => this.state === 'ready',
      isSettled: () => this.scanner.isSettled,
      settled: () => this.settled(),
      loadRuntimeFacts: (modules) => this.loadRuntimeFacts(modules),
    });
  }

  get progress(): Progress {
    const { active, waiting } = this.queue;
    return { state: this.state, done: this.graph.size, active, waiting };
  }

  get analysis(): Analysis {
    return (this.currentAnalysis ??= this.createAnalysis());
  }

  /** Whether the walk takes this file or folder. */
  includes(path: string): boolean {
    return this.configuration.selection.includes(path);
  }

  /** Hears of the files whose module was replaced or removed; of none where a config changed. */
  onChange(listener: (paths: ReadonlySet<string>) => void): () => void {
    return this.changes.on(listener);
  }

  onProgress(listener: (progress: Progress) => void): () => void {
    return this.progressed.on(listener);
  }

  /** Hears of faults of our own. With no listener, the next wait for the scan throws them. */
  onError(listener: (error: unknown) => void): () => void {
    return this.errors.on(listener);
  }

  /** Reads the whole workspace, or checks it all again. Rejects when `signal` cancels it. */
  async scan(signal?: AbortSignal): Promise<void> {
    signal?.throwIfAborted();
    const cancel = (): void => this.cancel();
    signal?.addEventListener('abort', cancel);
    const isRescan = this.state !== 'scanning';
    this.setState('scanning');
    this.scanner.isOn = true;
    if (isRescan) this.changedOnDisk([this.root]);
    try {
      this.catchUp();
      await this.settled();
    } finally {
      signal?.removeEventListener('abort', cancel);
    }
    signal?.throwIfAborted();
  }

  /** Resolves when the scan and every change so far have been taken in. */
  async settled(): Promise<void> {
    await this.scanner.settled();
    const unheard = this.unheardError;
    this.unheardError = undefined;
    if (unheard) throw unheard.error;
    if (this.state === 'scanning' && this.scanner.isOn) this.setState('ready');
  }

  setConcurrency(concurrency: number): void {
    this.queue.setConcurrency(concurrency);
  }

  /** The files that a scan starts from, with none of them read. */
  async listSources(signal?: AbortSignal): Promise<readonly string[]> {
    if (this.options.entries) return this.options.entries;
    const walked = await walk(this.configuration.selection, () => signal?.aborted ?? false);
    signal?.throwIfAborted();
    return [...(walked?.sources ?? [])];
  }

  /** Whether a file joins the graph when something imports it. */
  canFollow(path: string): boolean {
    return this.isSource(path) && !this.isInClosedPackage(path);
  }

  /** One source file, ahead of the scan. A package's file is read without joining the graph. */
  async load(path: string): Promise<Module | undefined> {
    if (!this.isSource(path) && !this.loader.knows(path)) return undefined;
    const staysOut = this.isInClosedPackage(path) && !this.loader.knows(path);
    return staysOut ? this.loader.peek(path) : this.loader.load(path);
  }

  loadOrigin(edge: Edge, name: string): Promise<Origin> {
    return loadOrigin(this.graph, edge, name, async ({ resolution }) => {
      const isOurs = resolution.kind === 'file' && !this.isInClosedPackage(resolution.path);
      return isOurs ? this.load(resolution.path) : undefined;
    });
  }

  textOf(path: string): Promise<string | undefined> {
    return this.reader.textOf(path);
  }

  /** An open document's text, or undefined once it is closed. */
  setText(path: string, text: string | undefined): void {
    const wasOpen = this.isOpen(path);
    // Opening or closing a config that is saved must not resolve everything again.
    const before = this.isSource(path) && wasOpen ? undefined : this.reader.textNow(path);
    if (text === undefined) this.host.close(path);
    else this.host.open(path, text);
    if (wasOpen !== this.isOpen(path)) this.scanner.outdateFollowing();

    const isSameText = before !== undefined && before === this.reader.textNow(path);
    if (!isSameText) this.takeIn([path]);
    if (this.isSource(path) && text !== undefined) this.loader.read(path, 'soon');
    this.catchUp();
  }

  /** Takes in files or folders that were created, changed or deleted. */
  changedOnDisk(paths: Iterable<string>): void {
    this.takeIn([...paths].filter((path) => !path.includes('/.git/')));
    this.catchUp();
  }

  /** What the rules find in one file from it and its imports alone. */
  async fileProblems(path: string): Promise<Problem[]> {
    const edges = (await this.load(path))?.edges ?? [];
    if (edges.some((edge) => edge.to === undefined)) await this.scanner.whenDeclarationsAreRead();
    for (const edge of (await this.load(path))?.edges ?? []) {
      for (const { imported } of edge.fact.bindings) await this.loadOrigin(edge, imported);
    }
    const module = await this.load(path);
    return module?.checked ? checkModule(module, this.analysis, 'file').sort(compareProblems) : [];
  }

  problems(signal?: AbortSignal): Promise<Problem[]> {
    return this.checker.problems(signal);
  }

  async saveCache(): Promise<void> {
    const exists = (path: string): boolean => this.configuration.folders.hasEntry(path);
    const pacer = new Pacer();
    for (const writeShard of this.options.cache?.pendingWrites(exists) ?? []) {
      if (pacer.isDue) await pacer.giveWay();
      writeShard();
    }
  }

  dispose(): void {
    this.changes.clear();
    this.progressed.clear();
    this.cancel();
  }

  private cancel(): void {
    this.scanner.isOn = false;
    this.queue.cancel();
    this.loader.forgetUnread();
    this.setState('cancelled');
  }

  private takeIn(edited: readonly string[]): void {
    const { configuration, loader, scanner } = this;
    const sizeLimit = configuration.selection.settings.maxFileSizeMB;
    const reshaped = configuration.folders.update(edited);
    const reach = configuration.update(edited, reshaped);
    if (reach >= Reach.Rules) this.announceChange();
    if (reach >= Reach.Edges) {
      loader.outdateEdges();
      scanner.outdateFollowing();
    }
    if (reach >= Reach.FileList) scanner.outdateWalk();

    for (const path of edited) if (loader.knows(path)) loader.read(path, 'soon');
    if (reach < Reach.FileList) return;
    const hasNewLimit = sizeLimit !== configuration.selection.settings.maxFileSizeMB;
    for (const path of [...loader.knownPaths()]) {
      if (hasNewLimit) loader.read(path, 'later');
      else if (isAtOrBelow(reshaped, path)) loader.readIfChanged(path, 'later');
    }
  }

  private catchUp(): void {
    this.scanner.update().catch((error: unknown) => this.report(error));
  }

  /** Resolves to whether any of them was new. */
  private async loadRuntimeFacts(modules: Iterable<Module>): Promise<boolean> {
    const reads: Promise<void>[] = [];
    for (const { path, facts } of modules) {
      if (this.runtimeFacts.has(facts)) continue;
      const run = async (): Promise<void> => {
        if (this.runtimeFacts.has(facts)) return;
        const runtime = await this.reader.runtimeFactsOf(path, facts).catch((error: unknown) => {
          this.report(error);
          return undefined;
        });
        this.runtimeFacts.set(facts, runtime);
        this.currentAnalysis = undefined;
      };
      const key = `runtime:${path}`;
      this.queue.add({ key, bytes: facts.lineStarts.at(-1) ?? 0, run }, 'later');
      reads.push(this.queue.waitFor(key, 'later'));
    }
    await Promise.all(reads);
    return reads.length > 0;
  }

  private createAnalysis(): Analysis {
    const { configuration, scanner, options } = this;
    const values = new Map<unknown, unknown>();
    const analysis: Analysis = {
      graph: this.graph,
      resolver: configuration.resolver,
      files: configuration.files,
      settings: configuration.selection.settings,
      get faults() {
        return [...configuration.faults, ...scanner.walked.faults];
      },
      otherFiles: scanner.walked.otherFiles,
      onlyEntries: options.walk === false ? this.openSources() : options.entries,
      runtimeFactsOf: (module) => this.runtimeFacts.get(module.facts),
      sourceTextOf: (module) => this.reader.textNow(module.path),
      derived: <T>(derive: (analysis: Analysis) => T) =>
        getOrCreate(values, derive, () => derive(analysis)) as T,
    };
    return analysis;
  }

  private isChecked(path: string): boolean {
    if (this.options.walk === false) return this.isOpen(path) && !isInNodeModules(path);
    return this.scanner.lists(path) ?? this.configuration.selection.includes(path);
  }

  private isSource(path: string): boolean {
    return this.configuration.selection.isSource(path);
  }

  private isOpen(path: string): boolean {
    return this.host.textOf(path) !== undefined;
  }

  private openSources(): string[] {
    return [...this.host.openPaths].filter((path) => this.isSource(path));
  }

  /** A root may itself lie in `node_modules`, so only the part below it counts. */
  private isInClosedPackage(path: string): boolean {
    return !this.options.includeNodeModules && isInNodeModules(`/${this.graph.idOf(path)}`);
  }

  private setState(state: Progress['state']): void {
    this.state = state;
    this.currentAnalysis = undefined;
    this.announceProgress();
  }

  private announceProgress(): void {
    if (this.progressed.isHeard) this.progressed.emit(this.progress);
  }

  private announceChange(path?: string): void {
    this.currentAnalysis = undefined;
    if (!this.changes.isHeard) return;
    if (!this.unannounced) {
      const paths = (this.unannounced = new Set());
      setImmediate(() => {
        this.unannounced = undefined;
        this.changes.emit(paths);
      });
    }
    if (path !== undefined) this.unannounced.add(path);
  }

  private report(error: unknown): void {
    if (this.errors.isHeard) this.errors.emit(error);
    else this.unheardError ??= { error };
  }
}
