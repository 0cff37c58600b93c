import { messageOf } from '../base/wording';
import { codeOf, type FileStatus } from './host';

const MEGABYTE = 1024 * 1024;

const CAUSE_BY_CODE = new Map<unknown, string>([
  ['EACCES', 'permission to read it is denied'],
  ['EPERM', 'permission to read it is denied'],
  ['ENOENT', 'it vanished, or is a symbolic link to nothing'],
  ['ELOOP', 'it is a symbolic link that leads back to itself'],
]);

/** Why a read failed, as a clause to follow a colon. */
export function causeOf(error: unknown): string {
  return CAUSE_BY_CODE.get(codeOf(error)) ?? messageOf(error);
}

/** Throws for what must not be opened at all: reading a pipe, for one, would never end. */
export function assertReadable(
  status: FileStatus | undefined,
  maxFileSizeMB: number,
): asserts status is FileStatus {
  if (!status) throw new Error(CAUSE_BY_CODE.get('ENOENT'));
  if (status.kind === 'directory') throw new Error('it is a folder');
  if (status.kind === 'other') throw new Error('it is a named pipe, socket or device');
  if (status.size > maxFileSizeMB * MEGABYTE) {
    const size = Math.ceil((status.size / MEGABYTE) * 100) / 100;
    throw new Error(
      `it is too large (${size} MB, where "maxFileSizeMB" in importscope.json allows ${maxFileSizeMB})`,
    );
  }
}
