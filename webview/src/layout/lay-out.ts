import type { Slice } from '../../../server/src/protocol/views';
import { layeredLayout, stackLayout } from './chain';
import { columnsLayout } from './columns';
import { ladderLayout } from './ladder';
import { boundsOf, type Layout, type Room } from './layout';
import { nestedLayout } from './nested';

/** From this width, three columns of file names fit side by side. */
const WIDE = 720;
const MAX_LAYERED_EDGES = 60;

export function layOut(slice: Slice, room: Room): Layout {
  const isWide = room.width >= WIDE;
  const subject = slice.nodes.find(({ isSubject }) => isSubject);
  if (slice.shape === 'tree' && subject) {
    return isWide ? columnsLayout(slice, subject, room) : ladderLayout(slice, subject, room);
  }
  if (slice.shape === 'map') return nestedLayout(slice, room);
  const isPlainLoop = slice.edges.length === slice.nodes.length;
  const suitsLayers = isWide && !isPlainLoop && slice.edges.length <= MAX_LAYERED_EDGES;
  return (suitsLayers && fittingLayers(slice, room)) || stackLayout(slice, room);
}

/** Drops the nodes' folders if it must. Undefined where the layers are too wide even then. */
function fittingLayers(slice: Slice, room: Room): Layout | undefined {
  const bareWidthOf: Room['widthOf'] = (node) => room.widthOf({ ...node, hint: undefined });
  for (const widthOf of [room.widthOf, bareWidthOf]) {
    const layout = layeredLayout(slice, { ...room, widthOf });
    if (boundsOf(layout).width <= room.width) return layout;
  }
  return undefined;
}
