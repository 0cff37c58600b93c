/**
 * A remembered, read-only view of the file system, with unsaved text laid over it. Resolution and
 * rules look at files through this alone, and no call throws.
 */
export interface FileLookup {
  /** What stands at exactly this spelling, even where the disk ignores case. Follows links. */
  kindOf(path: string): 'file' | 'directory' | undefined;
  /** The disk's spelling of a path that differs from it in letter case or Unicode form at most. */
  spellingOf(path: string): string | undefined;
  /** The names in a folder, sorted. Empty where there is no such folder. */
  namesIn(directory: string): readonly string[];
  /** The path with every symbolic link followed. */
  realPath(path: string): string;
  /**
   * The decoded text of a config or manifest, with no byte-order mark. A later change to a file
   * read this way, or to one that was missing, renews all that was worked out from the lookup.
   */
  readText(path: string): string | undefined;
  /** Whether a `.gitignore` covers the path or a folder above it. The path need not exist. */
  isIgnored(path: string): boolean;
}

/** A config or manifest that could not be understood. */
export interface ConfigFault {
  readonly file: string;
  /** Where in the file, or 0. */
  readonly offset: number;
  readonly message: string;
}
