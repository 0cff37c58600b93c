// The files that run although nothing imports them.
import { getOrCreate } from '../../base/collections';
import { childOf, dirname, join, relative } from '../../base/paths';
import type { Module } from '../../graph/module';
import { stringOf } from '../../resolve/json';
import { globMatcher } from '../../settings/globs';
import type { Settings } from '../../settings/settings';
import { isDeclarationFile } from '../../syntax/language';
import { lasting } from '../lasting';
import { namingsOf, scriptsOf } from '../naming/namings';
import { declares, isPublished, packagesOf, type Package } from '../packages';
import type { Analysis } from '../rule';
import { frameworkEntriesOf } from './framework-entries';
import { offerOf, type Offer } from './manifest-entries';
import { filesNamedBy } from './named-files';
import { isTestFile, roleByPath, startsProduct, type Entry, type Role } from './roles';
import { sourceAt } from './source-lookup';

interface EntryPoints {
  readonly files: ReadonlyMap<string, Entry>;
  /** The packages that offer the output of a build rather than their sources. */
  readonly built: ReadonlySet<Package>;
  /** The published packages whose built entry leads to no source. */
  readonly untraced: ReadonlySet<Package>;
}

type Found = readonly [path: string, entry: Entry];

/** What Node, npm and most bundlers start from when nothing says otherwise. */
const USUAL_ENTRIES = ['index', 'src/index', 'src/main'];

const matchersBySettings = new WeakMap<Settings, (relativePath: string) => boolean>();

export function entryPointsOf(analysis: Analysis): EntryPoints {
  return lasting(analysis, findEntryPoints);
}

function findEntryPoints(analysis: Analysis): EntryPoints {
  const files = new Map<string, Entry>();
  const built = new Set<Package>();
  const untraced = new Set<Package>();
  /** The first word on a file stands, so the surest sources come first. */
  function add(found: Iterable<Found>): void {
    for (const [path, entry] of found) if (!files.has(path)) files.set(path, entry);
  }

  if (analysis.onlyEntries) {
    add(analysis.onlyEntries.map((path) => [path, { role: 'app', reason: 'named as an entry' }]));
    return { files, built, untraced };
  }

  const packages = packagesOf(analysis).all;
  for (const owner of packages) {
    const offer = offerOf(owner, analysis);
    if (offer.isBuilt) built.add(owner);
    const stated = [...offeredEntries(offer, owner, analysis), ...listedEntries(owner, analysis)];
    const isLibrary = owner.manifest?.json.types !== undefined && isPublished(owner.manifest);
    const hasCode = stated.some(([path]) => !isDeclarationFile(path));
    if (isLibrary && offer.unmapped !== undefined && !hasCode) untraced.add(owner);
    add(stated);
    add(conventionalEntries(owner));
  }
  for (const owner of packages) add(namedEntries(owner, analysis, (role) => role === 'app'));
  for (const owner of packages) add(guessedEntries(owner, files, analysis));
  for (const owner of packages) add(namedEntries(owner, analysis, (role) => role !== 'app'));
  for (const owner of packages) add(declaringEntries(owner));
  for (const [path, entry] of [...files]) {
    for (const source of sourcesLoadedAsOutput(path, analysis)) {
      if (entry.role === 'public') built.add(packagesOf(analysis).of(path));
      add([
        [
          source,
          { role: entry.role, reason: `loaded, once built, by ${analysis.graph.idOf(path)}` },
        ],
      ]);
    }
  }
  return { files, built, untraced };
}

/** `src/cli.ts`, for a `bin/tool.js` that only loads `../dist/cli.js`. */
function* sourcesLoadedAsOutput(path: string, { graph, resolver }: Analysis): Generator<string> {
  for (const { to, fact } of graph.get(path)?.edges ?? []) {
    if (!fact.specifier.startsWith('.') || (to !== undefined && graph.get(to)?.checked)) continue;
    const source = resolver.sourceOf(to ?? join(dirname(path), fact.specifier));
    if (source !== undefined && graph.get(source)?.checked) yield source;
  }
}

function* offeredEntries(offer: Offer, owner: Package, analysis: Analysis): Generator<Found> {
  for (const [path, entry] of offer.files) {
    // A pattern such as `./*` also matches the tests and tools beside the code.
    const own = entry.byPattern && roleByPath(relative(owner.directory, path));
    yield [path, own && own.role !== 'types' ? own : entry];
  }
  const { main, exports } = owner.manifest?.json ?? {};
  const defaultMain = (main ?? exports) === undefined && childOf(owner.directory, 'index.js');
  for (const path of usualFilesOf(owner, analysis)) {
    if (offer.unmapped === undefined && path !== defaultMain) continue;
    yield [path, { role: 'public', reason: 'the main file of its package' }];
  }
}

function listedEntries({ modules }: Package, { settings, graph }: Analysis): Found[] {
  if (settings.entries.length === 0) return [];
  const isListed = getOrCreate(matchersBySettings, settings, () => globMatcher(settings.entries));
  return modules
    .filter(({ path }) => isListed(graph.idOf(path)))
    .map(({ path }) => [path, { role: 'app', reason: '"entries" in importscope.json' }]);
}

function* conventionalEntries(owner: Package): Generator<Found> {
  for (const [path, framework] of frameworkEntriesOf(owner)) {
    if (isTestFile(relative(owner.directory, path))) continue;
    yield [path, { role: 'app', reason: `loaded by ${framework}`, byConvention: true }];
  }
  for (const module of owner.modules) {
    const entry = entryByNature(module, owner);
    if (entry) yield [module.path, entry];
  }
}

function entryByNature({ path, facts }: Module, owner: Package): Entry | undefined {
  const byPath = roleByPath(relative(owner.directory, path));
  if (byPath) return byPath;
  return facts.hasShebang ? { role: 'script', reason: 'starts with #!' } : undefined;
}

/** The weakest claim, since a product's main file may declare globals too. */
function declaringEntries({ modules }: Package): Found[] {
  return modules
    .filter(({ facts }) => facts.declaresGlobals || facts.declaredModules.length > 0)
    .map(({ path }) => [path, { role: 'types', reason: 'declares global types' }]);
}

function* namedEntries(
  owner: Package,
  analysis: Analysis,
  wants: (role: Role) => boolean,
): Generator<Found> {
  for (const naming of namingsOf(owner, analysis)) {
    const { role, place, file, kind } = naming;
    if (!role || !wants(role)) continue;
    const isStarted = kind === 'command' || kind === 'page';
    const entry: Entry = {
      role,
      reason: `named by ${place}`,
      ...(!isStarted && { byPattern: true }),
    };
    for (const path of filesNamedBy(naming, owner, analysis)) {
      if (path !== file) yield [path, entry];
    }
  }
}

function guessedEntries(
  owner: Package,
  known: ReadonlyMap<string, Entry>,
  analysis: Analysis,
): Found[] {
  const guesses = usualFilesOf(owner, analysis).filter(
    (path) => !isOutranked(path, owner, analysis),
  );
  // Beside another entry point, an index may be a mere barrel that never loads first.
  const isAlone =
    guesses.length === 1 && !owner.modules.some(({ path }) => startsProduct(known.get(path)));
  const entry: Entry = { role: 'app', reason: 'a usual name for an entry point' };
  return guesses.map((path) => [path, isAlone ? entry : { ...entry, byConvention: true }]);
}

/** With `main` on the file beside it and no build that could start here, a usual name says nothing. */
function isOutranked(guess: string, { directory, manifest }: Package, analysis: Analysis): boolean {
  const main = stringOf(manifest?.json.main);
  if (main === undefined || !manifest || declares(manifest, 'electron')) return false;
  const path = join(directory, main);
  const isBeside = dirname(path) === dirname(guess) && analysis.graph.get(path) !== undefined;
  return isBeside && !scriptsOf(manifest).some(({ name }) => name.startsWith('build'));
}

function usualFilesOf({ directory, manifest }: Package, analysis: Analysis): string[] {
  if (!manifest) return [];
  return USUAL_ENTRIES.flatMap(
    (name) => sourceAt(childOf(directory, `${name}.js`), analysis) ?? [],
  );
}
