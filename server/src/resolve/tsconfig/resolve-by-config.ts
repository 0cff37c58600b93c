// `paths` and `baseUrl`.
import { isInNodeModules } from '../../base/paths';
import { endingOf } from '../endings';
import { fileResolution } from '../file-resolution';
import { bestMatch, fillPattern } from '../pattern';
import type { Request } from '../request';
import type { Resolution } from '../resolution';
import { findStrictly, pathOf, resolveMapped } from '../resolve-path';
import { packageNameOf, typesPackageOf } from '../specifier';

export function resolveByPaths(request: Request, specifier: string): Resolution | undefined {
  const { config } = request.scope;
  const match = config && bestMatch(config.pathPatterns, specifier);
  if (!match) return undefined;
  const entry = `"${match.pattern}" in the "paths" of ${request.context.show(config.configPath)}`;
  const reason = `Through ${entry}.`;
  const isCatchAll = match.pattern === '*';
  const paths: string[] = [];
  for (const target of config.options.paths?.[match.pattern] ?? []) {
    const path = pathOf('/', fillPattern(target, match.star));
    // The lookup of packages gives these a truer answer, with `exports` and built-ins.
    if (isInNodeModules(path) && (isCatchAll || isSamePackage(path, specifier))) continue;
    // A target that spells an extension is taken at its word.
    const exact = endingOf(target) === '' ? undefined : request.probe.file(path);
    const found =
      exact ?? (isCatchAll ? findOwn(request, path, specifier) : findStrictly(request, path));
    if (found !== undefined) return fileResolution(request, found, reason);
    paths.push(path);
  }
  if (isCatchAll || paths.length === 0) return undefined;
  for (const path of paths) {
    const resolution = resolveMapped(request, path, reason);
    if (resolution) return resolution;
  }
  return request.fail(`No file stands behind ${entry}.`);
}

/** Any name may be tried under `baseUrl`, so a bundler's extensions wait until packages have failed. */
export function resolveByBaseUrl(
  request: Request,
  specifier: string,
  manner: 'strict' | 'lenient',
): Resolution | undefined {
  const { config } = request.scope;
  if (!config) return undefined;
  const { baseUrl, paths } = config.options;
  const patterns = [
    ...(baseUrl === undefined ? [] : [`${baseUrl}/*`]),
    ...(manner === 'lenient' ? (paths?.['*'] ?? []) : []),
  ];
  for (const pattern of patterns.filter((it) => !isInNodeModules(it))) {
    const path = pathOf('/', fillPattern(pattern, specifier));
    const found =
      manner === 'strict' ? findOwn(request, path, specifier) : request.probe.find(path);
    if (found === undefined) continue;
    const option = baseUrl === undefined ? 'paths' : 'baseUrl';
    return fileResolution(
      request,
      found,
      `Through "${option}" in ${request.context.show(config.configPath)}.`,
    );
  }
  return undefined;
}

/** As the compiler finds it: `webpack` never means `webpack.json`. */
function findOwn(request: Request, path: string, specifier: string): string | undefined {
  const found = findStrictly(request, path);
  return found?.endsWith('.json') && !specifier.endsWith('.json') ? undefined : found;
}

function isSamePackage(path: string, specifier: string): boolean {
  const name = packageNameOf(specifier);
  const held = packageNameOf(
    path.slice(path.lastIndexOf('/node_modules/') + '/node_modules/'.length),
  );
  const isOnlyTypes = name !== undefined && held === typesPackageOf(name);
  return isOnlyTypes || (held === name && path.endsWith(`/node_modules/${specifier}`));
}
