import { childOf } from '../../base/paths';
import type { Edge } from '../../graph/module';
import { DEPENDENCY_FIELDS, type Manifest } from '../../resolve/manifest';
import { packageBehind, packageBehindTypes } from '../dependencies/package-behind';
import { owningManifest, packagesOf } from '../packages';
import type { Analysis, Fix } from '../rule';
import { editBetween, withoutKey, withValue } from './json-edits';

type Declaration = 'dependency' | 'dev' | 'peer' | 'optional-peer';

export const FOR_SHIPPED_CODE: readonly Declaration[] = ['dependency', 'peer', 'optional-peer'];
export const FOR_DEVELOPMENT: readonly Declaration[] = ['dev', 'dependency'];

const TITLE_ENDINGS: Record<Declaration, string> = {
  dependency: 'to dependencies',
  dev: 'to devDependencies',
  peer: 'as a peer dependency',
  'optional-peer': 'as an optional peer dependency',
};

/** One fix for each way to declare the package that `edge` leads to. The first is preferred. */
export function declareDependencyFixes(
  edge: Edge,
  ways: readonly Declaration[],
  analysis: Analysis,
): Fix[] {
  const manifest = owningManifest(edge.from, analysis.resolver);
  const name = (manifest && packageBehindTypes(edge, manifest)) ?? packageBehind(edge);
  const text = manifest && analysis.files.readText(manifest.path);
  if (!name || !manifest || !text) return [];
  const range = rangeFor(name, edge, manifest, analysis);
  return ways.map((way, index) => ({
    title: `Add '${name}' ${TITLE_ENDINGS[way]}`,
    edits: [editBetween(manifest.path, text, declared(text, name, range, way))],
    isPreferred: index === 0,
  }));
}

function declared(text: string, name: string, range: string, way: Declaration): string {
  switch (way) {
    case 'dev':
      return withValue(text, ['devDependencies', name], range);
    case 'dependency':
      return withValue(withoutKey(text, ['devDependencies', name]), ['dependencies', name], range);
    // A peer stays among the dev dependencies, where the package's own tests need it.
    case 'peer':
      return withValue(text, ['peerDependencies', name], range);
    case 'optional-peer':
      return withValue(declared(text, name, range, 'peer'), ['peerDependenciesMeta', name], {
        optional: true,
      });
  }
}

/** The range that the workspace already uses, else one that fits what is installed. */
function rangeFor(name: string, { resolution }: Edge, own: Manifest, analysis: Analysis): string {
  const manifests = [own, ...packagesOf(analysis).all.map(({ manifest }) => manifest)];
  const inUse = manifests
    .flatMap((manifest) => DEPENDENCY_FIELDS.map((field) => manifest?.declared[field].get(name)))
    // A path is relative to the manifest that holds it.
    .find((range) => range !== undefined && !/^(?:file|link|portal):/.test(range));
  if (inUse !== undefined) return inUse;
  if (resolution.kind === 'file') {
    const { files, graph } = analysis;
    return files.kindOf(childOf(graph.root, 'pnpm-workspace.yaml')) ? 'workspace:*' : '*';
  }
  const isItself = resolution.kind === 'package' && resolution.name === name;
  const version = isItself ? resolution.installed?.version : undefined;
  return version === undefined ? '*' : `^${version}`;
}
