import { getOrCreate, rememberingLast } from '../base/collections';
import { isInNodeModules } from '../base/paths';
import { Graph } from '../graph/graph';
import type { Edge, Module } from '../graph/module';
import type { Origin } from '../graph/names';
import { checkModule, compareProblems } from '../rules/check';
import type { Analysis, Problem } from '../rules/rule';
import { Announcer, listen, type Listener, type Progress } from './announcer';
import { Checker } from './checker';
import { Configuration, Reach } from './configuration';
import type { FactsCache } from './facts-cache';
import { isAtOrBelow } from './folder-index';
import type { Host } from './host';
import { loadOrigin } from './load-origin';
import { ModuleLoader } from './module-loader';
import { Pacer } from './pacer';
import { DEFAULT_CONCURRENCY, ReadQueue } from './read-queue';
import { RuntimeFactsStore } from './runtime-facts-store';
import { Scanner } from './scanner';
import { SourceReader } from './source-reader';
import { UnsavedHost } from './unsaved-host';
import { walk } from './walk';

interface WorkspaceOptions {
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
  private readonly runtimeFacts: RuntimeFactsStore;
  private readonly announcer = new Announcer();
  private currentAnalysis: Analysis | undefined;
  private state: Progress['state'] = 'scanning';

  constructor(private readonly options: WorkspaceOptions) {
    const { root, cache, entries = [], concurrency = DEFAULT_CONCURRENCY } = options;
    this.root = root;
    this.graph = new Graph(root);
    this.host = new UnsavedHost(options.host);
    this.configuration = new Configuration(root, this.host, options.extensions);
    this.reader = new SourceReader(this.host, cache, () => this.maxFileSizeMB);
    this.queue = new ReadQueue(concurrency, {
      onProgress: () => this.announcer.progress(this.progress),
      onError: (error) => this.announcer.error(error),
    });
    this.runtimeFacts = new RuntimeFactsStore(this.queue, this.reader, () => {
      this.currentAnalysis = undefined;
    });
    this.loader = new ModuleLoader(this.graph, this.host, this.queue, this.reader, {
      intoPackages: options.includeNodeModules ?? false,
      resolver: () => this.configuration.resolver,
      exists: (path) => this.isOpen(path) || this.configuration.folders.hasEntry(path),
      isChecked: (path) => this.isChecked(path),
      onChange: (path) => this.noteChange(path),
    });
    this.scanner = new Scanner({
      graph: this.graph,
      host: this.host,
      queue: this.queue,
      loader: this.loader,
      configuration: this.configuration,
      walks: options.walk !== false && options.entries === undefined,
      pinnedPaths: () => [...entries, ...this.openSources()],
      canFollow: (path) => this.canFollow(path),
      onWalked: () => this.noteChange(),
    });
    this.checker = new Checker({
      analysis: () => this.analysis,
      isWhole: () => this.state === 'ready',
      isSettled: () => this.scanner.isSettled,
      settled: () => this.settled(),
      loadRuntimeFacts: (modules) =>
        this.runtimeFacts.load(modules, () => this.state === 'cancelled'),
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
  onChange(listener: Listener<ReadonlySet<string>>): () => void {
    return listen(this.announcer.changeListeners, listener);
  }

  onProgress(listener: Listener<Progress>): () => void {
    return listen(this.announcer.progressListeners, listener);
  }

  /** Hears of faults of our own. With no listener, the next wait for the scan throws them. */
  onError(listener: Listener<unknown>): () => void {
    return listen(this.announcer.errorListeners, listener);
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
    this.announcer.throwIfUnheard();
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
    const pacer = new Pacer();
    for (const edge of (await this.load(path))?.edges ?? []) {
      if (pacer.isDue) await pacer.giveWay();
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
    this.announcer.changeListeners.clear();
    this.announcer.progressListeners.clear();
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
    const sizeLimit = this.maxFileSizeMB;
    const reshaped = configuration.folders.update(edited);
    const reach = configuration.update(edited, reshaped);
    if (reach >= Reach.Rules) this.noteChange();
    if (reach >= Reach.Edges) {
      loader.outdateEdges();
      scanner.outdateFollowing();
    }
    if (reach >= Reach.FileList) scanner.outdateWalk();

    for (const path of edited) if (loader.knows(path)) loader.read(path, 'soon');
    if (reach < Reach.FileList) return;
    const hasNewLimit = sizeLimit !== this.maxFileSizeMB;
    for (const path of [...loader.knownPaths()]) {
      if (hasNewLimit) loader.read(path, 'later');
      else if (isAtOrBelow(reshaped, path)) loader.readIfChanged(path, 'later');
    }
  }

  private catchUp(): void {
    this.scanner.update().catch((error: unknown) => this.announcer.error(error));
  }

  private createAnalysis(): Analysis {
    const { configuration, scanner, options, graph, runtimeFacts } = this;
    const values = new Map<unknown, unknown>();
    const analysis: Analysis = {
      graph,
      resolver: configuration.resolver,
      files: configuration.files,
      settings: configuration.selection.settings,
      get faults() {
        return [...configuration.faults, ...scanner.walked.faults, ...runtimeFacts.faultsIn(graph)];
      },
      otherFiles: scanner.walked.otherFiles,
      onlyEntries: options.walk === false ? this.openSources() : options.entries,
      runtimeFactsOf: (module) => runtimeFacts.get(module),
      // A rule may ask once for each of a file's thousands of imports.
      sourceTextOf: rememberingLast((module) => this.reader.textNow(module.path)),
      derived: <T>(derive: (analysis: Analysis) => T) =>
        getOrCreate(values, derive, () => derive(analysis)) as T,
    };
    return analysis;
  }

  private get maxFileSizeMB(): number {
    return this.configuration.selection.settings.maxFileSizeMB;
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
    this.announcer.progress(this.progress);
  }

  private noteChange(path?: string): void {
    this.currentAnalysis = undefined;
    this.announcer.change(path);
  }
}
