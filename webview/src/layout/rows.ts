// Sets the layers of one folder in rows.
import type { SliceNode } from '../../../server/src/protocol/views';
import { CARD_HEIGHT, clamp, TILE_HEIGHT, type Cell, type Room } from './layout';
import type { Row } from './map-routes';

const MIN_WIDTH = 72;
const MAX_WIDTH = 300;
/** A folder with more in it than this is a grid. */
export const CROWD = 40;
/** With less width than these, a folder is one column, and then a grid of one column. */
const LAYERS_WIDTH = 440;
const COLUMN_WIDTH = 210;
/** What a column leaves free for the edges that run beside it. */
const GUTTERS = 44;
/** A layer is pressed together this far before it is wrapped. An edge still fits between two. */
const LEAST_GAP = 24;

/** How a folder's contents are set. A grid draws its edges only on request. */
export interface Setting {
  readonly form: 'layers' | 'column' | 'grid';
  readonly columnGap: number;
  /** Between the rows of one layer. */
  readonly rowGap: number;
  readonly layerGap: number;
}

const SPACIOUS: Setting = { form: 'layers', columnGap: 64, rowGap: 24, layerGap: 56 };
const AIRY: Setting = { form: 'layers', columnGap: 44, rowGap: 24, layerGap: 44 };
const COLUMN: Setting = { form: 'column', columnGap: 8, rowGap: 18, layerGap: 18 };
const GRID: Setting = { form: 'grid', columnGap: 8, rowGap: 6, layerGap: 22 };

/** Rows whose top left corner is at zero. */
export interface Block {
  readonly width: number;
  readonly height: number;
  readonly rows: readonly Row[];
}

export function settingFor(amount: number, hasEdges: boolean, limit: number): Setting {
  if (amount > CROWD || !hasEdges || limit < COLUMN_WIDTH) return GRID;
  if (limit < LAYERS_WIDTH) return COLUMN;
  return amount <= 10 && limit > 800 ? SPACIOUS : AIRY;
}

/** The most width that one cell may have. */
export function cellLimitOf({ form }: Setting, limit: number): number {
  return form === 'column' ? limit - GUTTERS : limit;
}

/** The size of each card among `nodes`, which are all that a folder holds. */
export function cardSizer(
  nodes: readonly SliceNode[],
  { form }: Setting,
  limit: number,
  room: Room,
): (node: SliceNode) => Omit<Cell, 'key'> {
  if (form === 'column') return () => ({ width: limit, height: TILE_HEIGHT });
  if (form === 'layers') {
    return (node) => ({
      width: clamp(room.tileWidthOf(node), MIN_WIDTH, MAX_WIDTH),
      height: TILE_HEIGHT,
    });
  }
  const width = gridWidthOf(nodes.map(room.widthOf), limit);
  return () => ({ width, height: CARD_HEIGHT });
}

/** One width for all, at which nearly every label is whole. Full rows take all the room. */
function gridWidthOf(widths: readonly number[], limit: number): number {
  const wanted = widths.toSorted((a, b) => a - b)[Math.floor(widths.length * 0.9)] ?? 0;
  const width = clamp(wanted, MIN_WIDTH, MAX_WIDTH);
  const gap = GRID.columnGap;
  const columns = Math.max(1, Math.floor((limit + gap) / (width + gap)));
  return widths.length < columns ? width : Math.floor((limit + gap) / columns) - gap;
}

/** The layers as they were: what has gone leaves a gap, and what is new comes below the rest. */
export function keepPlaces(
  before: Cell[][] | undefined,
  cells: readonly Cell[],
): Cell[][] | undefined {
  if (!before) return undefined;
  const fresh = new Map(cells.map((cell) => [cell.key, cell]));
  const layers = before.map((layer) =>
    layer.map((old) => {
      const cell = fresh.get(old.key) ?? old;
      fresh.delete(old.key);
      // A card that gains a digit or a badge is no reason to move the neighbours.
      return cell.height === old.height && cell.height <= TILE_HEIGHT ? old : cell;
    }),
  );
  const gone = before.flat().length - (cells.length - fresh.size);
  if (gone + fresh.size > Math.max(2, cells.length / 4)) return undefined;
  return fresh.size > 0 ? [...layers, [...fresh.values()]] : layers;
}

/** Wraps each layer into centred rows. */
export function stack(layers: readonly Cell[][], limit: number, setting: Setting): Block {
  const leastGap = Math.min(setting.columnGap, LEAST_GAP);
  const wrapped = layers.map((layer) => wrap(layer, limit, leastGap));
  const gapIn = (line: readonly Cell[]): number => {
    const spare = (limit - widthOf(line, 0)) / Math.max(1, line.length - 1);
    return clamp(Math.floor(spare), leastGap, setting.columnGap);
  };
  const width = Math.max(0, ...wrapped.flat().map((line) => widthOf(line, gapIn(line))));

  const rows: Row[] = [];
  let y = 0;
  for (const lines of wrapped) {
    for (const line of lines) {
      const gap = gapIn(line);
      // A grid keeps its columns.
      let x = setting.form === 'grid' ? 0 : Math.round((width - widthOf(line, gap)) / 2);
      rows.push(
        line.map((cell) => {
          const placed = { ...cell, x, y };
          x += cell.width + gap;
          return placed;
        }),
      );
      y += Math.max(...line.map(({ height }) => height)) + setting.rowGap;
    }
    y += setting.layerGap - setting.rowGap;
  }
  return { width, height: y - setting.layerGap, rows };
}

function wrap(layer: readonly Cell[], limit: number, gap: number): Cell[][] {
  const lines: Cell[][] = [];
  for (const cell of layer) {
    const line = lines.at(-1);
    if (line && widthOf([...line, cell], gap) <= limit) line.push(cell);
    else lines.push([cell]);
  }
  return lines;
}

function widthOf(cells: readonly Cell[], gap: number): number {
  return cells.reduce((sum, cell) => sum + cell.width + gap, -gap);
}
