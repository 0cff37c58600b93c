import type { ConfigFault } from '../base/file-lookup';
import { messageOf } from '../base/wording';
import type { Graph } from '../graph/graph';
import type { Module } from '../graph/module';
import type { ModuleFacts } from '../syntax/facts';
import type { RuntimeFacts } from '../syntax/runtime-facts';
import type { ReadQueue } from './read-queue';
import type { SourceReader } from './source-reader';

/** An edit is taken in once the queue is idle, so that must not take long. */
const BATCH_SIZE = 200;

/** What full parses have found, kept for as long as the facts of the same text are. */
export class RuntimeFactsStore {
  private readonly byFacts = new WeakMap<ModuleFacts, RuntimeFacts | undefined>();
  private readonly failures = new Map<string, { facts: ModuleFacts; cause: string }>();

  constructor(
    private readonly queue: ReadQueue,
    private readonly reader: SourceReader,
    private readonly onLoaded: () => void,
  ) {}

  get(module: Module): RuntimeFacts | undefined {
    return this.byFacts.get(module.facts);
  }

  /** The files whose full parse failed, while their text is the same. */
  faultsIn(graph: Graph): ConfigFault[] {
    return [...this.failures]
      .filter(([file, { facts }]) => graph.get(file)?.facts === facts)
      .map(([file, { cause }]) => ({
        file,
        offset: 0,
        message: `The parser failed here (${cause}), so this file's load order is not checked.`,
      }));
  }

  /** Resolves to whether any of the modules was new. */
  async load(modules: Iterable<Module>, isCancelled: () => boolean): Promise<boolean> {
    const wanted = [...new Set(modules)].filter(({ facts }) => !this.byFacts.has(facts));
    for (let first = 0; first < wanted.length && !isCancelled(); first += BATCH_SIZE) {
      await Promise.all(wanted.slice(first, first + BATCH_SIZE).map((it) => this.enqueue(it)));
    }
    return wanted.length > 0;
  }

  private enqueue(module: Module): Promise<void> {
    const key = `runtime:${module.path}`;
    const bytes = module.facts.lineStarts.at(-1) ?? 0;
    this.queue.add({ key, bytes, run: () => this.read(module) }, 'later');
    return this.queue.waitFor(key, 'later');
  }

  private async read({ path, facts }: Module): Promise<void> {
    if (this.byFacts.has(facts)) return;
    let runtime: RuntimeFacts | undefined;
    try {
      runtime = await this.reader.runtimeFactsOf(path, facts);
    } catch (error) {
      this.failures.set(path, { facts, cause: messageOf(error) });
    }
    // Also after a failure, or the file would be asked for without end.
    this.byFacts.set(facts, runtime);
    this.onLoaded();
  }
}
