// A tree for a narrow view: a row for each node, importers above the subject and imports below.
// Edges run down a shared trunk, on the right into the subject and on the left out of it.
import type { Side, Slice, SliceNode } from '../../../server/src/protocol/views';
import { branchesOf, isBranchEdge, roleInTree, withoutLabel, type Branch } from './branches';
import {
  CARD_HEIGHT,
  centerOf,
  edgesTouching,
  MARGIN,
  ROW_PITCH,
  SUBJECT_HEIGHT,
  type Caption,
  type Layout,
  type PlacedEdge,
  type PlacedNode,
  type Room,
  type Route,
} from './layout';
import { besideRoute } from './routes';

/** How far in from a card's end its trunk stands. The half puts a thin line on whole pixels. */
const TRUNK_INSET = 11.5;
const FIRST_STEP = 38;
const LATER_STEP = 28;
const NESTING_STEP = 12;
const CAPTION_GAP = 28;
const MIN_CARD_WIDTH = 130;
const MAX_WIDTH = 520;

export function ladderLayout(slice: Slice, subject: SliceNode, room: Room): Layout {
  const width = Math.min(room.width, MAX_WIDTH) - 2 * MARGIN;
  const root: PlacedNode = {
    node: subject,
    role: 'card',
    x: 0,
    y: 0,
    width,
    height: SUBJECT_HEIGHT,
  };
  const nodes = new Map([[subject.key, root]]);

  for (const side of ['importers', 'imports'] as const) {
    const isAbove = side === 'importers';
    let y = isAbove ? -CAPTION_GAP - CARD_HEIGHT : SUBJECT_HEIGHT + CAPTION_GAP;
    const place = (branches: readonly Branch[], via: PlacedNode): void => {
      for (const { node, nesting, branches: further } of isAbove
        ? branches.toReversed()
        : branches) {
        const placed = node && rowOf(node, via, side, nesting, y);
        y += isAbove ? -ROW_PITCH : ROW_PITCH;
        if (!placed) continue;
        nodes.set(placed.node.key, placed);
        // An arrowhead needs more room than two rows have between them.
        if (isAbove && further.length > 0) y -= 6;
        place(further, placed);
      }
    };
    place(branchesOf(slice, subject, side, room.memory), root);
  }

  const trunks: PlacedEdge[] = [];
  const crossings: PlacedEdge[] = [];
  for (const edge of slice.edges) {
    const [from, to] = [nodes.get(edge.from), nodes.get(edge.to)];
    if (!from || !to) continue;
    const bare = withoutLabel(edge);
    if (isBranchEdge(edge, from.node, to.node)) {
      trunks.push({ edge: bare, route: trunkRoute(from, to), isThin: true });
    } else crossings.push({ edge: bare, route: crossingRoute(from, to) });
  }
  return {
    nodes,
    edges: trunks,
    captions: captionsOf(slice),
    withheld: crossings.length,
    edgesAt: (key) => edgesTouching([...trunks, ...crossings], key),
  };
}

function rowOf(
  node: SliceNode,
  via: PlacedNode,
  side: Side,
  nesting: number,
  y: number,
): PlacedNode {
  const step = via.node.isSubject ? FIRST_STEP : LATER_STEP;
  const indent = nesting * NESTING_STEP;
  const width = Math.max(via.width - step - indent, MIN_CARD_WIDTH);
  const x = side === 'imports' ? via.x + step + indent : via.x + via.width - step - width;
  return { node, role: roleInTree(node), x, y, width, height: CARD_HEIGHT };
}

function trunkRoute(from: PlacedNode, to: PlacedNode): Route {
  if (from.node.side === 'importers') {
    const [x, y] = [to.x + to.width - TRUNK_INSET, centerOf(from).y + 0.5];
    return {
      isCurved: false,
      points: [
        { x: from.x + from.width, y },
        { x, y },
        { x, y: to.y },
      ],
    };
  }
  const [x, y] = [from.x + TRUNK_INSET, centerOf(to).y + 0.5];
  return {
    isCurved: false,
    points: [
      { x, y: from.y + from.height },
      { x, y },
      { x: to.x, y },
    ],
  };
}

function crossingRoute(from: PlacedNode, to: PlacedNode): Route {
  const right = Math.max(from.x + from.width, to.x + to.width);
  const isOnRight = (from.node.side ?? to.node.side) === 'importers';
  const clearance = from.node.isSubject || to.node.isSubject ? MARGIN - 2 : 18;
  return besideRoute(
    from,
    to,
    isOnRight ? right + clearance : Math.min(from.x, to.x) - clearance,
    5,
  );
}

function captionsOf({ captions = {} }: Slice): Caption[] {
  const { importers, imports } = captions;
  return [
    ...(importers === undefined ? [] : [{ text: importers, x: 2, y: -22 }]),
    ...(imports === undefined ? [] : [{ text: imports, x: FIRST_STEP + 2, y: SUBJECT_HEIGHT + 6 }]),
  ];
}
