import { getOrCreate } from '../base/collections';
import type { ConfigFault } from '../base/file-lookup';
import { DEFAULT_SETTINGS } from '../settings/settings';
import { decode } from './decode';
import { type FolderIndex, isAtOrBelow } from './folder-index';
import type { Host } from './host';
import { assertReadable, causeOf } from './read-failure';

/** Reads configs for one consumer, and remembers which, so as to tell when its work is outdated. */
export class ConfigTexts {
  readonly faults: ConfigFault[] = [];
  private readonly texts = new Map<string, string | undefined>();
  private readonly realPaths = new Set<string>();

  constructor(
    private readonly host: Host,
    private readonly folders: FolderIndex,
  ) {}

  readText(path: string): string | undefined {
    return getOrCreate(this.texts, path, () => this.read(path));
  }

  /** Whether a file that it asked for is among `edited`, or at or below one of `reshaped`. */
  isOutdatedBy(edited: Iterable<string>, reshaped: ReadonlySet<string>): boolean {
    for (const path of edited) {
      if (this.texts.has(path) || this.realPaths.has(path)) return true;
    }
    return reshaped.size > 0 && [...this.texts.keys()].some((path) => isAtOrBelow(reshaped, path));
  }

  private read(path: string): string | undefined {
    if (this.folders.kindOf(path) !== 'file') return undefined;
    this.realPaths.add(this.folders.realPath(path));
    try {
      assertReadable(this.host.status(path), DEFAULT_SETTINGS.maxFileSizeMB);
      return decode(this.host.readNow(path));
    } catch (error) {
      const message = `This file cannot be read: ${causeOf(error)}.`;
      this.faults.push({ file: path, offset: 0, message });
      return undefined;
    }
  }
}
