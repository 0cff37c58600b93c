import { globMatcher } from '../settings/globs';

/** A comma, unless it stands between braces. */
const SEPARATOR = /,(?![^{]*\})/;

/**
 * Reads the filter box as VS Code reads "files to include": a pattern matches at any depth, and
 * takes in all below a folder that it matches.
 */
export function fileFilter(typed: string): (id: string) => boolean {
  const patterns = typed.split(SEPARATOR).map((pattern) => pattern.trim());
  const wanted = patterns.filter((pattern) => pattern !== '' && !pattern.startsWith('!'));
  const unwanted = patterns.filter((pattern) => /^!./.test(pattern)).map((text) => text.slice(1));
  const isWanted = wanted.length > 0 ? globMatcher(wanted.flatMap(widen)) : () => true;
  const isUnwanted = unwanted.length > 0 ? globMatcher(unwanted.flatMap(widen)) : () => false;
  return (id) => isWanted(id) && !isUnwanted(id);
}

function widen(pattern: string): string[] {
  const trimmed = pattern.replace(/\/$/, '');
  const anchored = /^\.?\//.test(trimmed) ? trimmed.replace(/^\.?\//, '') : `**/${trimmed}`;
  return [anchored, `${anchored}/**`];
}
