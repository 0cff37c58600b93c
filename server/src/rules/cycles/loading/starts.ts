// The files from which loading can start, by how sure it is that nothing has loaded before them.
import { compareText } from '../../../base/collections';
import { relative } from '../../../base/paths';
import { isLazy } from '../../../graph/module';
import { entryPointsOf } from '../../entries/entry-points';
import { type Entry, isFixture, isTypeTest } from '../../entries/roles';
import type { Analysis } from '../../rule';

interface Starts {
  /** A manifest, a page, a script or a setting loads these first. */
  readonly first: readonly string[];
  /** A framework, an `import()` or a deep import loads these, perhaps after other code. */
  readonly later: readonly string[];
  /** Mere guesses; and tests, examples and configs, whose runners may load other files first. */
  readonly tooling: readonly string[];
}

/** Only those among `files`. Each list is sorted, shallow paths first. */
export function startsAmong(files: Iterable<string>, analysis: Analysis): Starts {
  const { graph } = analysis;
  const entries = entryPointsOf(analysis).files;
  const starts: Record<keyof Starts, string[]> = { first: [], later: [], tooling: [] };
  for (const path of files) {
    const entry = entries.get(path);
    // A test's input may crash on purpose.
    if (entry?.role === 'test' && isFixture(graph.idOf(path))) continue;
    if (isTypeTest(graph.idOf(path))) continue;
    const importers = graph.edgesTo(path);
    const isImported = importers.size > 0;
    const rank = entry
      ? rankOf(entry, isImported)
      : !isImported && looksLikeStart(path, analysis) && 'tooling';
    if (rank) starts[rank].push(path);
    if (rank === 'first') continue;

    const lazyImporters = [...importers].filter(isLazy).map(({ from }) => entries.get(from)?.role);
    if (lazyImporters.length === 0) continue;
    const isForTests = lazyImporters.every((role) => role === 'test');
    starts[isForTests ? 'tooling' : 'later'].push(path);
  }
  for (const paths of Object.values(starts)) paths.sort(compareStarts);
  return starts;
}

function rankOf(entry: Entry, isImported: boolean): keyof Starts | undefined {
  if (entry.role === 'types') return undefined;
  if (entry.byPattern || entry.byConvention) return 'later';
  if (entry.role === 'public' || entry.role === 'app') return 'first';
  // A folder of scripts also holds their helpers.
  return entry.role === 'script' && !isImported ? 'first' : 'tooling';
}

/** For a project that names no entry point, such as a folder with no `package.json`. */
function looksLikeStart(path: string, { graph, resolver }: Analysis): boolean {
  const folder = resolver.manifestOf(path)?.directory;
  const name = folder === undefined ? graph.idOf(path) : relative(folder, path);
  return /^(?:src\/)?(?:index|main)\.\w+$/.test(name);
}

function compareStarts(a: string, b: string): number {
  return a.split('/').length - b.split('/').length || compareText(a, b);
}
