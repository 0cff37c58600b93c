// What a change affects: the dependents of a file, by distance.
import { groupBy } from '../../base/collections';
import { count } from '../../base/wording';
import type { SliceNode } from '../../protocol/views';
import { EdgeSet, edgeOfLink } from '../edges';
import { foldTargets } from '../fold';
import type { Lens } from '../lens';
import type { Link } from '../links';
import { nodeOf, withFolders } from '../nodes';
import { notInGraph, sectionOf, targetRow, type Findings } from '../rows';

/** The nearer distances start open. */
const OPEN_DISTANCES = 3;
/** All that is this far away or farther is drawn together. */
const LAST_DISTANCE = 10;

interface Dependent {
  readonly path: string;
  readonly distance: number;
  /** Its first import of something one step nearer. */
  readonly link: Link;
}

export async function affectedScene(lens: Lens, id: string): Promise<Findings> {
  const target = await lens.find(id);
  if (target === undefined) return notInGraph(id);
  const dependents = dependentsThrough(lens, target);
  const isTest = ({ path }: Dependent): boolean => lens.source.isTest(lens.idOf(path));
  const subject = { ...nodeOf(lens, target), isSubject: true, layer: 0 };
  const nodes: SliceNode[] = [subject];
  const keysByTarget = new Map([[target, subject.key]]);

  const rings = groupBy(dependents, ({ distance }) => Math.min(distance, LAST_DISTANCE));
  for (const [distance, ring] of rings) {
    const key = `distance:${distance}`;
    const paths = ring.map(({ path }) => path);
    const tests = ring.filter(isTest).length;
    const isOpen = lens.isOpen(key, distance <= OPEN_DISTANCES);
    nodes.push({
      key,
      kind: 'group',
      label: ringLabel(distance),
      hint: tests > 0 ? count(tests, 'test') : undefined,
      count: ring.length,
      fold: isOpen ? 'open' : 'closed',
      layer: distance,
    });
    for (const path of paths) keysByTarget.set(path, key);
    if (!isOpen) continue;
    const request = { prefix: `${key}:`, room: lens.options.room, parent: key };
    for (const { node, targets } of foldTargets(lens, paths, request)) {
      nodes.push(node);
      for (const path of targets) keysByTarget.set(path, node.key);
    }
  }

  const edges = new EdgeSet();
  for (const { path, link } of dependents) {
    const [from, to] = [keysByTarget.get(path), keysByTarget.get(link.to)];
    if (from === undefined || to === undefined || from === to) continue;
    // A cycle or a problem on the way has no bearing on what is affected.
    edges.add({ ...edgeOfLink(lens, link, from, to), isCyclic: undefined, severity: undefined });
  }
  const tests = dependents.filter(isTest);
  return {
    summary: summarize(dependents.length, tests.length),
    slice: { shape: 'map', nodes: withFolders(nodes), edges: edges.list() },
    sections: sectionOf(lens, { title: 'Tests to run' }, tests, ({ path, distance }) => ({
      ...targetRow(lens, path),
      note: count(distance, 'step'),
    })),
  };
}

/** Nearest first. Seen through barrels, a barrel's importers count only for names from here. */
function dependentsThrough(lens: Lens, target: string): Dependent[] {
  const distances = new Map([[target, 0]]);
  const dependents: Dependent[] = [];
  for (const [reached, distance] of distances) {
    for (const link of lens.linksTo(reached)) {
      const path = link.edge.from;
      if (distances.has(path)) continue;
      distances.set(path, distance + 1);
      dependents.push({ path, distance: distance + 1, link });
    }
  }
  return dependents;
}

function ringLabel(distance: number): string {
  if (distance === 1) return 'Directly';
  return `${distance}${distance === LAST_DISTANCE ? ' or more' : ''} steps away`;
}

function summarize(files: number, tests: number): string {
  if (files === 0) return 'Nothing depends on it';
  return `Affects ${count(files, 'file')}, with ${tests > 0 ? count(tests, 'test') : 'no tests'}`;
}
