// Finds the folder of a package, by its name.
import { ancestors, basename, childOf, isInNodeModules, join } from '../../base/paths';
import type { Context } from '../context';
import type { Manifest } from '../manifest';
import { declaredRange } from './manifests';

export interface PackageHome {
  /** A real path. */
  readonly directory: string;
  /** It is the user's own code: a workspace, or a linked folder. */
  readonly isLocal: boolean;
}

/** `./c` for `@a/b/c`, and `.` for `@a/b`. */
export function subpathOf(specifier: string, name: string): string {
  const rest = specifier.slice(name.length).replace(/\/$/, '');
  return rest.startsWith('/') ? `.${rest}` : '.';
}

export function locatePackage(
  context: Context,
  directory: string,
  name: string,
): PackageHome | undefined {
  const declarer = context.manifests
    .above(directory)
    .find((manifest) => declaredRange(manifest, name) !== undefined);
  const range = (declarer && declaredRange(declarer, name)) ?? '';
  // A linked folder goes first, since some package managers install a copy of it.
  const linked = declarer && linkedFolder(context, declarer, name, range);
  if (linked !== undefined) return { directory: context.files.realPath(linked), isLocal: true };

  const installed = locateInstalled(context, directory, name);
  if (installed || isInNodeModules(directory)) return installed;
  const sibling = context.workspaces.memberNamed(directory, name);
  if (!sibling || !admits(range, sibling.version)) return undefined;
  if (declarer && !context.workspaces.areLinked(declarer, sibling)) return undefined;
  return { directory: sibling.directory, isLocal: true };
}

export function locateInstalled(
  { files }: Context,
  directory: string,
  name: string,
): PackageHome | undefined {
  for (const folder of ancestors(directory)) {
    const modules = childOf(folder, 'node_modules');
    if (basename(folder) === 'node_modules' || files.kindOf(modules) !== 'directory') continue;
    const path = childOf(modules, name);
    if (files.kindOf(path) !== 'directory') continue;
    const real = files.realPath(path);
    const isLink = real !== childOf(files.realPath(modules), name);
    return { directory: real, isLocal: isLink && !isInNodeModules(real) };
  }
  return undefined;
}

function linkedFolder(
  { files, workspaces }: Context,
  declarer: Manifest,
  name: string,
  range: string,
): string | undefined {
  const path = /^(?:(?:file|link|portal):|workspace:(?=\.)|(?=\.\.?\/))(.+)/.exec(range)?.[1];
  if (path !== undefined) {
    const folder = join(declarer.directory, path);
    return files.kindOf(folder) === 'directory' && !isInNodeModules(folder) ? folder : undefined;
  }
  if (!range.startsWith('workspace:')) return undefined;
  const realName = /^workspace:(@?[^@]+)@/.exec(range)?.[1] ?? name;
  return workspaces.memberNamed(declarer.directory, realName)?.directory;
}

/** False only where the range surely asks the registry for something other than the sibling. */
function admits(range: string, version: string | undefined): boolean {
  if (/^(?:npm:|git|https?:)/.test(range)) return false;
  const wanted = /^[\^~=]?(\d+)(?:\.[\w*.+-]+)?$/.exec(range)?.[1];
  if (wanted === undefined || version === undefined || version.startsWith('0.0.0')) return true;
  return version.startsWith(`${wanted}.`);
}
