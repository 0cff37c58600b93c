import { join } from '../../base/paths';
import { isDeclaration, isTypeScript } from '../endings';
import { Probe } from '../probe';
import type { Request } from '../request';
import type { PackageResolution } from '../resolution';
import { typesPackageOf } from '../specifier';
import { locateInstalled } from './locate';
import { offerOf } from './offers';

/** A package in `node_modules`. Undefined where it does not offer the subpath. */
export function resolveInstalled(
  request: Request,
  name: string,
  directory: string,
  subpath: string,
): PackageResolution | undefined {
  const { context } = request;
  const entry = fileIn(request, directory, subpath, false);
  const types = typesIn(request, directory, subpath) ?? separateTypesOf(request, name, subpath);
  const offer = offerOf(request, directory, subpath, request.wantsTypes);
  const isClosed = offer.isExported && offer.paths.length + offer.others.length === 0;
  // Some packages have no file to enter by, or make theirs when they are first run.
  const isAnswered =
    entry !== undefined || (types !== undefined && (request.wantsTypes || !isClosed));
  if (isAnswered || (subpath === '.' && !isClosed)) {
    const version = context.manifests.in(directory)?.version;
    const reason = `Installed in ${context.show(directory)}.`;
    return { kind: 'package', name, reason, installed: { directory, version, entry, types } };
  }
  if (isClosed) return failAsClosed(request, name, directory, subpath);
  for (const path of offer.paths) request.note(() => context.show(path));
  return request.fail(`The package "${name}" has no file "${subpath}".`);
}

export function failAsClosed(
  request: Request,
  name: string,
  directory: string,
  subpath: string,
): undefined {
  request.note(() => `"exports" in ${request.context.show(join(directory, 'package.json'))}`);
  const what = subpath === '.' ? 'a main entry' : `"${subpath}"`;
  return request.fail(`The "exports" of "${name}" do not offer ${what} to ${request.mode}.`);
}

/** The declarations that a package has for a subpath. */
export function typesIn(request: Request, directory: string, subpath: string): string | undefined {
  const path = fileIn(request, directory, subpath, true);
  return path !== undefined && isTypeScript(path) ? path : undefined;
}

function separateTypesOf(request: Request, name: string, subpath: string): string | undefined {
  const home = locateInstalled(request.context, request.scope.directory, typesPackageOf(name));
  return home && typesIn(request, home.directory, subpath);
}

function fileIn(
  request: Request,
  directory: string,
  subpath: string,
  wantsTypes: boolean,
): string | undefined {
  const probe = new Probe(request.context, wantsTypes);
  const { paths, others } = offerOf(request, directory, subpath, wantsTypes);
  for (const path of [...paths, ...others]) {
    const found = (isDeclaration(path) ? probe.file(path) : undefined) ?? probe.find(path);
    if (found !== undefined && (wantsTypes || !isDeclaration(found))) return found;
  }
  return undefined;
}
