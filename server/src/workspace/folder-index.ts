import { getOrCreate } from '../base/collections';
import { ancestors, basename, childOf, dirname, isInside, relative } from '../base/paths';
import { codeOf, type EntryKind, type Host, statusOrNothing } from './host';
import { causeOf } from './read-failure';

type Listing = ReadonlyMap<string, EntryKind>;
type Kind = 'file' | 'directory' | undefined;

const EMPTY: Listing = new Map();

/** Bounded, as someone who types a path asks about one missing folder after another. */
const MOST_MISSING_REMEMBERED = 500;

/**
 * What stands where, from one listing per folder, made on first use. The walk and resolution share
 * it, so that trying a dozen endings for a specifier costs no system call.
 */
export class FolderIndex {
  /** Why a folder could not be listed. */
  readonly failures = new Map<string, string>();
  private readonly listings = new Map<string, Listing>();
  private readonly missingFolders = new Set<string>();
  private readonly looseNames = new WeakMap<Listing, Map<string, string>>();
  private readonly sortedNames = new WeakMap<Listing, string[]>();
  private readonly askedKinds = new Map<string, Kind>();
  private readonly realFolders = new Map<string, string>();
  private readonly rootAndAbove: ReadonlySet<string>;
  private realRoot: string | undefined;

  constructor(
    private readonly host: Host,
    private readonly root: string,
  ) {
    this.rootAndAbove = new Set(ancestors(root));
  }

  entriesIn(folder: string): Listing {
    return this.listings.get(folder) ?? this.list(folder);
  }

  namesIn(folder: string): readonly string[] {
    const listing = this.entriesIn(folder);
    return getOrCreate(this.sortedNames, listing, () => [...listing.keys()].sort());
  }

  kindOf(path: string): Kind {
    const parent = dirname(path);
    // The folders above the root may be huge or closed to us, so they are asked name by name.
    if (parent === path || (parent !== this.root && this.rootAndAbove.has(parent))) {
      return this.askKind(path);
    }
    const kind = this.entriesIn(parent).get(basename(path));
    if (kind === 'link') return this.askKind(path);
    return kind === 'other' ? 'file' : kind;
  }

  /** Unlike `kindOf`, this counts a link that leads nowhere. */
  hasEntry(path: string): boolean {
    return this.entriesIn(dirname(path)).has(basename(path));
  }

  spellingOf(path: string): string | undefined {
    if (this.kindOf(path)) return path;
    const parent = dirname(path) === path ? undefined : this.spellingOf(dirname(path));
    if (parent === undefined) return undefined;
    const listing = this.entriesIn(parent);
    const byLooseName = getOrCreate(
      this.looseNames,
      listing,
      () => new Map(this.namesIn(parent).map((name) => [loosely(name), name])),
    );
    const written = basename(path);
    const name = listing.has(written) ? written : byLooseName.get(loosely(written));
    const found = name === undefined ? undefined : childOf(parent, name);
    return found !== undefined && this.kindOf(found) ? found : undefined;
  }

  realPath(path: string): string {
    const parent = dirname(path);
    if (parent === path || this.rootAndAbove.has(path)) return path;
    const mayBeLink =
      (parent !== this.root && this.rootAndAbove.has(parent)) ||
      this.entriesIn(parent).get(basename(path)) === 'link';
    if (mayBeLink) return this.followLinks(path);
    const realParent = getOrCreate(this.realFolders, parent, () => this.realPath(parent));
    return realParent === parent ? path : childOf(realParent, basename(path));
  }

  /**
   * Takes in changes on the disk. Returns the paths where something came, went or was replaced,
   * as far as anyone had looked: an edit to a plain file is not among them.
   */
  update(paths: Iterable<string>): Set<string> {
    const reshaped = new Set<string>();
    for (const path of paths) {
      const top = this.topmostChange(path);
      if (top !== undefined) reshaped.add(top);
    }
    if (reshaped.size === 0) return reshaped;

    const parents = new Set([...reshaped].map(dirname));
    for (const folder of this.listings.keys()) {
      if (!parents.has(folder) && !isAtOrBelow(reshaped, folder)) continue;
      this.listings.delete(folder);
      this.failures.delete(folder);
    }
    this.askedKinds.clear();
    this.missingFolders.clear();
    this.realFolders.clear();
    return reshaped;
  }

  /** Watchers report a new or deleted folder by its files alone, or by the folder alone. */
  private topmostChange(path: string): string | undefined {
    let top: string | undefined;
    for (const current of ancestors(path)) {
      const listing = this.listings.get(dirname(current));
      if (!listing && !this.askedKinds.has(current)) {
        if (current === path && this.listings.has(path)) top = path;
        continue;
      }
      const before = listing ? listing.get(basename(current)) : this.askedKinds.get(current);
      const now = statusOrNothing(this.host, current)?.kind;
      const isUnchanged = before === now || (before === 'link' && current !== path);
      // A folder that is reported itself may have been swapped for another.
      if (!isUnchanged || (current === path && now === 'directory')) top = current;
      else if (now !== undefined) break;
    }
    return top;
  }

  private list(folder: string): Listing {
    if (this.missingFolders.has(folder)) return EMPTY;
    // Asking the parent first keeps the answer exact on a disk that ignores letter case.
    if (this.kindOf(folder) !== 'directory') {
      if (this.missingFolders.size >= MOST_MISSING_REMEMBERED) this.missingFolders.clear();
      this.missingFolders.add(folder);
      return EMPTY;
    }
    let listing = EMPTY;
    try {
      listing = this.host.list(folder);
    } catch (error) {
      if (codeOf(error) !== 'ENOENT') this.failures.set(folder, causeOf(error));
    }
    this.listings.set(folder, listing);
    return listing;
  }

  private askKind(path: string): Kind {
    return getOrCreate(this.askedKinds, path, () => {
      const kind = statusOrNothing(this.host, path)?.kind;
      return kind === 'other' ? 'file' : kind;
    });
  }

  /** A root that is itself reached through a link keeps the name that the user knows it by. */
  private followLinks(path: string): string {
    try {
      this.realRoot ??= this.host.realPath(this.root);
      const real = this.host.realPath(path);
      if (real === this.realRoot) return this.root;
      if (!isInside(this.realRoot, real)) return real;
      return childOf(this.root, relative(this.realRoot, real));
    } catch {
      return path;
    }
  }
}

export function isAtOrBelow(folders: ReadonlySet<string>, path: string): boolean {
  for (const ancestor of ancestors(path)) {
    if (folders.has(ancestor)) return true;
  }
  return false;
}

function loosely(name: string): string {
  return name.normalize().toLowerCase();
}
