// The files that `import.meta.glob`, or a template in `import()`, may load.
import { dirname, isAbsolute } from '../../base/paths';
import { targetsOf } from '../aliases/alias';
import { compiledNameOf, withoutEnding } from '../endings';
import { objectOf } from '../json';
import { mappedTargets } from '../packages/export-map';
import type { Request } from '../request';
import { isRelative } from '../specifier';
import { placesOf } from '../tsconfig/resolve-by-config';
import { matchPaths } from './match-paths';

export function expandGlob(request: Request, from: string): string[] {
  const { context, fact } = request;
  const patterns = (fact.patterns ?? [fact.specifier]).flatMap((written) => {
    const negation = written.startsWith('!') ? '!' : '';
    const pattern = written.slice(negation.length).replace(/\?\w[\w&=-]+$/, '');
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
  ];
}
