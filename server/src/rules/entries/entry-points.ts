// The files that run although nothing imports them.
import { childOf, relative } from '../../base/paths';
import type { Module } from '../../graph/module';
import { globMatcher } from '../../settings/globs';
import { lasting } from '../lasting';
import { namingsOf } from '../naming/namings';
import { packagesOf, type Package } from '../packages';
import type { Analysis } from '../rule';
import { frameworkEntriesOf } from './framework-entries';
import { offerOf } from './manifest-entries';
import { filesNamedBy } from './named-files';
import { roleByPath, type Entry } from './roles';
import { sourceAt } from './source-lookup';

interface EntryPoints {
  readonly files: ReadonlyMap<string, Entry>;
  /** The packages that offer the output of a build rather than their sources. */
  readonly built: ReadonlySet<Package>;
}

/** What Node, npm and most bundlers start from when nothing says otherwise. */
const USUAL_ENTRIES = ['index', 'src/index', 'src/main'];

export function entryPointsOf(analysis: Analysis): EntryPoints {
  return lasting(analysis, findEntryPoints);
}

function findEntryPoints(analysis: Analysis): EntryPoints {
  const files = new Map<string, Entry>();
  const built = new Set<Package>();
  /** The first word on a file stands, so the surest sources come first. */
  function add(path: string | undefined, entry: Entry | undefined): void {
    if (path !== undefined && entry && !files.has(path)) files.set(path, entry);
  }

  if (analysis.onlyEntries) {
    for (const path of analysis.onlyEntries)
      add(path, { role: 'app', reason: 'named as an entry' });
    return { files, built };
  }

  const packages = packagesOf(analysis).all;
  const isListed = globMatcher(analysis.settings.entries);
  for (const owner of packages) {
    const offer = offerOf(owner, analysis);
    if (offer.isBuilt) built.add(owner);
    for (const [path, entry] of offer.files) {
      // A pattern such as `./*` also matches the tests and configs beside the code.
      const own = roleByPath(relative(owner.directory, path));
      const isBystander = entry.byPattern && (own?.role === 'test' || own?.role === 'config');
      add(path, isBystander ? own : entry);
    }
    for (const { path } of analysis.settings.entries.length > 0 ? owner.modules : []) {
      if (!isListed(analysis.graph.idOf(path))) continue;
      add(path, { role: 'app', reason: '"entries" in importscope.json' });
    }
    for (const [path, framework] of frameworkEntriesOf(owner)) {
      const own = roleByPath(relative(owner.directory, path));
      add(
        path,
        own?.role === 'test'
          ? own
          : { role: 'app', reason: `loaded by ${framework}`, byConvention: true },
      );
    }
    for (const module of owner.modules) add(module.path, entryByNature(module, owner));
    for (const path of usualEntriesOf(owner, analysis)) {
      const isOffered = offer.unmapped !== undefined || isDefaultMain(path, owner);
      if (isOffered) add(path, { role: 'public', reason: 'the main file of its package' });
    }
  }

  const namings = packages.flatMap((owner) =>
    namingsOf(owner, analysis).map((naming) => ({ naming, owner })),
  );
  for (const isApp of [true, false]) {
    for (const { naming, owner } of namings) {
      const { role, place, file, kind } = naming;
      if (!role || (role === 'app') !== isApp) continue;
      const isStarted = kind === 'command' || kind === 'page';
      const entry: Entry = {
        role,
        reason: `named by ${place}`,
        ...(!isStarted && { byPattern: true }),
      };
      for (const path of filesNamedBy(naming, owner, analysis)) {
        if (path !== file) add(path, entry);
      }
    }
    for (const path of isApp ? packages.flatMap((owner) => usualEntriesOf(owner, analysis)) : []) {
      add(path, { role: 'app', reason: 'a usual name for an entry point' });
    }
  }
  return { files, built };
}

function entryByNature({ path, facts }: Module, owner: Package): Entry | undefined {
  const byPath = roleByPath(relative(owner.directory, path));
  if (byPath) return byPath;
  if (facts.hasShebang) return { role: 'script', reason: 'starts with #!' };
  const declares = facts.declaresGlobals || facts.declaredModules.length > 0;
  return declares ? { role: 'types', reason: 'declares global types' } : undefined;
}

function usualEntriesOf({ directory, manifest }: Package, analysis: Analysis): string[] {
  if (!manifest) return [];
  return USUAL_ENTRIES.flatMap(
    (name) => sourceAt(childOf(directory, `${name}.js`), analysis) ?? [],
  );
}

function isDefaultMain(path: string, { directory, manifest }: Package): boolean {
  const { main, exports } = manifest?.json ?? {};
  return main === undefined && exports === undefined && path === childOf(directory, 'index.js');
}
