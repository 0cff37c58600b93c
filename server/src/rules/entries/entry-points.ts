import { relative } from '../../base/paths';
import type { Analysis } from '../rule';
import { roleByPath, type Role } from './roles';

interface EntryPoints {
  readonly files: ReadonlyMap<string, { role: Role; reason: string }>;
}

export function entryPointsOf(analysis: Analysis): EntryPoints {
  return analysis.derived(findEntryPoints);
}

function findEntryPoints({ graph, resolver }: Analysis): EntryPoints {
  const files = new Map<string, { role: Role; reason: string }>();
  for (const { path } of graph.modules()) {
    const manifest = resolver.manifestOf(path);
    const entry = roleByPath(relative(manifest?.directory ?? graph.root, path));
    if (entry) files.set(path, entry);
    const main = manifest?.json.main;
    if (
      manifest &&
      typeof main === 'string' &&
      relative(manifest.directory, path) === main.replace(/^\.\//, '')
    ) {
      files.set(path, { role: 'public', reason: '"main" in package.json' });
    }
  }
  return { files };
}
