import { globMatcher } from '../settings/globs';

/** A comma, unless it stands between braces. */
const SEPARATOR = /,(?![^{]*\})/;

/** Reads the filter box as VS Code reads "files to include": a pattern matches at any depth. */
export function fileFilter(typed: string): (id: string) => boolean {
  const patterns = typed
    .split(SEPARATOR)
    .map((pattern) => pattern.trim())
    .filter((pattern) => pattern !== '' && pattern !== '!');
  if (patterns.length === 0) return () => true;
  // The typed form stays as well, since only a plain one takes `[id]` for a name.
  return globMatcher(patterns.flatMap((pattern) => [pattern, atAnyDepth(pattern)]));
}

function atAnyDepth(pattern: string): string {
  return /^!?(?:\.?\/|\*\*)/.test(pattern) ? pattern : pattern.replace(/^!?/, '$&**/');
}
