// The ways into a package that has no `exports`.
import { join, relative } from '../../base/paths';
import { objectOf, stringsOf } from '../json';
import type { Manifest } from '../manifest';
import { bestMatch, fillPattern } from '../pattern';

const RUNTIME_FIELDS = ['main', 'module', 'browser', 'react-native', 'svelte', 'style'];
const ALL_FIELDS = ['typings', 'types', ...RUNTIME_FIELDS];

/** The paths that the manifest gives for its own folder, best first. They need not exist. */
export function mainPathsOf(manifest: Manifest, wantsTypes: boolean): string[] {
  const { json, directory } = manifest;
  const named = stringsOf((wantsTypes ? ALL_FIELDS : RUNTIME_FIELDS).map((field) => json[field]))
    .filter((path) => path !== '')
    .map((path) => join(directory, `./${path}`));
  if (!wantsTypes) return named;
  const first = named[0] === undefined ? 'index' : relative(directory, named[0]);
  return [...versionedPathsOf(manifest, first), ...named];
}

/** Where `typesVersions` sends a path inside the package, for a compiler of today. */
export function versionedPathsOf(manifest: Manifest, path: string): string[] {
  const versions = Object.entries(objectOf(manifest.json.typesVersions));
  const paths = objectOf(versions.find(([range]) => admitsNewCompilers(range))?.[1]);
  const match = bestMatch(Object.keys(paths), path);
  if (!match) return [];
  return stringsOf(paths[match.pattern]).map((target) =>
    join(manifest.directory, fillPattern(target, match.star)),
  );
}

/** A range with an upper bound is there for older compilers. */
export function admitsNewCompilers(range: string): boolean {
  return /^\s*(?:\*|>=?\s*[\d.]+(?:-\d+)?)\s*$/.test(range);
}
