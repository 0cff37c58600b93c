// The last look before a file is called unused: does a file beside it spell its path in a string?
import { getOrCreate, groupBy } from '../../base/collections';
import { basename, dirname } from '../../base/paths';
import type { ModuleFacts } from '../../syntax/facts';
import { stemOf } from '../entries/source-lookup';
import { stringsIn } from '../naming/words';
import type { Package } from '../packages';
import type { Analysis } from '../rule';

const stemsByFacts = new WeakMap<ModuleFacts, readonly string[]>();

/** Workers and the like are started by their paths, and mostly from their own folder. */
export function filesNamedByNeighbours(
  { modules, otherFiles, directory }: Package,
  reached: ReadonlySet<string>,
  analysis: Analysis,
): string[] {
  const paths = modules.map(({ path }) => path);
  const unreached = groupBy(
    paths.filter((path) => !reached.has(path)),
    dirname,
  );
  if (unreached.size === 0) return [];
  // Configs at the top of a package are read elsewhere, with more care.
  const configs = otherFiles.filter(
    (path) => path.endsWith('.json') && dirname(path) !== directory,
  );
  const neighbours = groupBy([...paths.filter((path) => reached.has(path)), ...configs], dirname);
  return [...unreached].flatMap(([folder, candidates]) => {
    const beside = neighbours.get(folder) ?? [];
    // Tools differ on which of `a.js` and `a.ts` answers `./a`, so the twin of a used file counts.
    const twins = beside.filter(isScript).map((path) => stemOf(basename(path)));
    const named = new Set(beside.flatMap((path) => stemsNamedIn(path, analysis)));
    const stems = new Set([...twins, ...named]);
    return candidates.filter((path) =>
      (isScript(path) ? stems : named).has(stemOf(basename(path))),
    );
  });
}

function isScript(path: string): boolean {
  return /\.[jt]sx?$/.test(path);
}

function stemsNamedIn(path: string, analysis: Analysis): readonly string[] {
  const module = analysis.graph.get(path);
  if (!module) return stemsOfPaths(stringsIn(analysis.files.readText(path) ?? ''));
  return getOrCreate(stemsByFacts, module.facts, ({ imports }) => {
    const imported = new Set(imports.map(({ specifier }) => specifier));
    const strings = stringsIn(analysis.sourceTextOf(module) ?? '');
    return stemsOfPaths(strings.filter((string) => !imported.has(string)));
  });
}

/** A route such as `/about` is no file's path, so one with no extension must say where it starts. */
function stemsOfPaths(strings: readonly string[]): string[] {
  return strings
    .filter((string) => /\.[cm]?[jt]sx?$|^\.\/|\bsrc\//.test(string) && !/\s/.test(string))
    .map((string) => stemOf(basename(string)));
}
