import type { Graph } from '../graph/graph';
import type { Edge } from '../graph/module';
import { isDeclarationFile } from '../syntax/language';
import type { Configuration } from './configuration';
import { type FileStatus, type Host, statusOrNothing } from './host';
import type { ModuleLoader } from './module-loader';
import { Pacer } from './pacer';
import type { ReadQueue } from './read-queue';
import { NOTHING_WALKED, walk, type WalkResult } from './walk';

interface ScanParts {
  readonly graph: Graph;
  readonly host: Host;
  readonly queue: ReadQueue;
  readonly loader: ModuleLoader;
  readonly configuration: Configuration;
  /** False where only the entry points and open files, and what they reach, are wanted. */
  readonly walks: boolean;
  /** The files that belong in the graph whether or not the walk lists them. */
  pinnedPaths(): Iterable<string>;
  canFollow(path: string): boolean;
  onWalked(): void;
}

/** Brings the set of files in the graph up to date: walks, queues, follows imports, and sweeps. */
export class Scanner {
  walked: WalkResult = NOTHING_WALKED;
  /** While false, files are read on request alone. */
  isOn = false;
  private isWalkOutdated = true;
  private walkRequests = 0;
  private isDirty = false;
  private running: Promise<void> | undefined;
  private declarationsRead: Promise<unknown> = Promise.resolve();
  private followedShape: object | undefined;

  constructor(private readonly parts: ScanParts) {}

  get isSettled(): boolean {
    return this.running === undefined;
  }

  /** Whether the walk listed the file. Undefined where it has yet to say. */
  lists(path: string): boolean | undefined {
    return this.isWalkOutdated || !this.parts.walks ? undefined : this.walked.sources.has(path);
  }

  outdateWalk(): void {
    this.isWalkOutdated = true;
    this.walkRequests++;
    this.outdateFollowing();
  }

  outdateFollowing(): void {
    this.followedShape = undefined;
  }

  /** Starts catching up, or has the run that is under way go round again. */
  update(): Promise<void> {
    this.isDirty = true;
    this.running ??= this.run();
    return this.running;
  }

  async settled(): Promise<void> {
    while (this.running) await this.running;
  }

  /** Until then, an import that an ambient declaration answers would look broken. */
  async whenDeclarationsAreRead(): Promise<void> {
    let awaited;
    while (awaited !== this.declarationsRead) {
      awaited = this.declarationsRead;
      await awaited;
    }
  }

  private async run(): Promise<void> {
    const { loader, queue } = this.parts;
    try {
      do {
        this.isDirty = false;
        if (this.isOn && this.isWalkOutdated) {
          this.declarationsRead = this.walkAndQueue();
          await this.declarationsRead;
          if (this.isWalkOutdated && this.isOn) continue;
        }
        await queue.idle();
        await loader.relinkAll();
        if (this.isOn && !this.isWalkOutdated) await this.followImports();
      } while (this.isDirty || !loader.isUpToDate);
    } finally {
      this.running = undefined;
    }
  }

  private async walkAndQueue(): Promise<void> {
    const { configuration, loader, queue, walks } = this.parts;
    const request = this.walkRequests;
    const shouldStop = (): boolean => !this.isOn || this.walkRequests !== request;
    const walked = walks ? await walk(configuration.selection, shouldStop) : NOTHING_WALKED;
    const statuses = walked && (await this.statusesOfNew(walked.sources));
    if (!walked || !statuses || shouldStop()) return;

    this.walked = walked;
    this.isWalkOutdated = false;
    const declarations: Promise<void>[] = [];
    for (const [path, status] of statuses) {
      if (loader.knows(path)) continue;
      loader.read(path, 'later', status);
      if (isDeclarationFile(path)) declarations.push(queue.waitFor(path, 'soon'));
    }
    this.parts.onWalked();
    await Promise.all(declarations);
    loader.applyDeclarations();
  }

  private async statusesOfNew(
    paths: Iterable<string>,
  ): Promise<Map<string, FileStatus | undefined>> {
    const statuses = new Map<string, FileStatus | undefined>();
    const pacer = new Pacer();
    for (const path of paths) {
      if (pacer.isDue) await pacer.giveWay();
      if (!this.parts.loader.knows(path)) {
        statuses.set(path, statusOrNothing(this.parts.host, path));
      }
    }
    return statuses;
  }

  /** Reads the unlisted files that are imported, and drops those that no longer are. */
  private async followImports(): Promise<void> {
    const { graph, loader, queue } = this.parts;
    if (this.followedShape === graph.derivedFromShape(newToken)) return;

    const wanted = new Set([...this.walked.sources, ...this.parts.pinnedPaths()]);
    const pacer = new Pacer();
    for (const path of wanted) if (!loader.knows(path)) loader.read(path, 'later');
    for (const path of wanted) {
      if (pacer.isDue) await pacer.giveWay();
      if (queue.has(path)) await queue.waitFor(path, 'later');
      if (this.isDirty || !this.isOn) return;
      for (const target of graph.get(path)?.edges.flatMap(filesOf) ?? []) {
        if (wanted.has(target) || !this.parts.canFollow(target)) continue;
        wanted.add(target);
        if (!loader.knows(target)) loader.read(target, 'later');
      }
    }

    for (const path of loader.knownPaths()) {
      if (!wanted.has(path) && !queue.has(path)) loader.remove(path);
    }
    this.followedShape = graph.derivedFromShape(newToken);
  }
}

function newToken(): object {
  return {};
}

function filesOf({ resolution }: Edge): readonly string[] {
  return resolution.kind === 'file' ? [resolution.path, ...(resolution.companions ?? [])] : [];
}
