// A glob with a slip in it matches nothing, and the check that it stands for then never fails.
import { findNodeAtLocation, parseTree, type Node } from 'jsonc-parser';
import type { ConfigFault } from '../base/file-lookup';
import { childOf } from '../base/paths';
import { globFault, globMatcher } from '../settings/globs';
import { SETTINGS_FILE } from '../settings/settings';
import type { Analysis } from './rule';

/** The globs of `include`, `entries` and the boundaries' `from` that match no source file. */
export function idleGlobs({ graph, files, onlyEntries }: Analysis): ConfigFault[] {
  const file = childOf(graph.root, SETTINGS_FILE);
  const text = onlyEntries ? undefined : files.readText(file);
  const tree = text === undefined ? undefined : parseTree(text, [], { allowTrailingComma: true });
  if (!tree) return [];
  const globs = [
    ...itemsAt(tree, 'include'),
    ...itemsAt(tree, 'entries'),
    ...itemsAt(tree, 'boundaries').flatMap((boundary) => itemsAt(boundary, 'from')),
  ];
  const ids = [...graph.modules()].map(({ path }) => graph.idOf(path));
  return globs.flatMap(({ value, offset }: { value?: unknown; offset: number }) => {
    if (typeof value !== 'string' || value.startsWith('!') || globFault(value)) return [];
    if (ids.some(globMatcher([value]))) return [];
    return {
      file,
      offset,
      message: `"${value}" matches no source file. Correct it, or remove it.`,
    };
  });
}

function itemsAt(parent: Node, key: string): Node[] {
  const node = findNodeAtLocation(parent, [key]);
  if (node?.type === 'array') return node.children ?? [];
  return node ? [node] : [];
}
