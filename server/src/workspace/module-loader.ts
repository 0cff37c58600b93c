import type { Graph } from '../graph/graph';
import type { Module } from '../graph/module';
import type { Resolver } from '../resolve/resolver';
import type { ModuleFacts } from '../syntax/facts';
import { type FileStatus, type Host, statusOrNothing } from './host';
import { isSameModule, link } from './link';
import { Pacer } from './pacer';
import type { Priority, ReadQueue } from './read-queue';
import type { SourceReader } from './source-reader';

/** What the loader asks of the workspace. */
interface Surroundings {
  readonly intoPackages: boolean;
  resolver(): Resolver;
  exists(path: string): boolean;
  isChecked(path: string): boolean;
  onChange(path: string): void;
}

/** Reads files into the graph, and keeps their edges in step with the resolver. */
export class ModuleLoader {
  private readonly stamps = new Map<string, string | undefined>();
  private readonly declaringFiles = new Set<string>();
  private outdated = new Set<string>();
  private areDeclarationsOutdated = false;

  constructor(
    private readonly graph: Graph,
    private readonly host: Host,
    private readonly queue: ReadQueue,
    private readonly reader: SourceReader,
    private readonly surroundings: Surroundings,
  ) {}

  get isUpToDate(): boolean {
    return this.outdated.size === 0 && !this.areDeclarationsOutdated;
  }

  /** Whether the file is in the graph or on its way there. */
  knows(path: string): boolean {
    return this.stamps.has(path);
  }

  knownPaths(): IterableIterator<string> {
    return this.stamps.keys();
  }

  read(path: string, priority: Priority, status = statusOrNothing(this.host, path)): void {
    this.stamps.set(path, status?.stamp);
    const run = (): Promise<void> => this.readIntoGraph(path, status);
    this.queue.add({ key: path, bytes: status?.size ?? 0, run }, priority);
  }

  readIfChanged(path: string, priority: Priority): void {
    const status = statusOrNothing(this.host, path);
    const isSame = status?.stamp !== undefined && status.stamp === this.stamps.get(path);
    if (!isSame || !this.graph.get(path)) this.read(path, priority, status);
  }

  /** The file's module with every pending change applied, ahead of the other reads. */
  async load(path: string): Promise<Module | undefined> {
    if (!this.graph.get(path) && !this.queue.has(path)) this.read(path, 'now');
    await this.queue.waitFor(path, 'now');
    this.applyDeclarations();
    this.relink(path);
    return this.graph.get(path);
  }

  /** A module that is looked at without joining the graph. */
  async peek(path: string): Promise<Module | undefined> {
    const status = statusOrNothing(this.host, path);
    return status && this.moduleOf(path, await this.reader.factsOf(path, status));
  }

  remove(path: string): void {
    this.stamps.delete(path);
    this.outdated.delete(path);
    if (this.declaringFiles.delete(path)) this.areDeclarationsOutdated = true;
    if (!this.graph.get(path)) return;
    this.graph.delete(path);
    this.surroundings.onChange(path);
  }

  /** Forgets the files whose reads were cancelled. */
  forgetUnread(): void {
    for (const path of this.stamps.keys()) {
      if (!this.graph.get(path) && !this.queue.has(path)) this.stamps.delete(path);
    }
  }

  /** The resolver was replaced. Edges are redone when asked for, or by `relinkAll`. */
  outdateEdges(): void {
    this.outdated = new Set(Array.from(this.graph.modules(), (module) => module.path));
    this.areDeclarationsOutdated = true;
  }

  async relinkAll(): Promise<void> {
    this.applyDeclarations();
    const pacer = new Pacer();
    for (const path of this.outdated) {
      if (pacer.isDue) await pacer.giveWay();
      this.relink(path);
    }
  }

  /** Tells the resolver of `declare module` blocks, which can answer any import but a file's. */
  applyDeclarations(): void {
    if (!this.areDeclarationsOutdated) return;
    this.areDeclarationsOutdated = false;
    const declared = new Map<string, string>();
    for (const path of [...this.declaringFiles].sort()) {
      for (const name of modulesDeclaredBy(this.graph.get(path)?.facts)) {
        if (!declared.has(name)) declared.set(name, path);
      }
    }
    this.surroundings.resolver().setAmbientModules(declared);
    for (const { path, edges } of this.graph.modules()) {
      if (edges.some((edge) => edge.resolution.kind !== 'file')) this.outdated.add(path);
    }
  }

  private async readIntoGraph(path: string, status: FileStatus | undefined): Promise<void> {
    const isThere = status !== undefined || this.surroundings.exists(path);
    if (!isThere) return this.remove(path);
    const facts = await this.reader.factsOf(path, status);
    // It was removed during the read.
    if (!this.stamps.has(path)) return;

    const declared = modulesDeclaredBy(facts);
    if (String(declared) !== String(modulesDeclaredBy(this.graph.get(path)?.facts))) {
      this.areDeclarationsOutdated = true;
      if (declared.length > 0) this.declaringFiles.add(path);
      else this.declaringFiles.delete(path);
    }
    this.put(this.moduleOf(path, facts));
  }

  private relink(path: string): void {
    const module = this.outdated.has(path) ? this.graph.get(path) : undefined;
    if (module) this.put(this.moduleOf(path, module.facts));
  }

  private put(module: Module): void {
    this.outdated.delete(module.path);
    const previous = this.graph.get(module.path);
    if (previous && isSameModule(previous, module)) return;
    this.graph.set(module);
    this.surroundings.onChange(module.path);
  }

  private moduleOf(path: string, facts: ModuleFacts): Module {
    const { surroundings } = this;
    const edges = link(path, facts, surroundings.resolver(), surroundings.intoPackages);
    return { path, facts, edges, checked: surroundings.isChecked(path) };
  }
}

/** In a file that is itself a module, a block with a plain name only adds to one that exists. */
function modulesDeclaredBy(facts: ModuleFacts | undefined): readonly string[] {
  const names = facts?.declaredModules ?? [];
  return facts?.format === 'esm' ? names.filter((name) => name.includes('*')) : names;
}
