import { nearest } from '../../base/nearest';
import { basename, childOf, dirname, extname, join } from '../../base/paths';
import type { Edge } from '../../graph/module';
import { DEPENDENCY_FIELDS } from '../../resolve/manifest';
import { packageNameOf } from '../../resolve/specifier';
import { languageOf } from '../../syntax/language';
import { filesByStem, stemOf } from '../entries/source-lookup';
import type { Analysis } from '../rule';

/** A huge folder with many broken imports would take quadratic time, for guesses of little worth. */
const MAX_NAMES_TO_COMPARE = 1000;

/** What an unresolved specifier was most likely meant to be. Only one that resolves is offered. */
export function nearestSpecifier(edge: Edge, analysis: Analysis): string | undefined {
  const [, path = '', query = ''] = /^([^?]*)(.*)$/s.exec(edge.fact.specifier) ?? [];
  for (const guess of guessesFor(path, edge, analysis)) {
    if (guess === undefined || guess === path) continue;
    const fact = { ...edge.fact, specifier: guess + query };
    const resolution = analysis.resolver.resolve(edge.from, fact);
    if (resolution.kind === 'package') return fact.specifier;
    if (resolution.kind === 'file' && resolution.path !== edge.from) {
      return resolution.correctedSpecifier ?? fact.specifier;
    }
  }
  return undefined;
}

function* guessesFor(path: string, edge: Edge, analysis: Analysis): Generator<string | undefined> {
  if (path.startsWith('.')) {
    yield respelt(path, dirname(edge.from), analysis);
    yield `${path.replace(/\/$/, '')}/index.js`;
  } else {
    yield nearestPackage(path, edge, analysis);
    yield respeltBehindAlias(path, edge, analysis);
    yield path.startsWith('/') ? `.${path}` : `./${path}`;
  }
  if (packageNameOf(path) !== path) yield movedFile(path, edge, analysis);
}

/** Walks the path from `start`, and takes the nearest name wherever one is not on the disk. */
function respelt(path: string, start: string, { files }: Analysis): string | undefined {
  const segments = path.split('/');
  const last = segments.pop() ?? '';
  let directory = start;
  const mended: string[] = [];
  for (const segment of segments) {
    const exists = files.kindOf(join(directory, segment)) === 'directory';
    const name = exists ? segment : nearest(segment, files.namesIn(directory));
    if (name === undefined) return undefined;
    mended.push(name);
    directory = join(directory, name);
  }
  const names = files.namesIn(directory);
  if (names.length > MAX_NAMES_TO_COMPARE) return undefined;
  const extension = languageOf(last) ? extname(last) : '';
  const stem = last.slice(0, last.length - extension.length);
  const stems = names.map(stemOf);
  const name = stems.includes(stem) ? stem : nearest(stem, stems);
  if (name === undefined) return undefined;
  const isRightName = name === stem && mended.join('/') === segments.join('/');
  if (!isRightName) return [...mended, name + extension].join('/');
  // Only the extension can be wrong, then.
  const file = names.find((each) => stemOf(each) === stem && each !== stem);
  return file && [...mended, stem + extname(file).replace(/ts(x?)$/, 'js$1')].join('/');
}

/** Learns the alias's folder from a working import in the workspace that starts the same way. */
function respeltBehindAlias(path: string, edge: Edge, analysis: Analysis): string | undefined {
  const slash = path.indexOf('/');
  if (slash < 0) return undefined;
  const prefix = path.slice(0, slash + 1);
  const rest = path.slice(slash + 1);
  const manifest = analysis.resolver.manifestOf(edge.from);
  const base = manifest?.directory ?? analysis.graph.root;
  for (const folder of [childOf(base, 'src'), base, join(base, 'src/lib'), childOf(base, 'app')]) {
    const guess = respelt(rest, folder, analysis);
    if (guess) return prefix + guess;
  }
  return undefined;
}

function nearestPackage(path: string, edge: Edge, { resolver }: Analysis): string | undefined {
  const name = packageNameOf(path);
  const declared = resolver.manifestOf(edge.from)?.declared;
  if (name === undefined || !declared) return undefined;
  const names = DEPENDENCY_FIELDS.flatMap((field) => [...declared[field].keys()]);
  const guess = names.includes(name) ? undefined : nearest(name, names);
  return guess && guess + path.slice(name.length);
}

/** The one source file of that name elsewhere in the workspace. */
function movedFile(path: string, edge: Edge, analysis: Analysis): string | undefined {
  const namesakes = analysis.derived(filesByStem).get(stemOf(basename(path))) ?? [];
  const [only, another] = namesakes.slice(0, 3).filter((file) => file !== edge.from);
  if (only === undefined || another !== undefined) return undefined;
  const { resolver } = analysis;
  if (resolver.manifestOf(only) !== resolver.manifestOf(edge.from)) return undefined;
  // `nativewind/types` is a package that is missing, and not some `types.ts` that has moved.
  const name = packageNameOf(path);
  if (name !== undefined && !only.includes(`/${basename(name)}/`)) return undefined;
  return resolver.specifierFor(edge.from, only, edge);
}
