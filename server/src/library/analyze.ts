import { resolve } from 'node:path';
import { fromNative } from '../base/paths';
import { DiskHost } from '../workspace/disk-host';
import { type Host, statusOrNothing } from '../workspace/host';
import { Workspace } from '../workspace/workspace';
import { type AnalysisEvent, type AnalysisResult, eventsOf, resultOf } from './analysis';
import { someText } from './arguments';
import { type AnalyzeOptions, type CheckedOptions, checkOptions } from './options';

/**
 * The files, graph and problems of the folder `root`. A file that cannot be read gives a problem.
 * Rejects with a `TypeError` for a wrong argument.
 */
export async function analyze(root: string, options?: AnalyzeOptions): Promise<AnalysisResult> {
  const checked = checkOptions(options);
  const workspace = openWorkspace(root, checked);
  try {
    await workspace.scan(checked.signal);
    return await resultOf(workspace, checked);
  } finally {
    workspace.dispose();
  }
}

/**
 * The same as `analyze`, as events. It reads a file only when its event is asked for, and keeps of
 * each file just what the graph needs. `Readable.from` makes it a Node stream.
 *
 * @throws {TypeError} for a wrong argument.
 */
export function analyzeStream(
  root: string,
  options?: AnalyzeOptions,
): AsyncGenerator<AnalysisEvent, void, undefined> {
  const checked = checkOptions(options);
  return stream(openWorkspace(root, checked), checked);
}

async function* stream(
  workspace: Workspace,
  options: CheckedOptions,
): AsyncGenerator<AnalysisEvent, void, undefined> {
  try {
    yield* eventsOf(workspace, await workspace.listSources(options.signal), options);
  } finally {
    workspace.dispose();
  }
}

function openWorkspace(folder: string, options: CheckedOptions): Workspace {
  const { extensions, includeNodeModules, concurrency } = options;
  const host = new DiskHost();
  const root = existingPath(host, 'root', resolve(someText('root', folder)), 'directory');
  const entries = options.entries?.map((entry, index) =>
    existingPath(host, `options.entries[${index}]`, resolve(root, entry), 'file'),
  );
  return new Workspace({ root, host, entries, extensions, includeNodeModules, concurrency });
}

function existingPath(host: Host, name: string, path: string, kind: 'file' | 'directory'): string {
  if (statusOrNothing(host, fromNative(path))?.kind === kind) return host.realPath(path);
  const noun = kind === 'file' ? 'file' : 'folder';
  throw new TypeError(`${name} must name a ${noun}, but there is none at ${path}.`);
}
