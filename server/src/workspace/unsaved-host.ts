import { type Content, type EntryKind, type FileStatus, type Host, statusOrNothing } from './host';
import { MemoryHost } from './memory-host';

/** The texts of open documents, laid over another host. */
export class UnsavedHost implements Host {
  private readonly texts = new Map<string, string>();
  /** These exist while open. A file deleted under its editor does not, so its importers are told. */
  private readonly neverSaved = new MemoryHost();

  constructor(private readonly saved: Host) {}

  get openPaths(): Iterable<string> {
    return this.texts.keys();
  }

  textOf(path: string): string | undefined {
    return this.texts.get(path);
  }

  open(path: string, text: string): void {
    const isNew = !this.texts.has(path) && !statusOrNothing(this.saved, path);
    if (isNew) this.neverSaved.write(path, '');
    this.texts.set(path, text);
  }

  close(path: string): void {
    if (this.texts.delete(path)) this.neverSaved.remove(path);
  }

  list(directory: string): Map<string, EntryKind> {
    if (!this.neverSaved.status(directory)) return this.saved.list(directory);
    const saved = statusOrNothing(this.saved, directory) ? this.saved.list(directory) : [];
    return new Map([...this.neverSaved.list(directory), ...saved]);
  }

  status(path: string): FileStatus | undefined {
    const text = this.texts.get(path);
    if (text === undefined) return this.saved.status(path) ?? this.neverSaved.status(path);
    if (statusOrNothing(this.saved, path)) this.neverSaved.remove(path);
    else if (!this.neverSaved.status(path)) return undefined;
    return { kind: 'file', size: text.length };
  }

  realPath(path: string): string {
    return this.saved.realPath(path);
  }

  read(path: string): Promise<Content> {
    const text = this.texts.get(path);
    return text === undefined ? this.saved.read(path) : Promise.resolve(text);
  }

  readNow(path: string): Content {
    return this.texts.get(path) ?? this.saved.readNow(path);
  }
}
