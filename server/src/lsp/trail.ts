import { isInNodeModules } from '../base/paths';
import type { Edge } from '../graph/module';
import type { Origin } from '../graph/names';
import type { Resolution } from '../resolve/resolution';
import { languageOf } from '../syntax/language';
import type { Workspace } from '../workspace/workspace';
import type { Root } from './root';

/** Packages re-export each other, and may do so in a circle. */
const MAX_PACKAGES_CROSSED = 8;

/** The way from an import to the declaration of the name that it takes. */
export interface Trail {
  readonly edge: Edge;
  readonly name: string;
  readonly origin: Origin;
  /** Where the origin's module was read. */
  readonly workspace: Workspace;
}

/** The file that the compiler would open for a reference. */
export function fileOf(resolution: Resolution): string | undefined {
  if (resolution.kind === 'file') return resolution.path;
  if (resolution.kind !== 'package') return undefined;
  return resolution.installed?.types ?? resolution.installed?.entry;
}

/** The last reference that the trail followed, and the name that it took. */
export function lastStepOf({ edge, name, origin }: Trail): { edge: Edge; name: string } {
  const hop = origin.via.at(-1);
  return hop ? { edge: hop.edge, name: hop.export?.from?.name ?? hop.name } : { edge, name };
}

/** The graph ends at a package. This goes on into its declarations, if it is installed. */
export async function intoPackages(root: Root, start: Trail): Promise<Trail> {
  let trail = start;
  for (let crossed = 0; crossed < MAX_PACKAGES_CROSSED; crossed++) {
    const { edge, name } = lastStepOf(trail);
    const path = fileOf(edge.resolution);
    if (trail.origin.kind !== 'unknown' || path === undefined || !languageOf(path)) break;
    const isPackage = edge.resolution.kind === 'package';
    // From a package's file that the user opened, a plain path leads on within the package.
    if (!isPackage && (crossed > 0 || !isInNodeModules(path))) break;

    const { packages } = root;
    const resolution = { kind: 'file', path, reason: edge.resolution.reason } as const;
    const origin = await packages.loadOrigin({ ...edge, to: path, resolution }, name);
    // Types can come from elsewhere too, so a name that is not found is not known to be missing.
    if (origin.kind === 'missing' || (origin.kind === 'unknown' && origin.via.length === 0)) break;
    const via = [...trail.origin.via, ...origin.via];
    trail = { ...trail, origin: { ...origin, via }, workspace: packages };
  }
  return trail;
}
