import type { Package } from '../packages';

const PLATFORMS = 'browser|node|web|webworker|native|electron|deno|ios|android';
const PLATFORM_PART = new RegExp(`/(?:${PLATFORMS})(?=/)|\\.(?:${PLATFORMS})(?=\\.)`, 'g');

/** `env/browser/a.ts` beside a used `env/node/a.ts`: the graph follows one build, of several. */
export function platformTwins(
  { modules, directory }: Package,
  reached: ReadonlySet<string>,
): string[] {
  const neutral = (path: string): string => path.slice(directory.length).replace(PLATFORM_PART, '');
  const paths = modules.map(({ path }) => path);
  const candidates = paths.filter(
    (path) => !reached.has(path) && directory + neutral(path) !== path,
  );
  if (candidates.length === 0) return [];
  const used = new Set(paths.filter((path) => reached.has(path)).map(neutral));
  return candidates.filter((path) => used.has(neutral(path)));
}
