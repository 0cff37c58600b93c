import picomatch from 'picomatch';
import { globMayRunAway } from '../base/runaway';

type Matcher = (relativePath: string) => boolean;

const MAX_LENGTH = 1000;

/**
 * Matches paths that are relative to the root. A pattern that names a folder covers all below it,
 * and one that starts with `!` takes its matches out again. What `globFault` refuses never matches.
 */
export function globMatcher(patterns: readonly string[]): Matcher {
  const usable = patterns.filter((pattern) => globFault(pattern) === undefined);
  const wanted = usable.filter((pattern) => !pattern.startsWith('!')).map(compile);
  const unwanted = usable
    .filter((pattern) => pattern.startsWith('!'))
    .map((pattern) => compile(pattern.slice(1)));
  if (wanted.length === 0 && unwanted.length > 0) wanted.push(() => true);
  return (path) =>
    wanted.some((matches) => matches(path)) && !unwanted.some((matches) => matches(path));
}

/** Why a pattern cannot be used, as the end of a sentence. Undefined for a good one. */
export function globFault(pattern: string): string | undefined {
  if (pattern === '' || pattern === '!') return 'is empty';
  if (pattern.length > MAX_LENGTH) return `is longer than ${MAX_LENGTH} characters`;
  if (/[?*+@!]\(.*\)/.test(pattern.replace(/^!/, ''))) {
    return 'is an extended glob. Write {a,b} for a choice, and a leading ! to leave files out';
  }
  if (globMayRunAway(pattern)) {
    return 'has too many wildcards to match quickly. Split it into simpler patterns';
  }
  return undefined;
}

function compile(pattern: string): Matcher {
  const glob = pattern.normalize().replace(/^\.?\/|\/$/g, '');
  if (glob === '' || glob === '.') return () => true;
  if (!/[*?[{\\]/.test(glob)) {
    return (path) => `${path.normalize()}/`.startsWith(`${glob}/`);
  }
  // picomatch hands these on to its regular expression, but `app/(shop)/+page.ts` is a plain name.
  const escaped = glob.replace(/(?<!\\)[()+|]/g, '\\$&');
  // A last name with a wildcard stands for files: `src/*` does not reach into `src/deep/`.
  const mayNameFolder = !/\*[^/]*$/.test(glob) || pattern.endsWith('/');
  const forms = mayNameFolder ? [escaped, `${escaped}/**`] : [escaped];
  const matches = picomatch(forms, { dot: true, noextglob: true, nonegate: true, windows: false });
  return (path) => matches(path.normalize());
}
