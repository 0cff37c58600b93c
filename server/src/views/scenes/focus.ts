// A file between its importers and its imports.
import { groupBy } from '../../base/collections';
import type { Position } from '../../base/positions';
import { count } from '../../base/wording';
import type { Side, SliceNode } from '../../protocol/views';
import { EdgeSet, edgeOfLink } from '../edges';
import { foldTargets } from '../fold';
import { isFileId } from '../ids';
import { jobEdge, jobsIn, workerNode } from '../jobs';
import type { Lens } from '../lens';
import type { Link } from '../links';
import { nodeOf, withFolders } from '../nodes';
import { notInGraph, type Findings } from '../rows';

/** Beyond the first step there is less room, or a second step would fill several screens. */
const OUTER_ROOM = 6;

interface Drawing {
  readonly nodes: SliceNode[];
  readonly edges: EdgeSet;
}

interface Branch {
  readonly target: string;
  readonly key: string;
  readonly depth: number;
}

export async function focusScene(lens: Lens, id: string, at?: Position): Promise<Findings> {
  const target = await lens.find(id);
  if (target === undefined) return notInGraph(id);
  const subject = { ...nodeOf(lens, target), isSubject: true };
  const drawing: Drawing = { nodes: [subject], edges: new EdgeSet() };
  const root = { target, key: subject.key, depth: 0 };
  const { direction } = lens.options;
  const captions: Partial<Record<Side, string>> = {};

  if (direction !== 'imports' || !isFileId(id)) {
    const total = growSide(lens, drawing, root, 'importers');
    captions.importers = total > 0 ? `Imported by ${count(total, 'file')}` : 'No importers';
  }
  if (direction !== 'importers' && lens.graph.get(target)) {
    const total = growSide(lens, drawing, root, 'imports', at);
    captions.imports = total > 0 ? `Imports ${count(total, 'module')}` : 'No imports';
    await addJobs(lens, drawing, root);
  }
  return {
    summary: Object.values(captions).join(' · '),
    slice: {
      shape: 'tree',
      nodes: withFolders(drawing.nodes),
      edges: drawing.edges.list(),
      captions,
    },
    sections: [],
  };
}

/** Draws one side breadth first, each file once. Returns the number of direct neighbours. */
function growSide(lens: Lens, drawing: Drawing, root: Branch, side: Side, at?: Position): number {
  const keysByTarget = new Map([[root.target, root.key]]);
  const branches = [root];
  const isAsked = (link: Link): boolean =>
    at !== undefined && link.edge.from === root.target && lens.covers(link.edge, at);

  for (const branch of branches) {
    const linksByTarget = neighboursOf(lens, branch.target, side);
    const isRoot = branch === root;
    // A file that imports itself is its own neighbour.
    const fresh = [...linksByTarget.keys()].filter((far) => isRoot || !keysByTarget.has(far));
    const folded = foldTargets(lens, fresh, {
      prefix: isRoot ? `${side}:` : `${branch.key}:`,
      room: isRoot ? roomOn(lens, side) : OUTER_ROOM,
      reveal: fresh.find((far) => linksByTarget.get(far)?.some(isAsked)),
    });
    for (const { node, targets } of folded) {
      for (const far of targets) keysByTarget.set(far, node.key);
    }

    for (const { node, targets } of folded) {
      const [target] = targets;
      const placed = { ...node, side, via: branch.key };
      const further = node.fold || target === undefined ? 0 : neighboursOf(lens, target, side).size;
      if (target === undefined || further === 0) {
        drawing.nodes.push(placed);
        continue;
      }
      const depth = branch.depth + 1;
      const isOpen = lens.isOpen(node.key, depth < lens.options.depth);
      drawing.nodes.push({ ...placed, fold: isOpen ? 'open' : 'closed', count: further });
      if (isOpen) branches.push({ target, key: node.key, depth });
    }

    for (const [far, links] of linksByTarget) {
      const key = keysByTarget.get(far) ?? branch.key;
      const [from, to] = side === 'imports' ? [branch.key, key] : [key, branch.key];
      for (const link of from === to ? [] : links) {
        drawing.edges.add({ ...edgeOfLink(lens, link, from, to), isLit: isAsked(link) });
      }
    }
  }
  return neighboursOf(lens, root.target, side).size;
}

/** People know their own file's imports by name, so more of those stay unfolded. */
function roomOn(lens: Lens, side: Side): number {
  return side === 'imports' ? Math.round(lens.options.room * 1.6) : lens.options.room;
}

function neighboursOf(lens: Lens, target: string, side: Side): Map<string, Link[]> {
  return side === 'imports'
    ? groupBy(lens.linksFrom(target), (link) => link.to)
    : groupBy(lens.linksTo(target), (link) => link.edge.from);
}

async function addJobs(lens: Lens, drawing: Drawing, root: Branch): Promise<void> {
  const jobsByWorker = groupBy(await jobsIn(lens, root.target), (job) => job.worker);
  for (const [worker, jobs] of jobsByWorker) {
    const node = workerNode(worker, jobs);
    drawing.nodes.push({ ...node, side: 'imports', via: root.key });
    for (const job of jobs) drawing.edges.add(jobEdge(lens, job, root.key, node.key));
  }
}
