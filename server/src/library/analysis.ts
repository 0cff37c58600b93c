// Turns a workspace into the library's results, whole or as a stream.
import { compareText } from '../base/collections';
import {
  type EdgeJson,
  edgesJson,
  type GraphJson,
  graphJson,
  sortedModules,
} from '../graph/graph-json';
import type { Module } from '../graph/module';
import { type ProblemJson, problemJson } from '../rules/problem-json';
import type { FileDetails } from '../syntax/details/details';
import { loaderWithDeclarations } from '../workspace/declarations';
import { type DetailsOptions, detailsOf } from '../workspace/file-details';
import { Pacer } from '../workspace/pacer';
import type { Workspace } from '../workspace/workspace';
import type { CheckedOptions } from './options';

/** The facts of a file, as `inspect --format json` gives them. */
export interface AnalyzedFile extends FileDetails {
  /** Relative to the root, with `/`. */
  readonly file: string;
}

export interface AnalysisResult {
  /** Each source file, sorted by path. */
  readonly files: readonly AnalyzedFile[];
  /** As `graph --format json` gives it. */
  readonly graph: GraphJson;
  /** As `check --format json` lists them. */
  readonly problems: readonly ProblemJson[];
}

/** Every file comes first, with its edges in the graph, and then every problem. */
export type AnalysisEvent =
  | ({ readonly type: 'file'; readonly edges: readonly EdgeJson[] } & AnalyzedFile)
  | ({ readonly type: 'problem' } & ProblemJson);

type RunOptions = CheckedOptions & DetailsOptions;

/** For a workspace whose scan has ended. */
export async function resultOf(workspace: Workspace, options: RunOptions): Promise<AnalysisResult> {
  const problems = await problemsOf(workspace, options);
  const reader = new FileReader(workspace, options, (path) => workspace.load(path));
  const files: AnalyzedFile[] = [];
  for await (const { facts } of reader.read(pathsIn(workspace))) files.push(facts);
  return { files, graph: graphJson(workspace.graph), problems };
}

/** Reads a file only when its event is asked for, starting with `sources`. */
export async function* eventsOf(
  workspace: Workspace,
  sources: readonly string[],
  options: RunOptions,
): AsyncGenerator<AnalysisEvent, void, undefined> {
  const load = loaderWithDeclarations(workspace, () => Promise.resolve(sources));
  const reader = new FileReader(workspace, options, load);
  async function* fileEvents(paths: readonly string[]): AsyncGenerator<AnalysisEvent> {
    for await (const { module, facts } of reader.read(paths)) {
      yield { type: 'file', ...facts, edges: edgesJson(workspace.graph, module) };
    }
  }

  yield* fileEvents(sources.toSorted(compareText));
  await workspace.scan(options.signal);
  // The scan has the last word on which files belong.
  yield* fileEvents(pathsIn(workspace));
  for (const problem of await problemsOf(workspace, options)) {
    options.signal?.throwIfAborted();
    yield { type: 'problem', ...problem };
  }
}

function pathsIn(workspace: Workspace): string[] {
  return sortedModules(workspace.graph).map((module) => module.path);
}

async function problemsOf(workspace: Workspace, { signal }: RunOptions): Promise<ProblemJson[]> {
  const problems = await workspace.problems(signal);
  return problems.map((problem) => problemJson(workspace.root, problem));
}

/** Gives the facts of files and of what they import, each once, and holds on to none. */
class FileReader {
  private readonly known = new Set<string>();
  private done = 0;

  constructor(
    private readonly workspace: Workspace,
    private readonly options: RunOptions,
    private readonly load: (path: string) => Promise<Module | undefined>,
  ) {}

  async *read(paths: readonly string[]): AsyncGenerator<{ module: Module; facts: AnalyzedFile }> {
    const { workspace, options, known } = this;
    const queue: string[] = [];
    const add = (path: string): void => {
      if (!known.has(path)) queue.push(path);
      known.add(path);
    };
    paths.forEach(add);

    const pacer = new Pacer();
    for (const path of queue) {
      if (pacer.isDue) await pacer.giveWay();
      options.signal?.throwIfAborted();
      const module = await this.load(path);
      const details = module && (await detailsOf(workspace, path, options));
      for (const { resolution } of module?.edges ?? []) {
        if (resolution.kind !== 'file') continue;
        if (workspace.canFollow(resolution.path)) add(resolution.path);
      }
      options.onProgress?.({ done: ++this.done, total: known.size });
      options.signal?.throwIfAborted();
      if (details) yield { module, facts: { file: workspace.graph.idOf(path), ...details } };
    }
  }
}
