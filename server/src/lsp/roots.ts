import { Emitter, type WorkspaceFolder } from 'vscode-languageserver';
import { basename, childOf, dirname, isInside } from '../base/paths';
import { SETTINGS_FILE } from '../settings/settings';
import { languageOf } from '../syntax/language';
import type { Documents, OpenDocument } from './documents';
import type { Folder, Root } from './root';
import { realPathOf, spelledPathOf, type Uris } from './uris';

/** Keeps a root for each workspace folder, and for each other folder that has an open file. */
export class Roots {
  private folders: readonly Folder[] = [];
  /** Outer folders first. */
  private scanned: Root[] = [];
  private readonly lone = new Map<string, Root>();
  private readonly added = new Emitter<Root>();
  private readonly foldersChanged = new Emitter<void>();

  readonly onAdd = this.added.event;
  readonly onFoldersChange = this.foldersChanged.event;

  constructor(
    private readonly documents: Documents,
    private readonly uris: Uris,
    private readonly createRoot: (folder: Folder, isLone: boolean) => Root,
  ) {}

  get untitledFolder(): string {
    return this.folders[0]?.path ?? realPathOf(process.cwd());
  }

  all(): Root[] {
    return [...this.scanned, ...this.lone.values()];
  }

  withUri(uri: string): Root | undefined {
    const roots = this.all();
    const exact = roots.find(({ folder }) => folder.uri === uri);
    if (exact) return exact;
    const path = this.documents.pathOf(uri);
    return roots.find(({ folder }) => folder.path === path);
  }

  /** The root that answers for a file and reports its problems. */
  ownerOf(path: string): Root | undefined {
    const isUntitled = this.documents.at(path)?.isUntitled === true;
    const around = isUntitled ? undefined : this.scannedRootAround(path);
    return around ?? this.lone.get(dirname(path));
  }

  /** Resolves when no scan is running and every change is applied. */
  async scansEnded(): Promise<void> {
    await Promise.all(this.all().map((root) => root.scanEnded));
    await Promise.all(this.all().map((root) => root.workspace.settled()));
  }

  changeFolders(added: readonly WorkspaceFolder[], removed: readonly WorkspaceFolder[]): void {
    const gone = new Set([...added, ...removed].map(({ uri }) => spelledPathOf(uri)));
    const kept = this.folders.filter(({ uri }) => !gone.has(spelledPathOf(uri)));
    this.folders = [...kept, ...added.flatMap(folderOf)];
    this.uris.setFolders(
      this.folders.map(({ uri, path }) => ({ spelled: spelledPathOf(uri) ?? path, real: path })),
    );
    this.updateScannedRoots();
    this.updateLoneRoots();
    this.foldersChanged.fire();
  }

  /** To be called whenever a document opens or closes. */
  updateLoneRoots(): void {
    const wanted = new Set(
      [...this.documents.all()]
        .filter((document) => this.isLone(document))
        .map(({ path }) => dirname(path)),
    );
    for (const [path, root] of this.lone) {
      if (wanted.delete(path)) continue;
      this.lone.delete(path);
      root.dispose();
    }
    for (const path of wanted) {
      // Untitled documents borrow a workspace folder's path, but must not be taken for its root.
      const isBorrowed = this.scannedRootAround(path) !== undefined;
      const uri = isBorrowed ? 'untitled:' : this.uris.uriOf(path);
      const root = this.createRoot({ uri, name: basename(path), path }, true);
      this.lone.set(path, root);
      this.added.fire(root);
    }
  }

  /** Forgets all that was read, and reads it again. */
  restart(): void {
    this.dispose();
    this.changeFolders([], []);
  }

  dispose(): void {
    const roots = this.all();
    this.scanned = [];
    this.lone.clear();
    for (const root of roots) root.dispose();
  }

  private updateScannedRoots(): void {
    const previous = this.scanned;
    this.scanned = [];
    for (const folder of this.folders.toSorted((a, b) => a.path.length - b.path.length)) {
      if (this.isCovered(folder.path)) continue;
      const known = previous.find((root) => root.folder.path === folder.path);
      this.scanned.push(known ?? this.createRoot(folder, false));
    }
    for (const root of previous) if (!this.scanned.includes(root)) root.dispose();
    for (const root of this.scanned) if (!previous.includes(root)) this.added.fire(root);
  }

  /**
   * A folder within another is analysed as part of it, so that its files keep all their importers,
   * unless it has settings of its own or the outer scan leaves it out.
   */
  private isCovered(path: string): boolean {
    const outer = this.scannedRootAround(path);
    if (!outer) return false;
    if (outer.folder.path === path) return true;
    return outer.scans(path) && !outer.files.kindOf(childOf(path, SETTINGS_FILE));
  }

  private scannedRootAround(path: string): Root | undefined {
    return this.scanned.findLast((root) => isInside(root.folder.path, path));
  }

  private isLone({ path, isUntitled }: OpenDocument): boolean {
    return isUntitled || (languageOf(path) !== undefined && !this.scannedRootAround(path));
  }
}

function folderOf({ uri, name }: WorkspaceFolder): Folder[] {
  const path = spelledPathOf(uri);
  return path === undefined ? [] : [{ uri, name: name || basename(path), path: realPathOf(path) }];
}
