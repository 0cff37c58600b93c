// Whether a package that is not on the disk would be there after an install.
import { childOf } from '../../base/paths';
import type { Context } from '../context';
import { FRAMEWORKS } from '../frameworks/frameworks';
import { declaredRange } from './manifests';

export function isDeclared({ manifests }: Context, directory: string, name: string): boolean {
  return manifests.above(directory).some((it) => declaredRange(it, name) !== undefined);
}

/** Why an install would supply a package that is not declared, or undefined if it would not. */
export function whyHoisted(context: Context, directory: string, name: string): string | undefined {
  const { manifests, workspaces, lockfiles } = context;
  const chain = manifests.above(directory);
  if (chain.some((manifest) => manifest.isBroken)) return 'package.json cannot be read';
  if (hasInstall(context, directory)) return undefined;
  if (workspaces.isDeclaredAround(directory, name)) {
    return 'another workspace package depends on it';
  }
  const isLocked = chain.some((manifest) => lockfiles.namesIn(manifest.directory).has(name));
  if (isLocked) return 'the lockfile lists it';
  const bringer = FRAMEWORKS.find(
    ({ brings, packages }) =>
      brings?.includes(name) && packages.some((each) => isDeclared(context, directory, each)),
  );
  return bringer && `${bringer.name} depends on it`;
}

export function isExpected(context: Context, directory: string, name: string): boolean {
  return isDeclared(context, directory, name) || whyHoisted(context, directory, name) !== undefined;
}

/** Looks no higher than the nearest lockfile, which marks a project that is installed on its own. */
function hasInstall({ files, manifests, lockfiles }: Context, directory: string): boolean {
  for (const manifest of manifests.above(directory)) {
    // Tools keep caches in an otherwise empty `node_modules`, under names that start with a dot.
    const names = files.namesIn(childOf(manifest.directory, 'node_modules'));
    if (names.some((name) => !name.startsWith('.'))) return true;
    if (lockfiles.existsIn(manifest.directory)) break;
  }
  return false;
}
