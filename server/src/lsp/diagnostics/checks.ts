import type { Module } from '../../graph/module';
import { languageOf } from '../../syntax/language';
import { Pacer } from '../../workspace/pacer';
import { Debouncer } from '../debouncer';
import type { Root } from '../root';
import type { Session } from '../session';
import { importersAffectedBy } from './affected';
import type { Publisher } from './publisher';

const WHOLE_CHECK_DELAY_MS = 150;
/** Beyond this many changed files, the whole check is the quicker way to the closed ones. */
const MAX_FILES_TO_FOLLOW = 50;

/**
 * Keeps a root's problems current in two passes. The quick one runs at once, with the rules that a
 * file and its imports decide, on what changed and its importers. The whole one runs after a pause,
 * and any further change abandons it.
 */
export class Checks {
  /** Changed files whose importers are yet to be found. */
  private readonly changed = new Set<string>();
  /** Files that the quick pass has yet to check. The open ones go first. */
  private readonly openQueue = new Set<string>();
  private readonly closedQueue = new Set<string>();
  /** Each open file as the quick pass last saw it. */
  private readonly lastSeen = new Map<string, Module | undefined>();
  private readonly wholeCheck = new Debouncer(() => this.startWholeCheck(), WHOLE_CHECK_DELAY_MS);
  private wholeChecker = new AbortController();
  private isQuickPassRunning = false;

  constructor(
    private readonly root: Root,
    private readonly session: Session,
    private readonly publisher: Publisher,
  ) {}

  start(): void {
    const { root } = this;
    const { documents } = this.session;
    root.workspace.onChange((paths) => this.onGraphChange(paths));
    root.onStateChange(() => this.startWholeCheck());
    root.onDispose(() => this.abandonWholeCheck());
    root.own(
      documents.onOpen(({ path }) => {
        this.refold(path);
        this.onTextChange(path);
      }),
      documents.onEdit(({ document: { path, text }, changes }) => {
        root.problems.followEdit(path, changes, text);
        this.onTextChange(path);
      }),
      documents.onClose(({ path }) => {
        this.lastSeen.delete(path);
        this.refold(path);
        this.publisher.publish(path);
      }),
    );
    this.checkOpenFiles();
  }

  private onTextChange(path: string): void {
    if (!this.owns(path) && !this.root.graph.get(path)) return;
    this.changed.add(path);
    this.postponeWholeCheck();
    this.startQuickPass();
  }

  private onGraphChange(paths: ReadonlySet<string>): void {
    if (this.root.state !== 'scanning' && paths.size <= MAX_FILES_TO_FOLLOW) {
      for (const path of paths) this.changed.add(path);
    }
    this.postponeWholeCheck();
    this.checkOpenFiles();
  }

  private checkOpenFiles(): void {
    for (const { path } of this.session.documents.all()) this.enqueue(path);
    this.startQuickPass();
  }

  private enqueue(path: string): void {
    if (!this.owns(path)) return;
    if (this.session.documents.at(path)) this.openQueue.add(path);
    else if (!this.root.isLone) this.closedQueue.add(path);
  }

  private startQuickPass(): void {
    if (this.isQuickPassRunning) return;
    this.isQuickPassRunning = true;
    this.session.log.background('checking changed files', this.runQuickPass());
  }

  private async runQuickPass(): Promise<void> {
    const pacer = new Pacer();
    try {
      // Only the scan finds the declarations that may answer an import.
      await this.root.scanStarted;
      // Keystrokes that are already on their way are checked as one.
      await pacer.giveWay();
      while (!this.root.isDisposed) {
        if (this.changed.size > 0) await this.enqueueAffected();
        const queue = this.openQueue.size > 0 ? this.openQueue : this.closedQueue;
        const [path] = queue;
        if (path === undefined && this.changed.size === 0) return;
        if (path !== undefined && queue.delete(path)) await this.checkFile(path);
        if (pacer.isDue) await pacer.giveWay();
      }
    } finally {
      this.isQuickPassRunning = false;
    }
  }

  private async enqueueAffected(): Promise<void> {
    const { graph, workspace } = this.root;
    const paths = [...this.changed];
    this.changed.clear();
    for (const path of paths) {
      if (graph.get(path)) await workspace.load(path);
      this.enqueue(path);
      const importers = importersAffectedBy(graph, path, this.lastSeen.get(path));
      for (const importer of importers) this.enqueue(importer);
      if (this.session.documents.at(path)) this.lastSeen.set(path, graph.get(path));
    }
  }

  private async checkFile(path: string): Promise<void> {
    const { root } = this;
    if (languageOf(path) !== undefined) {
      const problems = await root.workspace.fileProblems(path);
      // Edited meanwhile: these positions are stale, and its turn comes again.
      if (this.changed.has(path) || root.isDisposed) return;
      if (root.graph.get(path)) root.problems.replaceFileScope(path, problems);
      else root.problems.remove(path);
    }
    if (this.publisher.publish(path)) root.announceProblems();
  }

  private postponeWholeCheck(): void {
    if (this.root.state === 'scanning') return;
    this.wholeChecker.abort();
    this.wholeCheck.trigger();
  }

  private abandonWholeCheck(): void {
    this.wholeChecker.abort();
    this.wholeCheck.cancel();
  }

  private startWholeCheck(): void {
    this.abandonWholeCheck();
    if (this.root.state === 'scanning' || this.root.isDisposed) return;
    this.wholeChecker = new AbortController();
    const activity = `checking ${this.root.folder.path}`;
    this.session.log.background(activity, this.runWholeCheck(this.wholeChecker.signal));
  }

  private async runWholeCheck(signal: AbortSignal): Promise<void> {
    const { root, publisher } = this;
    const problems = await root.workspace.problems(signal).catch((error: unknown) => {
      if (!signal.aborted) throw error;
    });
    if (!problems || signal.aborted) return;
    root.problems.replaceAll(problems);
    root.problems.fold((file) => this.isClosedAndOwned(file));
    const open = [...this.session.documents.all()].map(({ path }) => path);
    const files = [...open, ...publisher.files(), ...root.problems.files()];
    await publisher.publishEach(files.filter((file) => this.owns(file)));
    root.announceProblems();
  }

  /** A group's one entry moves on when the file that carried it opens. */
  private refold(path: string): void {
    const { problems } = this.root;
    if (!problems.in(path).some(({ group }) => group)) return;
    const files = problems.fold((file) => this.isClosedAndOwned(file));
    this.session.log.background('folding problems', this.publisher.publishEach(files));
  }

  private isClosedAndOwned(file: string): boolean {
    return !this.session.documents.at(file) && this.owns(file);
  }

  private owns(path: string): boolean {
    return this.session.roots.ownerOf(path) === this.root;
  }
}
