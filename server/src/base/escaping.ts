const ESCAPES = new Map([
  ['\n', '\\n'],
  ['\r', '\\r'],
  ['\u2028', '\\u2028'],
  ['\u2029', '\\u2029'],
]);

/** Spells `text` for the inside of a JavaScript string that is written with `quote`. */
export function escapeFor(quote: string, text: string): string {
  const escaped = text
    .replace(/[\\\r\n\u2028\u2029]/g, (character) => ESCAPES.get(character) ?? '\\\\')
    .replaceAll(quote, `\\${quote}`);
  return quote === '`' ? escaped.replaceAll('${', '\\${') : escaped;
}
