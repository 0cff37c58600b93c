import { existsSync, realpathSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { childOf, fromNative, isInside } from '../base/paths';
import { lineStartsOf, positionAt } from '../base/positions';
import { count } from '../base/wording';
import { SETTINGS_FILE } from '../settings/settings';
import { DiskHost } from '../workspace/disk-host';
import { causeOf } from '../workspace/read-failure';
import { Workspace } from '../workspace/workspace';
import { UsageError } from './command';
import { isTerminal } from './output';

const PROGRESS_INTERVAL_MS = 150;
const CLEAR_LINE = '\r\x1b[K';

interface OpenOptions {
  /** As typed. The current folder by default. */
  readonly directory?: string;
  readonly noCache?: boolean;
  readonly entries?: readonly string[];
  /** Files that are gone, to be stood in for by empty ones so that their importers can be found. */
  readonly deleted?: readonly string[];
}

/** A workspace that has read nothing yet. Bad settings end the command. */
export async function openWorkspace(options: OpenOptions): Promise<Workspace> {
  const root = existingPath(options.directory ?? '.', 'folder');
  const cache = options.noCache
    ? undefined
    : (await import('../workspace/open-cache')).openCache(root);
  const workspace = new Workspace({ root, host: new DiskHost(), cache, entries: options.entries });

  const settingsFile = childOf(root, SETTINGS_FILE);
  const fault = workspace.analysis.faults.find(({ file }) => file === settingsFile);
  if (fault) {
    const text = workspace.analysis.files.readText(settingsFile) ?? '';
    const { line, column } = positionAt(lineStartsOf(text), fault.offset);
    throw new UsageError(`${SETTINGS_FILE}:${line}:${column}: ${fault.message}`);
  }
  return workspace;
}

/** Scans, hands the workspace to `use`, and then keeps what was learnt for the next run. */
export async function withScannedWorkspace<T>(
  options: OpenOptions,
  use: (workspace: Workspace) => Promise<T>,
): Promise<T> {
  const workspace = await openWorkspace(options);
  for (const path of options.deleted ?? []) workspace.setText(path, '');
  const hideProgress = showProgress(workspace);
  await workspace.scan().finally(hideProgress);
  const result = await use(workspace);
  await workspace.saveCache();
  return result;
}

/** The real, absolute form of a path that the user typed. */
export function existingPath(typed: string, kind: 'file' | 'folder'): string {
  let isFolder: boolean | undefined;
  try {
    isFolder = statSync(typed, { throwIfNoEntry: false })?.isDirectory();
  } catch (error) {
    throw new UsageError(`Cannot open '${typed}': ${causeOf(error)}.`);
  }
  if (isFolder === undefined) throw new UsageError(`There is no ${kind} at '${typed}'.`);
  if (isFolder !== (kind === 'folder')) throw new UsageError(`'${typed}' is not a ${kind}.`);
  return fromNative(realpathSync.native(resolve(typed)));
}

/** A file may be named from the current folder, as a shell completes it, or from the root. */
export function pathInEither(typed: string, directory = '.'): string {
  const fromHere = resolve(typed);
  const isInRoot = isInside(fromNative(resolve(directory)), fromNative(fromHere));
  const fromRoot = resolve(directory, typed);
  return (isInRoot && existsSync(fromHere)) || !existsSync(fromRoot) ? typed : fromRoot;
}

function showProgress(workspace: Workspace): () => void {
  if (!isTerminal('stderr')) return () => {};
  let isShown = false;
  const timer = setInterval(() => {
    const { done, active, waiting } = workspace.progress;
    const total = count(done + active + waiting, 'file');
    process.stderr.write(`${CLEAR_LINE}Reading ${done} of ${total}`);
    isShown = true;
  }, PROGRESS_INTERVAL_MS);
  return () => {
    clearInterval(timer);
    if (isShown) process.stderr.write(CLEAR_LINE);
  };
}
