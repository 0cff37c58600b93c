// The source files that a `package.json` offers to other packages.
import { basename, childOf, extname, join, relative } from '../../base/paths';
import { objectOf, type JsonObject } from '../../resolve/json';
import type { Manifest } from '../../resolve/manifest';
import { isDeclarationFile, languageOf } from '../../syntax/language';
import type { Package } from '../packages';
import type { Analysis } from '../rule';
import type { Entry } from './roles';
import { sourceAt, sourceBehind, stemOf } from './source-lookup';

const FIELDS = `exports main module bin browser source types typings typesVersions svelte
  react-native unpkg jsdelivr jsnext:main es2015 esnext`.split(/\s+/);
const SOURCE_FOLDERS = ['src', 'source', 'lib', 'src/lib', '.'];

export interface Offer {
  readonly files: Map<string, Entry>;
  /** Some target is the output of a build. */
  isBuilt: boolean;
  /** A target that runs, and whose source could not be found. */
  unmapped: string | undefined;
}

export function offerOf(owner: Package, analysis: Analysis): Offer {
  const offer: Offer = { files: new Map(), isBuilt: false, unmapped: undefined };
  const seen = new Set<string>();
  for (const manifest of manifestsIn(owner, analysis)) {
    for (const [field, target] of targetsOf(manifest.json)) {
      // An old form of `exports` offers a whole folder by a closing slash.
      const isFolder = field === 'exports' && target.endsWith('/');
      const path = join(manifest.directory, `./${target}${isFolder ? '*' : ''}`);
      if (seen.has(path)) continue;
      seen.add(path);
      const sources = path.includes('*')
        ? sourcesOfPattern(path, owner, analysis)
        : sourcesOfFile(path, owner, analysis);
      const entry: Entry = { role: 'public', reason: `"${field}" in package.json` };
      const isGuess = path.includes('*') || field === 'imports';
      for (const source of sources) {
        const known = offer.files.get(source);
        if (known && !known.byPattern) continue;
        offer.files.set(source, isGuess ? { ...entry, byPattern: true } : entry);
      }
      if (isDeclarationFile(path) || path.includes('*')) continue;
      offer.isBuilt ||= !sources.some((source) => stemOf(source) === stemOf(path));
      if (sources.length === 0 && manifest === owner.manifest) offer.unmapped ??= target;
    }
  }
  return offer;
}

/** Its own manifest, and those in its folders that are no packages themselves. */
function manifestsIn(owner: Package, { resolver }: Analysis): Set<Manifest> {
  const inner = owner.otherFiles
    .filter((path) => basename(path) === 'package.json')
    .map((path) => resolver.manifestOf(path));
  return new Set([owner.manifest, ...inner].filter((manifest) => manifest !== undefined));
}

function* targetsOf(json: JsonObject): Generator<[field: string, target: string]> {
  for (const fields of [json, objectOf(json.publishConfig)]) {
    for (const field of FIELDS) {
      for (const target of stringsWithin(fields[field])) {
        if (mayBeCode(target) && target !== '*') yield [field, target];
      }
    }
  }
  // The graph follows one branch of a condition, and the others run elsewhere.
  for (const branches of Object.values(objectOf(json.imports))) {
    if (typeof branches === 'string') continue;
    for (const target of stringsWithin(branches)) {
      if (target.startsWith('./') && !target.includes('*')) yield ['imports', target];
    }
  }
}

function mayBeCode(target: string): boolean {
  return extname(target) === '' || languageOf(target) !== undefined;
}

function* stringsWithin(value: unknown): Generator<string> {
  const pending = [value];
  for (const each of pending) {
    if (typeof each === 'string') yield each;
    else if (typeof each === 'object' && each !== null) {
      for (const inner of Object.values(each)) pending.push(inner);
    }
  }
}

function sourcesOfFile(path: string, owner: Package, analysis: Analysis): string[] {
  const found = new Set([sourceBehind(path, analysis), sourceAt(path, analysis)]);
  found.delete(undefined);
  if (found.size === 0) {
    const guesses = placesOfSource(path, owner).map((place) => sourceAt(place, analysis));
    found.add(guesses.find((guess) => guess !== undefined));
  }
  return [...found].filter((source) => source !== undefined);
}

function sourcesOfPattern(pattern: string, owner: Package, analysis: Analysis): string[] {
  for (const place of [pattern, ...placesOfSource(pattern, owner)]) {
    const [before = '', ...rest] = stemOf(place).split('*');
    const after = rest.at(-1) ?? '';
    const matches = owner.modules
      .map(({ path }) => path)
      .filter((path) => path.startsWith(before) && stemOf(path).endsWith(after));
    if (matches.length === 0) continue;
    // Built output that is checked in matches too, and must not hide its source.
    const [sample = ''] = matches;
    const isOutput = (sourceBehind(sample, analysis) ?? sample) !== sample;
    const sources = isOutput ? matches.flatMap((path) => sourceBehind(path, analysis) ?? []) : [];
    return [...matches, ...sources];
  }
  return [];
}

/** Where the source of `dist/esm/a.js` may be: `src/esm/a.js`, then `src/a.js`, and so on. */
function placesOfSource(built: string, { directory }: Package): string[] {
  const segments = relative(directory, built).split('/');
  const tails = [1, 2, 3]
    .filter((skipped) => skipped < segments.length)
    .map((skipped) => segments.slice(skipped).join('/'));
  return tails.flatMap((tail) =>
    SOURCE_FOLDERS.map((folder) => join(directory, childOf(folder, tail))),
  );
}
