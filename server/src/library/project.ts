import { childOf, normalize } from '../base/paths';
import type { DetailsOptions } from '../workspace/file-details';
import { MemoryHost } from '../workspace/memory-host';
import { Workspace } from '../workspace/workspace';
import { type AnalysisResult, resultOf } from './analysis';
import { aString, isObject, wrongArgument } from './arguments';
import { type AnalyzeOptions, type CheckedOptions, checkOptions } from './options';

const ROOT = '/project';

/** New texts in the order of their arrival, with undefined for what is removed. */
type Changes = [path: string, text: string | undefined][];

/**
 * A project whose files are held in memory, by paths relative to its root. Manifests and configs
 * are files like any other. The disk is never read, and only changed files are parsed again.
 */
export class Project {
  readonly #host = new MemoryHost();
  readonly #options: CheckedOptions;
  readonly #entries: readonly string[] | undefined;
  readonly #memory: DetailsOptions['memory'] = new WeakMap();
  #workspace: Workspace | undefined;
  #changes: Changes = [];
  #lastAnalysis: Promise<unknown> = Promise.resolve();

  /**
   * @param files The text of each file to start with.
   * @throws {TypeError} for a wrong argument, as do the methods.
   */
  constructor(files: Readonly<Record<string, string>> = {}, options?: AnalyzeOptions) {
    if (!isObject(files) || files instanceof Map) {
      throw wrongArgument('files', 'a plain object of texts by path', files);
    }
    this.#options = checkOptions(options);
    this.#entries = this.#options.entries?.map((entry) => pathOf('options.entries', entry));
    for (const [path, text] of Object.entries(files)) {
      this.setFile(path, aString(`files[${JSON.stringify(path)}]`, text));
    }
  }

  /** Adds a file, or replaces its text. */
  setFile(path: string, text: string): void {
    this.#changes.push([pathOf('path', path), aString('text', text)]);
  }

  /** Removes a file, or a folder with all that it holds. There need be nothing at the path. */
  removeFile(path: string): void {
    this.#changes.push([pathOf('path', path), undefined]);
  }

  /** The files, graph and problems as they stand at this call, whatever changes while it runs. */
  analyze(): Promise<AnalysisResult> {
    const changes = this.#changes;
    this.#changes = [];
    const result = this.#lastAnalysis.then(() => this.#analyzeAfter(changes));
    this.#lastAnalysis = result.catch(() => undefined);
    return result;
  }

  async #analyzeAfter(changes: Changes): Promise<AnalysisResult> {
    const host = this.#host;
    for (const [path, text] of changes) {
      if (text === undefined) host.remove(path);
      else host.write(path, text);
    }

    const { extensions, includeNodeModules, concurrency, signal } = this.#options;
    signal?.throwIfAborted();
    if (!host.status(ROOT)) {
      this.#workspace = undefined;
      return { files: [], graph: { version: 1, modules: [], edges: [] }, problems: [] };
    }
    if (this.#workspace) {
      this.#workspace.changedOnDisk(new Set(changes.map(([path]) => path)));
    } else {
      const settings = { entries: this.#entries, extensions, includeNodeModules, concurrency };
      this.#workspace = new Workspace({ root: ROOT, host, ...settings });
      await this.#workspace.scan(signal);
    }
    return resultOf(this.#workspace, { ...this.#options, memory: this.#memory });
  }
}

function pathOf(name: string, value: unknown): string {
  const inner = normalize(aString(name, value).replaceAll('\\', '/').replace(/^\/+/, ''));
  if (inner === '' || inner === '..' || inner.startsWith('../')) {
    throw wrongArgument(name, 'a path inside the project', value);
  }
  return childOf(ROOT, inner);
}
