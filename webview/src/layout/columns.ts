// A tree for a wide view: importers to the left of the subject, imports to the right.
import { getOrCreate } from '../../../server/src/base/collections';
import type { Slice, SliceNode } from '../../../server/src/protocol/views';
import { branchesOf, isBranchEdge, roleInTree, withoutLabel, type Branch } from './branches';
import {
  CARD_HEIGHT,
  clamp,
  edgesTouching,
  MARGIN,
  SUBJECT_HEIGHT,
  type Caption,
  type Layout,
  type PlacedEdge,
  type PlacedNode,
  type Room,
  type Route,
} from './layout';
import { acrossRoute, besideRoute, reversed } from './routes';

const PITCH = 32;
const GAP = 84;
const NESTING_STEP = 12;
/** With more edges than this between neighbours, they show only on request. */
const CROSSINGS_DRAWN = 12;

export function columnsLayout(slice: Slice, subject: SliceNode, room: Room): Layout {
  const subjectWidth = clamp(room.widthOf(subject) + 16, 160, Math.round(room.width * 0.28));
  const width = clamp(Math.floor((room.width - subjectWidth) / 2) - GAP - 2 * MARGIN, 180, 300);
  const root: PlacedNode = {
    node: subject,
    role: 'card',
    x: 0,
    y: 0,
    width: subjectWidth,
    height: SUBJECT_HEIGHT,
  };
  const nodes = new Map([[subject.key, root]]);
  const captions: Caption[] = [];

  for (const side of ['importers', 'imports'] as const) {
    const columnAt = (depth: number): number =>
      side === 'imports'
        ? subjectWidth + GAP + depth * (width + GAP)
        : -(depth + 1) * (width + GAP);
    const place = (branches: readonly Branch[], depth: number, top: number): void => {
      let next = top;
      for (const branch of branches) {
        const { node } = branch;
        const height = rowsOf([branch]) * PITCH;
        const indent = branch.nesting * NESTING_STEP;
        if (node) {
          const box = { x: columnAt(depth) + indent, y: next + (height - CARD_HEIGHT) / 2 };
          const size = { width: width - indent, height: CARD_HEIGHT };
          nodes.set(node.key, { node, role: roleInTree(node), ...box, ...size });
        }
        place(branch.branches, depth + 1, next);
        next += height;
      }
    };

    const branches = branchesOf(slice, subject, side, room.memory);
    const height = rowsOf(branches) * PITCH;
    // Importers are added at the top and imports at the bottom, so the other end stays put.
    const half = getOrCreate(room.memory.tops, side, () => Math.max(height, PITCH) / 2);
    const top = SUBJECT_HEIGHT / 2 + (side === 'imports' ? -half : half - height);
    place(branches, 0, top);
    const text = slice.captions?.[side];
    const y = height === 0 ? SUBJECT_HEIGHT / 2 - 8 : top - 18;
    if (text !== undefined) captions.push({ text, x: columnAt(0) + 2, y });
  }

  const all = slice.edges.map(withoutLabel).flatMap((edge): PlacedEdge[] => {
    const [from, to] = [nodes.get(edge.from), nodes.get(edge.to)];
    if (!from || !to) return [];
    return [{ edge, route: routeOf(from, to), isQuiet: !isBranchEdge(edge, from.node, to.node) }];
  });
  const branchEdges = all.filter(({ isQuiet }) => !isQuiet);
  const edges = all.length - branchEdges.length > CROSSINGS_DRAWN ? branchEdges : all;
  const withheld = all.length - edges.length;
  return { nodes, edges, captions, withheld, edgesAt: (key) => edgesTouching(all, key) };
}

function routeOf(from: PlacedNode, to: PlacedNode): Route {
  if (from.x + from.width < to.x) return acrossRoute(from, to);
  if (to.x + to.width < from.x) return reversed(acrossRoute(to, from));
  return {
    ...besideRoute(from, to, Math.max(from.x + from.width, to.x + to.width) + 32),
    isCurved: true,
  };
}

function rowsOf(branches: readonly Branch[]): number {
  return branches.reduce((sum, branch) => sum + Math.max(1, rowsOf(branch.branches)), 0);
}
