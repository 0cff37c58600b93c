// The functions that configs use to spell paths, worked out on values instead of called.
import { dirname, fromNative, isAbsolute, normalize } from '../../base/paths';

const FILE_URL = 'file://';

type Known = (values: readonly unknown[]) => unknown;

export function urlOf(path: string): string {
  return FILE_URL + path;
}

export function pathOfUrl(url: string): string {
  return url.startsWith(FILE_URL) ? url.slice(FILE_URL.length) : url;
}

/** `new URL(path, base)`. */
export function newUrl([path, base]: readonly unknown[]): string | undefined {
  if (typeof path !== 'string' || typeof base !== 'string') return undefined;
  const folder = pathOfUrl(base).replace(/[^/]*$/, '');
  return urlOf(joinPaths([folder, /(?:^|\/)\.\.?$/.test(path) ? `${path}/` : path]));
}

/** A relative result starts with `.`, and is relative to the folder in which the tool runs. */
function resolvePaths(parts: readonly string[]): string {
  const start = parts.findLastIndex(isAbsolute);
  const path = normalize(parts.slice(Math.max(start, 0)).join('/'));
  return start < 0 && !path.startsWith('..') ? `./${path}`.replace(/\/$/, '') : path;
}

function joinPaths(parts: readonly string[]): string {
  const joined = parts.filter((part) => part !== '').join('/');
  const path = normalize(joined.replace(/(?<=.)\/\/+/g, '/'));
  const whole = joined.startsWith('.') && !path.startsWith('..') ? `./${path}` : path;
  return joined.endsWith('/') && !whole.endsWith('/') ? `${whole}/` : whole;
}

function onStrings(work: (...strings: string[]) => unknown): Known {
  return (values) =>
    values.every((value) => typeof value === 'string') ? work(...values) : undefined;
}

const first: Known = ([value]) => value;
const isRecord = (value: unknown): value is object => typeof value === 'object' && value !== null;

const KNOWN = new Map<string, Known>([
  ['resolve', onStrings((...parts) => resolvePaths(parts.map(pathOfUrl)))],
  ['join', onStrings((...parts) => joinPaths(parts))],
  ['dirname', onStrings((path = '') => dirname(normalize(pathOfUrl(path))))],
  ['fileURLToPath', onStrings((url = '') => pathOfUrl(url))],
  ['pathToFileURL', onStrings((path = '') => urlOf(fromNative(path)))],
  ['cwd', () => '.'],
  ['normalize', first],
  ['normalizePath', first],
  ['realpathSync', first],
  ['freeze', first],
  ['defineConfig', first],
  ['String', first],
  ['assign', (values) => Object.assign({}, ...values.filter(isRecord)) as unknown],
  ['keys', ([value]) => (isRecord(value) ? Object.keys(value) : undefined)],
  ['entries', ([value]) => (isRecord(value) ? Object.entries(value) : undefined)],
  [
    'fromEntries',
    ([list]) =>
      Array.isArray(list) && list.every(Array.isArray)
        ? Object.fromEntries(list as [string, unknown][])
        : undefined,
  ],
  // Nuxt's, which resolves from the file whose URL it is given.
  [
    'createResolver',
    onStrings((url = '') => ({
      resolve: onStrings((...parts) => resolvePaths([dirname(pathOfUrl(url)), ...parts])),
    })),
  ],
]);

/** By its last name, so that `resolve`, `path.resolve` and `path.posix.resolve` are one. */
export function callKnown(name: string, values: readonly unknown[]): unknown {
  return KNOWN.get(name)?.(values);
}

export function callMethod(
  target: string | readonly unknown[],
  name: string,
  values: readonly unknown[],
): unknown {
  const [first, second] = values;
  if (typeof target === 'string') {
    if (name === 'toString') return target;
    // Mostly used to turn backslashes into slashes, which these paths never have.
    const isReplace = name === 'replace' || name === 'replaceAll';
    if (!isReplace || typeof second !== 'string') return undefined;
    return typeof first === 'string' || first instanceof RegExp
      ? target.replace(first, second)
      : undefined;
  }
  if (name === 'concat') return target.concat(...values);
  if (name === 'filter') return target;
  if (typeof first !== 'function') return undefined;
  const call = first as Known;
  if (name === 'map') return target.map((item) => call([item]));
  if (name === 'flatMap') return target.flatMap((item) => call([item]));
  return name === 'reduce' ? target.reduce((sum, item) => call([sum, item]), second) : undefined;
}
