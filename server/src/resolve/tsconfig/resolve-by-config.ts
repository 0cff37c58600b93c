// `paths` and `baseUrl`.
import { isInNodeModules } from '../../base/paths';
import { endingOf } from '../endings';
import { fileResolution, packageHolding } from '../file-resolution';
import { isDeclared, isExpected } from '../packages/expected';
import { bestMatch, fillPattern } from '../pattern';
import type { Request } from '../request';
import type { Resolution } from '../resolution';
import { pathOf, resolveMapped } from '../resolve-path';
import { innermostPackageOf, packageNameOf, typesPackageOf } from '../specifier';

/** A path at which the config says to look for a specifier. */
interface Place {
  readonly path: string;
  /** Such as `"baseUrl" in tsconfig.json`. */
  readonly option: string;
  /** Every name is looked for here, so a miss means nothing. */
  readonly isCatchAll: boolean;
  /** The config spells the extension, and is taken at its word. */
  readonly isExact: boolean;
}

export function resolveByConfig(request: Request, specifier: string): Resolution | undefined {
  const places = placesOf(request, specifier);
  if (places.length === 0) return undefined;
  // Once a pattern has matched, the compiler does not go on to `baseUrl`.
  const compilerPlaces = places.filter((place) => place.option === places[0]?.option);
  const strict = request.inCompilerPasses((pass) => {
    for (const place of compilerPlaces) {
      const found = findAt(pass, place, specifier);
      if (found !== undefined) return fileResolution(pass, found, `Through ${place.option}.`);
    }
    return undefined;
  });
  if (strict) return strict;
  const aliased = places.filter((place) => !place.isCatchAll);
  const [first] = aliased;
  return (
    first &&
    (resolveLoosely(request, aliased) ?? request.fail(`No file stands behind ${first.option}.`))
  );
}

/** With a bundler's extensions, where any name may be looked for. For after packages have failed. */
export function resolveByCatchAll(request: Request, specifier: string): Resolution | undefined {
  for (const { path, option, isCatchAll } of placesOf(request, specifier)) {
    const found = isCatchAll ? request.probe.find(path) : undefined;
    if (found !== undefined) return fileResolution(request, found, `Through ${option}.`);
  }
  return undefined;
}

/** `"*": ["../app/node_modules/*"]` lends a project the packages of another folder. */
export function resolveAsLent(request: Request, specifier: string): Resolution | undefined {
  const { context } = request;
  for (const { path, option } of allPlacesOf(request, specifier)) {
    const held = isInNodeModules(path) && packageHolding(request, path, `Through ${option}.`);
    if (!held) continue;
    const lender = path.slice(0, path.lastIndexOf('/node_modules/'));
    if (isDeclared(context, lender, held.name)) return { ...held, selfDeclared: true };
    if (held.installed || isExpected(context, lender, held.name)) return held;
  }
  return undefined;
}

/** The places in order: the targets of the best pattern in `paths`, and then `baseUrl`. */
export function placesOf(request: Request, specifier: string): Place[] {
  const project = request.scope.config?.directory ?? '';
  return allPlacesOf(request, specifier).filter((it) => !isPackageLookup(it, specifier, project));
}

function allPlacesOf({ context, scope: { config } }: Request, specifier: string): Place[] {
  if (!config) return [];
  const { paths, baseUrl } = config.options;
  if (!paths && baseUrl === undefined) return [];
  const file = context.show(config.configPath);
  const match = bestMatch(config.pathPatterns, specifier);
  const places: Place[] = (match ? (paths?.[match.pattern] ?? []) : []).map((target) => ({
    path: pathOf('/', fillPattern(target, match?.star ?? '')),
    option: `"${match?.pattern}" in the "paths" of ${file}`,
    isCatchAll: match?.pattern === '*',
    isExact: endingOf(target) !== '',
  }));
  if (baseUrl !== undefined) {
    const path = pathOf(baseUrl, specifier);
    places.push({ path, option: `"baseUrl" in ${file}`, isCatchAll: true, isExact: false });
  }
  return places;
}

function findAt({ probe }: Request, place: Place, specifier: string): string | undefined {
  const found =
    (place.isExact ? probe.file(place.path) : undefined) ?? probe.findStrictly(place.path);
  // To the compiler, `nodemon` never means `nodemon.json`.
  const isImpliedJson = found?.endsWith('.json') && !specifier.endsWith('.json');
  return place.isCatchAll && isImpliedJson ? undefined : found;
}

function resolveLoosely(request: Request, places: readonly Place[]): Resolution | undefined {
  for (const { path, option } of places) {
    const resolution = resolveMapped(request, path, `Through ${option}.`);
    if (resolution) return resolution;
  }
  return undefined;
}

/** A place that only repeats the lookup of packages, which knows of `exports` and built-ins too. */
function isPackageLookup({ path, isCatchAll }: Place, specifier: string, project: string): boolean {
  if (!isInNodeModules(path) || isInNodeModules(project)) return false;
  const name = packageNameOf(specifier);
  const isOnlyTypes = name !== undefined && innermostPackageOf(path) === typesPackageOf(name);
  return isCatchAll || isOnlyTypes || path.endsWith(`/node_modules/${specifier}`);
}
