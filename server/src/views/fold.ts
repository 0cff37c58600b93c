// Fits any number of neighbours into a few rows, by folding them into counted groups.
import type { SliceNode } from '../protocol/views';
import { folderLabel, folderTreeOf, skipLoneFolder, targetsIn, type Folder } from './folders';
import { kindOfId, PACKAGES } from './ids';
import type { Lens } from './lens';
import { nodeOf, problemCountsOf } from './nodes';

/** How many rows an opened group lists before it folds the rest again. */
const PAGE = 100;

interface Folded {
  readonly node: SliceNode;
  /** The targets that this node alone stands for: none for an open group. */
  readonly targets: readonly string[];
}

interface FoldRequest {
  /** Makes the keys unique in the slice. */
  readonly prefix: string;
  readonly room: number;
  readonly parent?: string;
  /** A target whose groups start open. */
  readonly reveal?: string;
}

/** A target, or a folder that is drawn as one row. */
type Entry = string | Folder;

/** Each group is followed by its contents, if it is open. */
export function foldTargets(
  lens: Lens,
  targets: readonly string[],
  request: FoldRequest,
): Folded[] {
  const folded: Folded[] = [];
  const { prefix, reveal } = request;

  function addTarget(target: string, parent: string | undefined): void {
    const node = nodeOf(lens, target);
    folded.push({ node: { ...node, key: prefix + node.key, parent }, targets: [target] });
  }

  /** Returns whether the group is open. */
  function addGroup(group: SliceNode, members: readonly string[]): boolean {
    const isOpen = lens.isOpen(group.key, reveal !== undefined && members.includes(reveal));
    const node: SliceNode = {
      ...group,
      fold: isOpen ? 'open' : 'closed',
      count: members.length,
      isTest: members.every((target) => lens.source.isTest(lens.idOf(target))) || undefined,
      ...problemCountsOf(lens, members),
    };
    folded.push({ node, targets: isOpen ? [] : members });
    return isOpen;
  }

  function addEntry(entry: Entry, base: string, parent: string | undefined): void {
    if (typeof entry === 'string') return addTarget(entry, parent);
    const key = prefix + entry.id;
    const label = folderLabel(entry.id, base);
    if (addGroup({ key, id: entry.id, kind: 'folder', label, parent }, targetsIn(entry))) {
      addEntries(entriesOf(entry), entry.id, key, PAGE);
    }
  }

  function addEntries(all: Entry[], base: string, parent: string | undefined, room: number): void {
    let entries = all;
    for (let size = room, page = 1; entries.length > 0; size = PAGE, page++) {
      // A group of one would take the very row that it saves.
      const shown = entries.length <= size + 1 ? entries.length : size;
      for (const entry of entries.slice(0, shown)) addEntry(entry, base, parent);
      entries = entries.slice(shown);
      const rest = entries.flatMap((entry) =>
        typeof entry === 'string' ? entry : targetsIn(entry),
      );
      const key = `${parent ?? prefix}…${page}`;
      const isRevealed = reveal !== undefined && rest.includes(reveal);
      if (rest.length === 0 || lens.isOpen(key, isRevealed)) continue;
      addGroup({ key, kind: 'group', label: 'Others', parent }, rest);
      return;
    }
  }

  // A broken import is never folded out of sight.
  const isBroken = (target: string): boolean => kindOfId(lens.idOf(target)) === 'unresolved';
  const sound = targets.filter((target) => !isBroken(target));
  if (sound.length <= request.room) {
    for (const target of targets) addTarget(target, request.parent);
    return folded;
  }
  for (const target of targets.filter(isBroken)) addTarget(target, request.parent);
  const root = skipLoneFolder(folderTreeOf(sound, (target) => lens.idOf(target)));
  addEntries(spread(entriesOf(root), request.room), '', request.parent, request.room);
  return folded;
}

/** The largest folders first, then the files. */
function entriesOf(folder: Folder): Entry[] {
  const entries = folder.folders.map((child) => (child.size === 1 ? targetsIn(child) : child));
  return [...entries.flat(), ...folder.files].sort((a, b) => sizeOf(b) - sizeOf(a));
}

/** Replaces folders by their contents for as long as there is room. */
function spread(start: Entry[], room: number): Entry[] {
  let entries = start;
  for (;;) {
    const spare = room - entries.length;
    const fits = (entry: Entry): entry is Folder =>
      typeof entry !== 'string' &&
      entry.id !== PACKAGES &&
      entry.folders.length + entry.files.length - 1 <= spare;
    const folder = entries.find(fits);
    if (!folder) return entries;
    entries = entries.flatMap((entry) => (entry === folder ? entriesOf(folder) : entry));
    entries.sort((a, b) => sizeOf(b) - sizeOf(a));
  }
}

function sizeOf(entry: Entry): number {
  return typeof entry === 'string' ? 1 : entry.size;
}
