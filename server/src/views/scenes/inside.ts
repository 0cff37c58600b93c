// A file opened into its functions and exports, each with what it calls in other files.
import { getOrCreate, groupBy } from '../../base/collections';
import { basename } from '../../base/paths';
import { count } from '../../base/wording';
import type { Module } from '../../graph/module';
import { originOfImport } from '../../graph/names';
import type { SliceEdge, SliceNode } from '../../protocol/views';
import { EdgeSet } from '../edges';
import { isFileId, shortNameOf } from '../ids';
import { jobEdge, jobsIn, workerNode } from '../jobs';
import type { Lens } from '../lens';
import { directLink } from '../links';
import { nodeOf, withFolders } from '../nodes';
import { notInGraph, type Findings } from '../rows';
import type { ImportedCall, Inside, InsideFunction } from '../source';

/** With more callees than this, the functions start closed. */
const CALLEES_DRAWN = 40;
/** How many functions and exports are drawn before the rest is folded. */
const PAGE = 100;
const TOP_LEVEL: SliceNode = { key: 'top-level', kind: 'function', label: '(top level)' };

/** What one function or export reaches, by the key that each has below it. */
interface Reach {
  readonly nodes: Map<string, SliceNode>;
  readonly edges: EdgeSet;
}

export async function insideScene(lens: Lens, id: string): Promise<Findings> {
  const path = await lens.find(id);
  if (path === undefined) return notInGraph(id);
  await lens.source.load(path, true);
  const inside = await lens.source.insideOf(path);
  const jobs = await jobsIn(lens, [path]);
  const module = lens.graph.get(path);
  if (!module || !inside) return { summary: `The code of ${id} is not at hand.`, sections: [] };

  const reaches = new Map<string, Reach>();
  function reachAt(offset: number): [key: string, Reach] {
    const owner = inside?.functions.find(({ start, end }) => start <= offset && offset < end);
    const key = owner ? functionKey(owner) : TOP_LEVEL.key;
    return [key, getOrCreate(reaches, key, () => ({ nodes: new Map(), edges: new EdgeSet() }))];
  }
  const calls = inside.calls.filter((call) => lens.shows(directLink(call.edge).to));
  for (const call of calls) {
    const [from, reach] = reachAt(call.start);
    const node = { ...calleeNode(lens, call), key: `${from}:${call.callee}` };
    const place = { id, position: { line: call.line, column: call.column } };
    reach.nodes.set(node.key, node);
    reach.edges.add({ from, to: node.key, kind: 'call', count: 1, place });
  }
  for (const job of jobs) {
    const [from, reach] = reachAt(job.start);
    const node = workerNode(job.worker, `${from}:`);
    reach.nodes.set(node.key, node);
    reach.edges.add(jobEdge(lens, job, from, node.key));
  }

  const members = membersOf(lens, module, inside);
  if (reaches.has(TOP_LEVEL.key)) members.unshift({ ...TOP_LEVEL, place: { id } });
  const summary = `${count(inside.functions.length, 'function')}, ${count(calls.length, 'call')} out`;
  const subject = { ...nodeOf(lens, path), isSubject: true };
  const { nodes, edges } = draw(lens, subject, members, reaches);
  return {
    summary,
    slice: { shape: 'tree', nodes: withFolders(nodes), edges, captions: { imports: summary } },
    sections: [],
  };
}

function draw(
  lens: Lens,
  subject: SliceNode,
  members: readonly SliceNode[],
  reaches: ReadonlyMap<string, Reach>,
): { nodes: SliceNode[]; edges: SliceEdge[] } {
  const callees = [...reaches.values()].reduce((sum, reach) => sum + reach.nodes.size, 0);
  const nodes = [subject];
  const edges: SliceEdge[] = [];
  function attach(node: SliceNode): void {
    nodes.push({ ...node, side: 'imports', via: subject.key });
    edges.push({ from: subject.key, to: node.key, kind: 'member', count: 1, place: node.place });
  }

  for (const [index, member] of members.entries()) {
    const key = `…${index}`;
    if (index > 0 && index % PAGE === 0 && !lens.isOpen(key)) {
      const rest = members.length - index;
      attach({ key, kind: 'group', label: `${rest} more`, fold: 'closed', count: rest });
      break;
    }
    const reach = reaches.get(member.key);
    const isOpen = reach !== undefined && lens.isOpen(member.key, callees <= CALLEES_DRAWN);
    attach(reach ? { ...member, count: reach.nodes.size, fold: isOpen ? 'open' : 'closed' } : member);
    if (!isOpen) continue;
    for (const node of reach.nodes.values()) nodes.push({ ...node, side: 'imports', via: member.key });
    edges.push(...reach.edges.list());
  }
  return { nodes, edges };
}

/** The functions, and the exports that are not among them, in source order. */
function membersOf(lens: Lens, module: Module, inside: Inside): SliceNode[] {
  const id = lens.idOf(module.path);
  const own = module.facts.exports.filter(({ kind }) => kind !== 're-export');
  const exportsByLocal = groupBy(own, ({ local, name }) => local ?? name);
  const members = inside.functions.map((declared): SliceNode => {
    const { name, line, column } = declared;
    const hint = exportsByLocal.has(name) ? 'exported' : undefined;
    const place = { id, position: { line, column } };
    return { key: functionKey(declared), kind: 'function', label: name, hint, place };
  });
  for (const { name } of inside.functions) exportsByLocal.delete(name);
  for (const [local, [exported]] of exportsByLocal) {
    if (!exported) continue;
    const place = lens.placeOf(module.path, exported.declarationStart);
    members.push({ key: `export:${local}`, kind: 'export', label: local, hint: exported.kind, place });
  }
  const lineOf = (node: SliceNode): number => node.place?.position?.line ?? 0;
  // Functions that share a name, such as a getter and its setter, are drawn as one.
  const unique = new Map(members.toReversed().map((node) => [node.key, node]));
  return [...unique.values()].reverse().sort((a, b) => lineOf(a) - lineOf(b));
}

function functionKey({ name }: InsideFunction): string {
  return `function:${name}`;
}

function calleeNode(lens: Lens, { edge, imported, callee }: ImportedCall): Omit<SliceNode, 'key'> {
  const origin = originOfImport(lens.graph, edge, imported);
  if (origin.kind === 'declared') {
    const { path } = origin.module;
    const place = lens.placeOf(path, origin.export.declarationStart);
    return { kind: 'function', label: callee, hint: basename(path), place };
  }
  const id = lens.idOf(origin.via.at(-1)?.edge.to ?? directLink(edge).to);
  const named = { label: callee, hint: shortNameOf(id) };
  return isFileId(id) ? { ...named, kind: 'function', place: { id } } : { ...named, kind: 'package' };
}
