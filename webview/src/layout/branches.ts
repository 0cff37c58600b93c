// A tree's nodes in the order that they are drawn in.
import { groupBy } from '../../../server/src/base/collections';
import type { Side, Slice, SliceEdge, SliceNode } from '../../../server/src/protocol/views';
import { isContainer, type Memory, type PlacedNode } from './layout';

export interface Branch {
  /** Absent where a node has gone and its row is kept, so that the others stay where they are. */
  readonly node?: SliceNode;
  /** How many open groups it lies in. */
  readonly nesting: number;
  readonly branches: readonly Branch[];
}

export function branchesOf(slice: Slice, subject: SliceNode, side: Side, memory: Memory): Branch[] {
  const onSide = slice.nodes.filter((node) => node.side === side);
  const nodesByVia = groupBy(onSide, ({ via }) => via);
  const nestings = new Map<string | undefined, number>([[undefined, -1]]);
  for (const { key, parent } of onSide) nestings.set(key, (nestings.get(parent) ?? 0) + 1);

  function grow(via: string): Branch[] {
    const nodes = nodesByVia.get(via) ?? [];
    const byKey = new Map(nodes.map((node) => [node.key, node]));
    const name = `${side}:${via}`;
    const keys = keepPlaces(memory.lists.get(name) ?? [], nodes, side);
    memory.lists.set(name, keys);
    return keys.map((key) => {
      const node = byKey.get(key);
      return { node, nesting: nestings.get(key) ?? 0, branches: node ? grow(key) : [] };
    });
  }
  return grow(subject.key);
}

/** A new node takes the row of one that has gone, or else the row farthest from the subject. */
function keepPlaces(before: readonly string[], nodes: readonly SliceNode[], side: Side): string[] {
  const now = new Set(nodes.map(({ key }) => key));
  const known = new Set(before);
  const fresh = nodes.filter(({ key }) => !known.has(key));
  const kept = nodes.length - fresh.length;
  // A row in an open group cannot stand elsewhere, and a list that is mostly gaps reads badly.
  const startsAfresh = fresh.some(({ parent }) => parent !== undefined) || kept * 2 < before.length;
  if (before.length === 0 || startsAfresh) return [...now];

  const waiting = fresh.map(({ key }) => key);
  const outwards = side === 'imports' ? before : before.toReversed();
  const keys = [
    ...outwards.map((key) => (now.has(key) ? key : (waiting.shift() ?? key))),
    ...waiting,
  ];
  keys.length = keys.findLastIndex((key) => now.has(key)) + 1;
  return side === 'imports' ? keys : keys.reverse();
}

export function roleInTree(node: SliceNode): PlacedNode['role'] {
  return node.fold === 'open' && isContainer(node) ? 'heading' : 'card';
}

/** A tree has no room for a label on an edge, and the node at its end says the same. */
export function withoutLabel(edge: SliceEdge): SliceEdge {
  return { ...edge, label: undefined };
}

/** Whether the edge is what put one of its ends in the tree. */
export function isBranchEdge(edge: SliceEdge, from: SliceNode, to: SliceNode): boolean {
  return from.side === 'importers' ? from.via === edge.to : to.via === edge.from;
}
