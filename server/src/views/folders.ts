import { compareText, getOrCreate } from '../base/collections';
import { folderOf, PACKAGES } from './ids';

export interface Folder {
  /** '' for the root. */
  readonly id: string;
  /** Sorted. A folder that holds nothing but one other folder is passed over. */
  folders: Folder[];
  /** The targets that lie directly in it, in the order given. */
  readonly files: string[];
  /** The number of targets in it, at any depth. */
  size: number;
}

/** Packages and their like lie in a folder of their own, below the root. */
export function folderTreeOf(targets: Iterable<string>, idOf: (target: string) => string): Folder {
  const root: Folder = { id: '', folders: [], files: [], size: 0 };
  const byId = new Map([['', root]]);

  function folderWithId(id: string): Folder {
    return getOrCreate(byId, id, () => {
      const folder = { id, folders: [], files: [], size: 0 };
      folderWithId(parentOf(id)).folders.push(folder);
      return folder;
    });
  }

  for (const target of targets) folderWithId(folderOf(idOf(target))).files.push(target);
  // Each folder was stored after its parent, so this finishes children first.
  for (const folder of [...byId.values()].reverse()) {
    folder.folders = folder.folders.map(skipLoneFolder).sort(compareFolders);
    folder.size = folder.folders.reduce((sum, { size }) => sum + size, folder.files.length);
  }
  return root;
}

/** The one folder that holds all of `folder`'s targets, if there is one, or else `folder`. */
export function skipLoneFolder(folder: Folder): Folder {
  const [first, second] = folder.folders;
  return first && !second && folder.files.length === 0 ? first : folder;
}

export function targetsIn(folder: Folder): string[] {
  const folders = [folder];
  for (const current of folders) for (const child of current.folders) folders.push(child);
  return folders.flatMap(({ files }) => files);
}

/** The folder's name as seen from the folder with the id `base`. */
export function folderLabel(id: string, base: string): string {
  return id === PACKAGES ? 'Packages' : id.slice(base.length);
}

function parentOf(id: string): string {
  return id.slice(0, id.slice(0, -1).lastIndexOf('/') + 1);
}

function compareFolders(a: Folder, b: Folder): number {
  return Number(a.id === PACKAGES) - Number(b.id === PACKAGES) || compareText(a.id, b.id);
}
