import { MemoryHost } from '../../server/src/workspace/memory-host';
import { Workspace } from '../../server/src/workspace/workspace';

export const ROOT = '/project';

export function memoryHostOf(files, root = ROOT) {
  const entries = Object.entries(files).map(([name, content]) => [`${root}/${name}`, content]);
  return new MemoryHost(Object.fromEntries(entries));
}

/** A scanned workspace of files in memory, named relative to its root. */
export async function scanFiles(files, options = {}) {
  const root = options.root ?? ROOT;
  const workspace = new Workspace({ root, host: memoryHostOf(files, root), ...options });
  await workspace.scan();
  return workspace;
}
