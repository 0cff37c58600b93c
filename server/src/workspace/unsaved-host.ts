import { basename, dirname } from '../base/paths';
import { type Content, type EntryKind, type FileStatus, type Host, statusOrNothing } from './host';

/** The texts of open documents, laid over another host. */
export class UnsavedHost implements Host {
  private readonly texts = new Map<string, string>();
  /** These exist while open. A file deleted under its editor does not, so its importers are told. */
  private readonly neverSaved = new Set<string>();

  constructor(private readonly saved: Host) {}

  get openPaths(): Iterable<string> {
    return this.texts.keys();
  }

  textOf(path: string): string | undefined {
    return this.texts.get(path);
  }

  open(path: string, text: string): void {
    if (!this.texts.has(path) && !statusOrNothing(this.saved, path)) this.neverSaved.add(path);
    this.texts.set(path, text);
  }

  close(path: string): void {
    this.texts.delete(path);
    this.neverSaved.delete(path);
  }

  list(directory: string): Map<string, EntryKind> {
    const entries = this.saved.list(directory);
    for (const path of this.neverSaved) {
      if (dirname(path) === directory) entries.set(basename(path), 'file');
    }
    return entries;
  }

  status(path: string): FileStatus | undefined {
    const text = this.texts.get(path);
    if (text === undefined) return this.saved.status(path);
    if (statusOrNothing(this.saved, path)) this.neverSaved.delete(path);
    else if (!this.neverSaved.has(path)) return undefined;
    return { kind: 'file', size: text.length };
  }

  realPath(path: string): string {
    return this.neverSaved.has(path) ? path : this.saved.realPath(path);
  }

  read(path: string): Promise<Content> {
    const text = this.texts.get(path);
    return text === undefined ? this.saved.read(path) : Promise.resolve(text);
  }

  readNow(path: string): Content {
    return this.texts.get(path) ?? this.saved.readNow(path);
  }
}
