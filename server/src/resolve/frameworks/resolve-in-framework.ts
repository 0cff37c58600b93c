import { matchPattern } from '../pattern';
import { isDeclared } from '../packages/expected';
import type { Request } from '../request';
import type { VirtualResolution } from '../resolution';
import { isRelative, packageNameOf } from '../specifier';
import { virtual } from '../virtual';
import { FRAMEWORKS, HOST_MODULES } from './frameworks';

/** A module that a framework in use supplies. */
export function resolveInFramework(
  { context, scope, miss }: Request,
  specifier: string,
): VirtualResolution | undefined {
  // A `#name` that an alias or `imports` covers is the user's own, and misspelt.
  if (specifier.startsWith('#') && miss && !miss.excused) return undefined;
  // `../$types` and `../a/+types/b` are spelt like `./$types` and `./+types/b` in the table.
  const spelling = specifier.replace(/^\.\.?\/(?:.*\/)?(?=[$+]types\b)/, './');
  // Such a path can mean nothing else, so a framework that a sibling installs will do.
  const isInUse = (name: string): boolean =>
    isDeclared(context, scope.directory, name) ||
    (isRelative(specifier) && context.workspaces.isDeclaredAround(scope.directory, name));
  for (const { name, packages, virtual: patterns = [] } of FRAMEWORKS) {
    if (!patterns.some((pattern) => matchPattern(pattern, spelling) !== undefined)) continue;
    const provider = packages.find(isInUse);
    if (provider !== undefined) return virtual(specifier, `Supplied by ${name}.`, provider);
  }
  return undefined;
}

export function resolveInHost(specifier: string): VirtualResolution | undefined {
  const host = HOST_MODULES.get(packageNameOf(specifier) ?? '');
  return host === undefined ? undefined : virtual(specifier, `Supplied by ${host}.`);
}
