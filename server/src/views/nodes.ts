import { getOrCreate, groupBy } from '../base/collections';
import { basename, dirname } from '../base/paths';
import type { SliceNode } from '../protocol/views';
import { isFileId, kindOfId, shortNameOf } from './ids';
import type { Lens } from './lens';

/** Names that say nothing without their folder. */
const GENERIC_NAME = /^(?:index|route|\+?page|\+?layout|\+server)\./;

/** The node for a file, an asset or a package. Its key is its id. */
export function nodeOf(lens: Lens, target: string): SliceNode {
  const id = lens.idOf(target);
  const node = { key: id, id, kind: kindOfId(id), label: shortNameOf(id) };
  if (!isFileId(id)) return node;
  const isTest = lens.source.isTest(id) || undefined;
  return { ...node, place: { id }, isTest, ...problemCountsOf(lens, [target]) };
}

export function problemCountsOf(
  lens: Lens,
  targets: Iterable<string>,
): Pick<SliceNode, 'errors' | 'warnings'> {
  let errors = 0;
  let warnings = 0;
  for (const target of targets) {
    for (const { severity } of lens.problemsIn(target)) {
      if (severity === 'error') errors++;
      if (severity === 'warning') warnings++;
    }
  }
  return { errors: errors || undefined, warnings: warnings || undefined };
}

/**
 * Gives each file its folder as a hint. Where names clash, as much of the folder as tells them
 * apart moves into the label, because a hint is the first thing to be cut short.
 */
export function withFolders(nodes: readonly SliceNode[]): SliceNode[] {
  const files = nodes.flatMap((node) => (namesAFile(node) ? [node.id] : []));
  const depths = new Map<string, number>();
  for (const namesakes of groupBy(new Set(files), basename).values()) {
    for (const [id, depth] of distinguishingDepths(namesakes)) depths.set(id, depth);
  }
  return nodes.map((node) => {
    if (!namesAFile(node)) return node;
    const depth = Math.max(depths.get(node.id) ?? 1, GENERIC_NAME.test(node.label) ? 2 : 1);
    const label = tailOf(node.id, depth);
    const hint = dirname(node.id.slice(0, node.id.length - label.length));
    return { ...node, label, hint: hint || undefined };
  });
}

function namesAFile(node: SliceNode): node is SliceNode & { id: string } {
  return node.id !== undefined && (node.kind === 'file' || node.kind === 'asset');
}

/** For each id, how many segments from its end no other id shares. */
function distinguishingDepths(ids: readonly string[]): Map<string, number> {
  const depths = new Map<string, number>();
  for (let depth = 1, unclear = ids; unclear.length > 0; depth++) {
    const byTail = groupBy(unclear, (id) => tailOf(id, depth));
    unclear = [...byTail.values()].filter((same) => same.length > 1).flat();
    for (const [id, other] of byTail.values()) {
      if (id !== undefined && other === undefined) getOrCreate(depths, id, () => depth);
    }
  }
  return depths;
}

function tailOf(id: string, depth: number): string {
  return id.split('/').slice(-depth).join('/');
}
