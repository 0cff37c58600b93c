// `#name`, through the `imports` of the importer's manifest.
import { join } from '../../base/paths';
import { fileResolution } from '../file-resolution';
import { isObject, objectOf } from '../json';
import type { Request } from '../request';
import type { Resolution } from '../resolution';
import { mappedTargets } from './export-map';
import { outputAmong, sourcesAmong } from './local-package';
import { conditionsOf, isUsableTarget } from './offers';

/** `resolveName` is for a target that names a package. */
export function resolveSubpathImport(
  request: Request,
  specifier: string,
  resolveName: (request: Request, specifier: string) => Resolution | undefined,
): Resolution | undefined {
  if (!specifier.startsWith('#')) return undefined;
  const { context, scope } = request;
  const manifest = context.manifests
    .above(scope.directory)
    .find((it) => isObject(it.json.imports) || it === scope.manifest);
  if (!manifest || request.following.has(manifest)) return undefined;
  request.following.add(manifest);

  const field = `"imports" in ${context.show(manifest.path)}`;
  request.note(() => field);
  const reason = `Through ${field}.`;
  const isFile = (target: string): boolean => target.startsWith('./');
  const pathOf = (target: string): string => join(manifest.directory, target);
  const written = conditionsOf(request, request.wantsTypes).flatMap(
    (holds) => mappedTargets(objectOf(manifest.json.imports), specifier, holds) ?? [],
  );
  const targets = new Set(
    written.filter((it) => !isFile(it) || isUsableTarget(request, pathOf(it))),
  );
  const paths = [...targets].filter(isFile).map(pathOf);
  for (const target of targets) {
    const [source] = isFile(target) ? sourcesAmong(request, [pathOf(target)]) : [];
    if (source !== undefined) {
      return fileResolution(request, source, reason, sourcesAmong(request, paths));
    }
    const named = isFile(target) ? undefined : resolveName(request, target);
    if (named) return { ...named, reason };
  }
  const output = outputAmong(request, paths);
  if (output !== undefined) return fileResolution(request, output, reason);
  return written.length > 0
    ? request.fail(`No file stands behind its entry in ${field}.`)
    : undefined;
}
