import type { ConfigFault } from '../base/file-lookup';
import { childOf } from '../base/paths';
import { Pacer } from './pacer';
import type { Selection } from './selection';

export interface WalkResult {
  readonly sources: ReadonlySet<string>;
  readonly otherFiles: ReadonlySet<string>;
  readonly faults: readonly ConfigFault[];
}

export const NOTHING_WALKED: WalkResult = {
  sources: new Set(),
  otherFiles: new Set(),
  faults: [],
};

/** Lists the project's files without reading any. Gives up when `shouldStop` says so. */
export async function walk(
  selection: Selection,
  shouldStop: () => boolean,
): Promise<WalkResult | undefined> {
  const index = selection.folders;
  const sources = new Set<string>();
  const otherFiles = new Set<string>();
  const faults: ConfigFault[] = [];
  const folders = [selection.root];
  const pacer = new Pacer();

  for (const folder of folders) {
    for (const [name, kind] of index.entriesIn(folder)) {
      if (pacer.isDue) await pacer.giveWay();
      if (shouldStop()) return undefined;
      const path = childOf(folder, name);
      // What a link leads to is listed under its real path, or read once something imports it.
      if (kind === 'link' && index.kindOf(path)) continue;
      if (!selection.admits(path, kind === 'directory')) continue;
      if (kind === 'directory') folders.push(path);
      else (selection.isSource(path) ? sources : otherFiles).add(path);
    }
    const failure = index.failures.get(folder);
    if (failure !== undefined) {
      faults.push({ file: folder, offset: 0, message: `This folder cannot be read: ${failure}.` });
    }
  }
  return { sources, otherFiles, faults };
}
