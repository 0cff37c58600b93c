// The files that `import.meta.glob`, or a template in `import()`, may load.
import { dirname, isAbsolute, isInNodeModules, isInside, join } from '../../base/paths';
import { targetsOf } from '../aliases/alias';
import { compiledNameOf, withoutEnding } from '../endings';
import { objectOf } from '../json';
import { isDeclared } from '../packages/expected';
import { mappedTargets } from '../packages/export-map';
import type { Request } from '../request';
import { isRelative } from '../specifier';
import { placesOf } from '../tsconfig/resolve-by-config';
import { matchPaths } from './match-paths';

/** These bundle every file below a template's folder. Vite and Rollup stay in the folder itself. */
const DEEP_BUNDLERS = [
  '@angular/core',
  '@rsbuild/core',
  '@rspack/core',
  '@vue/cli-service',
  'gatsby',
  'next',
  'react-scripts',
  'webpack',
];

export function expandGlob(request: Request, from: string): string[] {
  const { context, scope, fact } = request;
  const patterns = fact.patterns ?? [fact.specifier];
  if (!fact.computed) return filesMatching(request, from, patterns);

  const mayGoDeep = !spansPackage(request, from);
  const isDeep = mayGoDeep && DEEP_BUNDLERS.some((it) => isDeclared(context, scope.directory, it));
  const shallow = isDeep ? [] : filesMatching(request, from, patterns.flatMap(withFolderIndex));
  if (shallow.length > 0 || !mayGoDeep) return shallow;
  return filesMatching(request, from, patterns.map(atAnyDepth));
}

/** A template that starts at the top of its package is a script's, and means no file further down. */
function spansPackage({ context, scope, fact }: Request, from: string): boolean {
  const folder = /^[./]+\/(?=[^/]*\*)/.exec(fact.patterns?.[0] ?? '')?.[0];
  const home = scope.manifest?.directory ?? context.root;
  return folder !== undefined && isInside(join(dirname(from), folder), home);
}

/** `require('./plugins/' + name)` may name a folder. */
function withFolderIndex(pattern: string): string[] {
  return pattern.endsWith('/*') ? [pattern, `${pattern}/index.*`] : [pattern];
}

function atAnyDepth(pattern: string): string {
  return pattern.replace('/*', '/**/*');
}

function filesMatching(request: Request, from: string, written: readonly string[]): string[] {
  const { context } = request;
  const patterns = written.flatMap((each) => {
    const negation = each.startsWith('!') ? '!' : '';
    const pattern = each.slice(negation.length).replace(/\?\w[\w&=-]+$/, '');
    return meaningsOf(request, pattern).map((meaning) => negation + meaning);
  });
  const match = (spellingsOf?: (path: string) => string[]): string[] =>
    matchPaths(context.files, dirname(from), patterns, 'file', spellingsOf);
  const exact = match();
  // A template may leave the extension out, or spell that of the output.
  const paths =
    exact.length > 0 ? exact : match((path) => [withoutEnding(path), compiledNameOf(path)]);
  return [...new Set(paths.map((path) => context.files.realPath(path)))].filter(
    (path) => path !== from,
  );
}

/** The pattern with its alias, if it has one, replaced. */
function meaningsOf(request: Request, pattern: string): string[] {
  const { context, scope } = request;
  if (isRelative(pattern) || pattern.startsWith('**')) return [pattern];
  const manifest = scope.manifest;
  const home = manifest?.directory ?? context.root;
  if (isAbsolute(pattern)) {
    return [...new Set([scope.directory, home])].map((site) => site + pattern);
  }

  const byImports = mappedTargets(objectOf(manifest?.json.imports), pattern, () => true) ?? [];
  const aliases = [...context.aliases.fromSettings, ...context.aliases.above(scope.directory)];
  return [
    ...placesOf(request, pattern).map((place) => place.path),
    ...byImports.filter(isRelative).map((target) => home + target.slice(1)),
    ...aliases.flatMap((alias) => targetsOf(alias, pattern) ?? []).filter(isAbsolute),
  ].filter((meaning) => !isInNodeModules(meaning) || isInNodeModules(scope.directory));
}
