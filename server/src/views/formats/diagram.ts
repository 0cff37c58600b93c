// What the text formats draw: a slice with full names, or the whole graph.
import { compareText, getOrCreate, groupBy } from '../../base/collections';
import type { Graph } from '../../graph/graph';
import type { EdgeKind, NodeKind, Slice, SliceEdge } from '../../protocol/views';
import { EdgeSet, kindOfLink } from '../edges';
import { isFileId, kindOfId } from '../ids';
import { directLink } from '../links';

interface DiagramNode {
  readonly id: string;
  readonly kind: NodeKind;
  readonly label: string;
  /** How many files a folder or group stands for. */
  readonly count?: number;
}

export interface DiagramEdge {
  readonly from: string;
  readonly to: string;
  readonly kind: EdgeKind;
  readonly count: number;
  readonly label?: string;
  readonly isCyclic?: boolean;
}

export interface Diagram {
  readonly nodes: readonly DiagramNode[];
  readonly edges: readonly DiagramEdge[];
}

/** Open folders give way to their contents, and a file that is drawn twice becomes one node. */
export function diagramOfSlice(slice: Slice): Diagram {
  const holders = new Set(slice.nodes.map(({ parent }) => parent));
  const nodes = new Map<string, DiagramNode>();
  const idsByKey = new Map<string, string>();
  for (const { key, kind, label, hint, count, ...node } of slice.nodes) {
    if (holders.has(key)) continue;
    const isFolded = kind === 'folder' || kind === 'group';
    // The same folder may stand for other files on each side of a subject.
    const id = isFolded ? key : (node.id ?? key);
    const name = node.id ?? (hint === undefined ? label : `${label} (${hint})`);
    idsByKey.set(key, id);
    nodes.set(id, { id, kind, label: name, count: isFolded ? count : undefined });
  }
  const edges = slice.edges.map(({ from, to, kind, count, label, isCyclic }) => ({
    from: idsByKey.get(from) ?? from,
    to: idsByKey.get(to) ?? to,
    kind,
    count,
    label,
    isCyclic,
  }));
  const unique = new Map(edges.map((edge) => [`${edge.from}\0${edge.to}`, edge]));
  return { nodes: [...nodes.values()], edges: [...unique.values()] };
}

/** With `collapse`, files that lie in that many folders or more are folded into the last of them. */
export function diagramOfGraph(graph: Graph, collapse?: number): Diagram {
  const nodeIds = new Map<string, string>();
  const nodeIdOf = (target: string): string =>
    getOrCreate(nodeIds, target, () => collapsed(graph.idOf(target), collapse));
  const edges = new EdgeSet();
  for (const module of graph.modules()) {
    const from = nodeIdOf(module.path);
    for (const link of module.edges.map(directLink)) {
      const to = nodeIdOf(link.to);
      if (from === to && from.endsWith('/')) continue;
      edges.add({ from, to, kind: kindOfLink(link, to), count: 1 });
    }
  }
  const nodes = [...groupBy(nodeIds.values(), (id) => id)].map(([id, { length }]): DiagramNode => {
    const isFolder = isFileId(id) && id.endsWith('/');
    return isFolder
      ? { id, kind: 'folder', label: id, count: length }
      : { id, kind: kindOfId(id), label: id };
  });
  return {
    nodes: nodes.sort((a, b) => compareText(a.id, b.id)),
    edges: edges.list().sort(compareEdges),
  };
}

export function captionOf({ label, count }: DiagramNode): string {
  return count === undefined ? label : `${label} (${count})`;
}

/** What an edge says beside its line, if anything. */
export function remarkOf({ kind, count, label, isCyclic }: DiagramEdge): string {
  const isPlain = kind === 'import' || kind === 'package' || kind === 'call' || kind === 'member';
  const parts = [label ?? (!isPlain && kind), isCyclic && 'cycle', count > 1 && `×${count}`];
  return parts.filter(Boolean).join(' ');
}

function collapsed(id: string, depth: number | undefined): string {
  if (depth === undefined || !isFileId(id)) return id;
  const segments = id.split('/');
  return segments.length > depth ? `${segments.slice(0, depth).join('/') || '.'}/` : id;
}

function compareEdges(a: SliceEdge, b: SliceEdge): number {
  return compareText(a.from, b.from) || compareText(a.to, b.to);
}
