import { once } from 'node:events';

const CHUNK_LENGTH = 64 * 1024;

/** Writes to stdout no faster than it is taken, so that a huge result is never held whole. */
export async function print(pieces: string | Iterable<string>): Promise<void> {
  let chunk = '';
  for (const piece of typeof pieces === 'string' ? [pieces] : pieces) {
    chunk += piece;
    if (chunk.length < CHUNK_LENGTH) continue;
    if (!process.stdout.write(chunk)) await once(process.stdout, 'drain');
    chunk = '';
  }
  await new Promise((resolve) => process.stdout.write(chunk, resolve));
}

/** Shows control characters as escapes, so that a name cannot drive the terminal or break a line. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, (control) => {
    return `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`;
  });
}
