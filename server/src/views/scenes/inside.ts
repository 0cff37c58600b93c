// A file opened into its functions and exports, each with what it calls in other files.
import { getOrCreate, groupBy } from '../../base/collections';
import { count } from '../../base/wording';
import { exportsNamed } from '../../graph/exports';
import type { SliceEdge, SliceNode } from '../../protocol/views';
import { EdgeSet } from '../edges';
import { isFileId, shortNameOf } from '../ids';
import { jobEdge, jobsIn, workerNode } from '../jobs';
import type { Lens } from '../lens';
import { nodeOf, withFolders } from '../nodes';
import { notInGraph, type Findings } from '../rows';
import type { ImportedCall, Member } from '../source';

/** With more callees than this, the functions start closed. */
const CALLEES_DRAWN = 40;
/** How many functions and exports are drawn before the rest is folded. */
const PAGE = 100;

/** A function or export, with what it reaches. */
interface Caller {
  readonly node: SliceNode;
  readonly callees: Map<string, SliceNode>;
  readonly edges: EdgeSet;
}

export async function insideScene(lens: Lens, id: string): Promise<Findings> {
  const path = await lens.find(id);
  if (path === undefined) return notInGraph(id);
  const inside = await lens.source.insideOf(path);
  if (!inside) return { summary: `The code of ${id} is not at hand.`, sections: [] };

  // Members that share a name, such as a getter and its setter, are drawn as one.
  const callers = new Map<string, Caller>();
  function callerOf(member: Member | undefined): Caller {
    const node = memberNode(id, member);
    return getOrCreate(callers, node.key, () => ({
      node,
      callees: new Map(),
      edges: new EdgeSet(),
    }));
  }
  const callerAt = (offset: number): Caller =>
    callerOf(inside.members.findLast(({ start, end }) => start <= offset && offset < end));
  for (const member of inside.members) callerOf(member);

  const calls = inside.calls.filter(({ origin }) =>
    lens.shows(lens.graph.targetWithId(origin.file) ?? origin.file),
  );
  for (const call of calls) {
    const { node, callees, edges } = callerAt(call.start);
    const callee = { ...calleeNode(lens, call), key: `${node.key}:${call.callee}` };
    const place = { id, position: { line: call.line, column: call.column } };
    callees.set(callee.key, callee);
    edges.add({ from: node.key, to: callee.key, kind: 'call', count: 1, place });
  }
  const jobsByCaller = groupBy(await jobsIn(lens, path), ({ start }) => callerAt(start));
  for (const [{ node, callees, edges }, handed] of jobsByCaller) {
    for (const [name, jobs] of groupBy(handed, ({ worker }) => worker)) {
      const worker = workerNode(name, jobs, `${node.key}:`);
      callees.set(worker.key, worker);
      for (const job of jobs) edges.add(jobEdge(lens, job, node.key, worker.key));
    }
  }

  const summary = `${count(calls.length, 'call')} to other modules`;
  const subject = { ...nodeOf(lens, path), isSubject: true };
  const { nodes, edges } = draw(lens, subject, [...callers.values()]);
  return {
    summary,
    slice: { shape: 'tree', nodes: withFolders(nodes), edges, captions: { imports: summary } },
    sections: [],
  };
}

function draw(
  lens: Lens,
  subject: SliceNode,
  callers: readonly Caller[],
): { nodes: SliceNode[]; edges: SliceEdge[] } {
  const startsOpen = callers.reduce((sum, { callees }) => sum + callees.size, 0) <= CALLEES_DRAWN;
  const nodes = [subject];
  const edges: SliceEdge[] = [];
  function attach(node: SliceNode): void {
    nodes.push({ ...node, side: 'imports', via: subject.key });
    edges.push({ from: subject.key, to: node.key, kind: 'member', count: 1, place: node.place });
  }

  for (const [index, { node, callees, edges: calls }] of callers.entries()) {
    const key = `…${index}`;
    if (index > 0 && index % PAGE === 0 && !lens.isOpen(key)) {
      attach({
        key,
        kind: 'group',
        label: 'Others',
        fold: 'closed',
        count: callers.length - index,
      });
      break;
    }
    const fold = lens.isOpen(node.key, startsOpen) ? 'open' : 'closed';
    attach(callees.size > 0 ? { ...node, count: callees.size, fold } : node);
    if (fold === 'closed') continue;
    for (const callee of callees.values()) {
      nodes.push({ ...callee, side: 'imports', via: node.key });
    }
    edges.push(...calls.list());
  }
  return { nodes, edges };
}

function memberNode(id: string, member: Member | undefined): SliceNode {
  if (!member) return { key: 'top-level', kind: 'function', label: '(top level)', place: { id } };
  const { name, line, column, isFunction, isExported } = member;
  return {
    key: `member:${name}`,
    kind: isFunction ? 'function' : 'export',
    label: name,
    hint: isExported ? 'exported' : undefined,
    place: { id, position: { line, column } },
  };
}

function calleeNode(lens: Lens, { origin, callee }: ImportedCall): Omit<SliceNode, 'key'> {
  const named = { label: callee, hint: shortNameOf(origin.file) };
  if (!isFileId(origin.file)) return { ...named, kind: 'package' };
  const module = lens.graph.get(lens.graph.targetWithId(origin.file));
  const declared = module && exportsNamed(module, origin.name)[0];
  const place = declared
    ? lens.placeOf(module.path, declared.declarationStart)
    : { id: origin.file };
  return { ...named, kind: 'function', place };
}
