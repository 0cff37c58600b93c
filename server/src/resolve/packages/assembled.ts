import type { FileLookup } from '../../base/file-lookup';
import { dirname } from '../../base/paths';
import { withoutEnding } from '../endings';
import { objectOf } from '../json';
import type { Manifest } from '../manifest';
import { mainPathsOf } from './main-fields';

/** Whether a build puts the package together in another folder, for which its manifest is written. */
export function isAssembled(manifest: Manifest | undefined, files: FileLookup): boolean {
  if (!manifest) return false;
  const { publishConfig, exports } = manifest.json;
  if (objectOf(publishConfig).directory !== undefined) return true;
  const mains = exports === undefined ? mainPathsOf(manifest, true) : [];
  const isMissing = (path: string): boolean =>
    [path, ...['.ts', '.tsx', '.js'].map((ending) => withoutEnding(path) + ending)].every(
      (spelling) => files.kindOf(spelling) === undefined,
    );
  // One missing `main` may be what `npm init` left.
  return (
    new Set(mains).size > 1 &&
    mains.every((path) => dirname(path) === manifest.directory && isMissing(path))
  );
}
