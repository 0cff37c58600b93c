import { isUtf8 } from 'node:buffer';
import type { Content } from './host';

const SAMPLE_BYTES = 2048;
const MOST_CONTROL_SHARE = 0.1;

/** The text without its byte-order mark: UTF-8, UTF-16 with a mark, else Latin-1. Throws on binary. */
export function decode(content: Content): string {
  const text = typeof content === 'string' ? content : decodeBytes(content);
  return text.startsWith('\uFEFF') ? text.slice(1) : text;
}

function decodeBytes(content: Uint8Array): string {
  const bytes = Buffer.isBuffer(content) ? content : Buffer.from(content);
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return bytes.toString('utf16le');
  if (bytes[0] === 0xfe && bytes[1] === 0xff) {
    const wholeUnits = bytes.subarray(0, bytes.length - (bytes.length % 2));
    return Buffer.from(wholeUnits).swap16().toString('utf16le');
  }

  const isValid = isUtf8(bytes);
  // Real sources hold the odd NUL in a string, so that alone does not make a file binary.
  const isBinary = bytes.includes(0) && (!isValid || controlShare(bytes) > MOST_CONTROL_SHARE);
  if (isBinary) throw new Error('it holds binary data, or UTF-16 with no byte-order mark');

  const hasUtf8Mark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  return bytes.toString(isValid || hasUtf8Mark || isMostlyUtf8(bytes) ? 'utf8' : 'latin1');
}

/** A stray byte must not garble the rest. Latin-1 almost never forms a valid sequence by chance. */
function isMostlyUtf8(bytes: Buffer): boolean {
  const beyondAscii = bytes.toString('utf8').replace(/[^\u0080-\uffff]+/g, '');
  return 2 * beyondAscii.replaceAll('\uFFFD', '').length >= beyondAscii.length;
}

function controlShare(bytes: Uint8Array): number {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const controls = sample.filter((byte) => byte < 9 || (byte > 13 && byte < 32));
  return controls.length / sample.length;
}
