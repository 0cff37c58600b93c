// Inside the engine a path is absolute and uses `/`: `/home/a.ts`, `c:/a.ts` or `//host/share/a.ts`.
// These helpers need no Node API, so that Windows paths are testable anywhere and run in a browser.

const ROOT = /^(?:[a-z]:\/|\/\/[^/]+\/|\/)/i;
const NEEDS_CLEANING = /(?:^|\/)\.\.?(?:\/|$)|.\/\/|.\/$/;

export function isAbsolute(path: string): boolean {
  return ROOT.test(path);
}

/** Converts a path as the system spells it. A backslash separates only in a Windows path. */
export function fromNative(path: string): string {
  if (!/^(?:[a-z]:|\\\\)/i.test(path)) return normalize(path);
  const slashed = path.replaceAll('\\', '/');
  return normalize(slashed.replace(/^[A-Z]:/, (drive) => drive.toLowerCase()));
}

/** Removes `.`, `..`, doubled and trailing slashes. */
export function normalize(path: string): string {
  if (!NEEDS_CLEANING.test(path)) return path;
  const root = ROOT.exec(path)?.[0] ?? '';
  const segments: string[] = [];
  for (const segment of path.slice(root.length).split('/')) {
    if (segment === '' || segment === '.') continue;
    if (segment !== '..') segments.push(segment);
    else if (segments.length > 0 && segments.at(-1) !== '..') segments.pop();
    else if (root === '') segments.push(segment);
  }
  return root + segments.join('/');
}

/** A direct child's path. Cheaper than `join`, as a name needs no cleaning. */
export function childOf(directory: string, name: string): string {
  return directory.endsWith('/') ? directory + name : `${directory}/${name}`;
}

/** Resolves `path` against `directory`, which must be clean. An absolute `path` wins. */
export function join(directory: string, path: string): string {
  if (isAbsolute(path)) return normalize(path);
  // Nearly every specifier is some `../` and then plain names, which need no splitting.
  let base = directory;
  let start = path.startsWith('./') ? 2 : 0;
  for (; path.startsWith('../', start) && isAbsolute(base); start += 3) base = dirname(base);
  const rest = path.slice(start);
  if (rest === '') return base;
  return NEEDS_CLEANING.test(rest) || rest.startsWith('/')
    ? normalize(`${childOf(base, '.')}/${rest}`)
    : childOf(base, rest);
}

/** The parent folder. A file system's root is its own parent, and a bare name's parent is ''. */
export function dirname(path: string): string {
  const slash = path.lastIndexOf('/');
  if (slash < 0) return '';
  const isUnderRoot =
    slash === 0 ||
    (slash === 2 && path[1] === ':') ||
    (path.startsWith('//') && path.indexOf('/', 2) === slash);
  return path.slice(0, isUnderRoot ? slash + 1 : slash);
}

export function basename(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** The last extension with its dot, or ''. A leading dot starts a name, not an extension. */
export function extname(path: string): string {
  const dot = path.lastIndexOf('.');
  return dot > path.lastIndexOf('/') + 1 ? path.slice(dot) : '';
}

/** Whether `path` is `directory` or lies below it. */
export function isInside(directory: string, path: string): boolean {
  if (!path.startsWith(directory)) return false;
  const rest = path[directory.length];
  return rest === undefined || rest === '/' || directory.endsWith('/');
}

/** The way from `directory` to `path`: '' for itself, and `path` whole on another drive. */
export function relative(directory: string, path: string): string {
  let base = directory;
  let climb = '';
  while (!isInside(base, path)) {
    const parent = dirname(base);
    if (parent === base) return path;
    base = parent;
    climb += '../';
  }
  const rest = path.slice(base.endsWith('/') ? base.length : base.length + 1);
  return rest === '' ? climb.slice(0, -1) : climb + rest;
}

/** `directory` and each folder above it, nearest first. */
export function* ancestors(directory: string): Generator<string> {
  for (let current = directory; ; current = dirname(current)) {
    yield current;
    if (dirname(current) === current) return;
  }
}

export function isInNodeModules(path: string): boolean {
  return path.includes('/node_modules/');
}
