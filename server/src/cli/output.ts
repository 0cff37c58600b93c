import { fstatSync, writeSync } from 'node:fs';
import { codeOf } from '../workspace/host';

const STDOUT = 1;
const STDERR = 2;
const CHUNK_LENGTH = 64 * 1024;

/** Asks the system first, because making Node's stream for a pipe costs a short run 10 ms or more. */
export function isTerminal(name: 'stdout' | 'stderr'): boolean {
  try {
    return (
      fstatSync(name === 'stdout' ? STDOUT : STDERR).isCharacterDevice() && process[name].isTTY
    );
  } catch {
    return false;
  }
}

/** Writes to stdout no faster than it is taken, so that a huge result is never held whole. */
export async function print(pieces: string | Iterable<string>): Promise<void> {
  const write = isTerminal('stdout') ? writeToStream : writeDirectly;
  let chunk = '';
  for (const piece of typeof pieces === 'string' ? [pieces] : pieces) {
    chunk += piece;
    if (chunk.length < CHUNK_LENGTH) continue;
    await write(Buffer.from(chunk)).catch(endOnWriteFailure);
    chunk = '';
  }
  await write(Buffer.from(chunk)).catch(endOnWriteFailure);
}

async function writeDirectly(bytes: Buffer): Promise<void> {
  let written = 0;
  try {
    while (written < bytes.length) written += writeSync(STDOUT, bytes, written);
  } catch (error) {
    // A full pipe that does not block needs the stream, which can wait for it.
    if (codeOf(error) !== 'EAGAIN') throw error;
    await writeToStream(bytes.subarray(written));
  }
}

function writeToStream(bytes: Buffer): Promise<void> {
  return new Promise((resolve, reject) => {
    process.stdout.once('error', reject);
    process.stdout.write(bytes, (error) => {
      if (error) return;
      process.stdout.off('error', reject);
      resolve();
    });
  });
}

function endOnWriteFailure(error: Error): never {
  // A reader that has seen enough, such as `head`, is no failure.
  if (codeOf(error) === 'EPIPE' || codeOf(error) === 'EOF') process.exit();
  process.stderr.write(`importscope: Cannot write the output: ${error.message}\n`);
  process.exit(2);
}

/** Shows control characters as escapes, so that a name cannot drive the terminal or break a line. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, (control) => {
    return `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`;
  });
}
