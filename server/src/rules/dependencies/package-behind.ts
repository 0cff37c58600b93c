import type { Edge } from '../../graph/module';
import { HOST_MODULES } from '../../resolve/frameworks/frameworks';
import type { Manifest } from '../../resolve/manifest';
import { packageNameOf, typesPackageOf } from '../../resolve/specifier';
import { nodeAt } from '../fixes/json-edits';
import { declares } from '../packages';
import type { Analysis, Related } from '../rule';

/** The package that a manifest must declare for this edge to work. */
export function packageBehind({ resolution }: Edge): string | undefined {
  if (resolution.kind === 'file') return resolution.packageName;
  return resolution.kind === 'package' && !resolution.selfDeclared ? resolution.name : undefined;
}

/** The package that must be there at run time, where only its declared `@types` answered. */
export function packageBehindTypes(edge: Edge, manifest: Manifest): string | undefined {
  const name = edge.fact.typeOnly ? undefined : packageNameOf(edge.fact.specifier);
  if (name === undefined || HOST_MODULES.has(name)) return undefined;
  const types = typesPackageOf(name);
  return packageBehind(edge) === types && declares(manifest, types) ? name : undefined;
}

/** The key at `path` in a manifest, or else the manifest's start. */
export function placeInManifest(
  manifest: Manifest,
  path: readonly string[],
  { files }: Analysis,
): Omit<Related, 'message'> {
  const key = nodeAt(files.readText(manifest.path) ?? '', path)?.parent?.children?.[0];
  const start = key?.offset ?? 0;
  return { file: manifest.path, start, end: start + (key?.length ?? 0) };
}

/** Modules that the program which runs the package supplies. */
export function isSuppliedByHost(name: string, { json }: Manifest): boolean {
  const { engines } = json;
  return typeof engines === 'object' && engines !== null && name !== 'node' && name in engines;
}
