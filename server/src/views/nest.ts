// Turns a tree of folders into the nodes of a map, where closed folders stand for their files.
import type { SliceNode } from '../protocol/views';
import { folderLabel, targetsIn, type Folder } from './folders';
import { looseFilesOf } from './ids';
import type { Lens } from './lens';
import { nodeOf, problemCountsOf } from './nodes';

/** Beside subfolders, more files than this are folded together so as not to bury them. */
const LOOSE_FILES = 6;
const MOSTLY = 0.8;
/** How many files of one folder are drawn before the rest is folded. */
const PAGE = 300;

interface Nesting {
  readonly nodes: SliceNode[];
  /** The key of the node that is drawn for each target. */
  readonly keysByTarget: Map<string, string>;
}

interface NestRequest {
  readonly startsOpen: (folder: Folder) => boolean;
  /** The id of a file or folder whose folders start open. */
  readonly reveal?: string;
  /** A folder of one file is drawn as that file. */
  readonly skipsLoneFiles?: boolean;
}

export function nestFolders(lens: Lens, root: Folder, request: NestRequest): Nesting {
  const nesting: Nesting = { nodes: [], keysByTarget: new Map() };
  const { reveal } = request;

  function holdsRevealed(targets: readonly string[]): boolean {
    if (reveal === undefined) return false;
    return targets.some((target) => lens.idOf(target) === reveal);
  }

  /** Returns whether the group is open. */
  function addGroup(group: SliceNode, members: readonly string[], startsOpen = false): boolean {
    const isOpen = lens.isOpen(group.key, startsOpen || holdsRevealed(members));
    nesting.nodes.push({
      ...group,
      fold: isOpen ? 'open' : 'closed',
      count: members.length,
      isSubject: (reveal !== undefined && group.id === reveal) || undefined,
      ...problemCountsOf(lens, members),
    });
    if (!isOpen) for (const target of members) nesting.keysByTarget.set(target, group.key);
    return isOpen;
  }

  function addFiles(files: readonly string[], parent: string | undefined): void {
    for (let start = 0; start < files.length; start += PAGE) {
      const key = `${parent ?? ''}…${start}`;
      const rest = files.slice(start);
      if (start > 0 && !lens.isOpen(key, holdsRevealed(rest))) {
        addGroup({ key, kind: 'group', label: 'Others', parent }, rest);
        return;
      }
      for (const target of rest.slice(0, PAGE)) {
        const node = nodeOf(lens, target);
        nesting.nodes.push({ ...node, parent, isSubject: node.id === reveal || undefined });
        nesting.keysByTarget.set(target, node.key);
      }
    }
  }

  function addContents(folder: Folder, parent: string | undefined): void {
    const base = parent === undefined ? '' : folder.id;
    for (const child of folder.folders) {
      const { id } = child;
      if (request.skipsLoneFiles && child.size === 1) {
        addFiles(targetsIn(child), parent);
        continue;
      }
      const group = { key: id, id, kind: 'folder', label: folderLabel(id, base), parent } as const;
      const startsOpen = reveal?.startsWith(id) === true || request.startsOpen(child);
      if (addGroup(group, targetsIn(child), startsOpen)) addContents(child, id);
    }
    const hasSubfolders = folder.folders.some((child) => child.id.endsWith('/'));
    if (!hasSubfolders || folder.files.length <= LOOSE_FILES) return addFiles(folder.files, parent);
    const id = looseFilesOf(folder.id);
    const label = folder.id === '' ? 'Top-level files' : 'Other files';
    // Whoever opens a folder that is mostly files wants to see those.
    const isWanted = lens.isOpen(folder.id) && folder.files.length > folder.size * MOSTLY;
    const startsOpen = isWanted || request.startsOpen({ ...folder, folders: [] });
    if (addGroup({ key: id, id, kind: 'group', label, parent }, folder.files, startsOpen)) {
      addFiles(folder.files, id);
    }
  }

  addContents(root, undefined);
  return nesting;
}
