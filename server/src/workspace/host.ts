/** `other` is a pipe, socket or device. */
export type EntryKind = 'file' | 'directory' | 'link' | 'other';

export interface FileStatus {
  readonly kind: Exclude<EntryKind, 'link'>;
  readonly size: number;
  /** Differs whenever the content does. Absent where the host cannot promise that. */
  readonly stamp?: string;
}

/** Text as it stands, or bytes yet to be decoded. */
export type Content = string | Uint8Array;

/** The one way to files: the disk, unsaved text or memory. Failures throw, with a `code`. */
export interface Host {
  list(directory: string): Map<string, EntryKind>;
  /** Follows links. Undefined where nothing is there. */
  status(path: string): FileStatus | undefined;
  realPath(path: string): string;
  /** For sources, which go through the queue. */
  read(path: string): Promise<Content>;
  /** For configs and manifests, which resolution cannot wait for. */
  readNow(path: string): Content;
}

/** A host's answer about `path`, with a failure taken as nothing there. */
export function statusOrNothing(host: Host, path: string): FileStatus | undefined {
  try {
    return host.status(path);
  } catch {
    return undefined;
  }
}

export function codeOf(error: unknown): unknown {
  return error instanceof Error && 'code' in error ? error.code : undefined;
}
