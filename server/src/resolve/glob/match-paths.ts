import type { FileLookup } from '../../base/file-lookup';
import { childOf, join, relative } from '../../base/paths';
import { globMayRunAway } from '../../base/runaway';
import { loadPicomatch } from '../libraries';
import { withTimeLimit } from '../time-limit';

type Kind = 'file' | 'directory';

/** Other spellings under which a path may match, such as without its extension. */
type Spellings = (path: string) => readonly string[];

// Parentheses alone are no wildcard: routers use them in the names of folders.
const WILDCARD = /[*?[{]|[!+@]\(/;

/** What the patterns match, sorted. They are relative to `directory`, and `!` excludes. */
export function matchPaths(
  files: FileLookup,
  directory: string,
  patterns: readonly string[],
  kind: Kind,
  spellingsOf: Spellings = (path) => [path],
): string[] {
  const exclusions = patterns
    .filter((pattern) => pattern.startsWith('!'))
    .map((pattern) => exclusionOf(directory, pattern.slice(1)));
  const found = new Set<string>();
  for (const pattern of patterns.filter((it) => !it.startsWith('!'))) {
    const { base, glob } = split(directory, pattern);
    const matches = matcherOf(glob);
    const candidates = glob === '' ? [base] : pathsBelow(files, base, glob);
    for (const path of candidates) {
      if (files.kindOf(path) !== kind || exclusions.some((excludes) => excludes(path))) continue;
      if (spellingsOf(path).some((spelling) => matches(relative(base, spelling)))) found.add(path);
    }
  }
  return [...found].sort();
}

/** Keeps the folder out of the glob, since its name may hold brackets. */
function split(directory: string, pattern: string): { base: string; glob: string } {
  const start = pattern.startsWith(`${directory}/`) ? directory.length + 1 : 0;
  const segments = pattern.slice(start).replace(/\/$/, '').split('/');
  const first = segments.findIndex((segment) => WILDCARD.test(segment));
  const fixed = first < 0 ? segments.length : first;
  return {
    base: join(directory, segments.slice(0, fixed).join('/')),
    glob: segments.slice(fixed).join('/'),
  };
}

function matcherOf(glob: string): (path: string) => boolean {
  if (glob === '') return (path) => path === '';
  if (glob === '*') return (path) => path !== '' && !path.includes('/');
  try {
    const matches = loadPicomatch()(glob);
    return globMayRunAway(glob) || /[*+]\(/.test(glob) ? withTimeLimit(matches) : matches;
  } catch {
    // A pattern that is too long to compile matches nothing.
    return () => false;
  }
}

function exclusionOf(directory: string, pattern: string): (path: string) => boolean {
  const { base, glob } = split(directory, pattern);
  const matches = matcherOf(glob);
  // `**/a` excludes wherever the other patterns lead, also above the folder.
  const anywhere = pattern.startsWith('**');
  return (path) => {
    const way = relative(base, path);
    return matches(anywhere ? way.replace(/^(?:\.\.\/)+/, '') : way);
  };
}

function pathsBelow(files: FileLookup, base: string, glob: string): string[] {
  const maxDepth = glob.includes('**') ? Infinity : glob.split('/').length;
  const entersHidden = /(?:^|\/)\./.test(glob);
  const paths: string[] = [];
  const folders = [{ path: base, depth: 1 }];
  const visited = new Set([files.realPath(base)]);
  for (const folder of folders) {
    for (const name of files.namesIn(folder.path)) {
      if (name === 'node_modules' || (name.startsWith('.') && !entersHidden)) continue;
      const path = childOf(folder.path, name);
      paths.push(path);
      if (folder.depth >= maxDepth || files.kindOf(path) !== 'directory') continue;
      const real = files.realPath(path);
      if (!visited.has(real)) folders.push({ path, depth: folder.depth + 1 });
      visited.add(real);
    }
  }
  return paths;
}
