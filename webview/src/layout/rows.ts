// Sets the layers of one folder in rows.
import type { Cell } from './layout';
import type { Row } from './map-routes';

export const MIN_WIDTH = 72;
export const MAX_WIDTH = 280;

interface Gaps {
  readonly column: number;
  /** Between the rows of one layer. */
  readonly row: number;
  readonly layer: number;
}

const SPACIOUS: Gaps = { column: 64, row: 24, layer: 72 };
const AIRY: Gaps = { column: 44, row: 20, layer: 48 };
const NARROW: Gaps = { column: 24, row: 14, layer: 36 };
export const TIGHT: Gaps = { column: 8, row: 6, layer: 22 };

/** Rows whose top left corner is at zero. */
export interface Block {
  readonly width: number;
  readonly height: number;
  readonly rows: readonly Row[];
}

export function spacingFor(amount: number, limit: number): Gaps {
  if (limit < 500) return NARROW;
  return amount <= 10 && limit > 800 ? SPACIOUS : AIRY;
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
      // A count that gains a digit is no reason to move the neighbours.
      return cell.height === old.height && Math.abs(cell.width - old.width) < 16 ? old : cell;
    }),
  );
  const gone = before.flat().length - (cells.length - fresh.size);
  if (gone + fresh.size > Math.max(2, cells.length / 4)) return undefined;
  return fresh.size > 0 ? [...layers, [...fresh.values()]] : layers;
}

/** One width for all, at which nearly every label is whole. One column takes all the room. */
export function gridWidthOf(widths: readonly number[], limit: number): number {
  const wanted = widths.toSorted((a, b) => a - b)[Math.floor(widths.length * 0.9)] ?? MIN_WIDTH;
  const width = Math.min(wanted, MAX_WIDTH);
  return limit < 2 * width + TIGHT.column ? limit : width;
}

/** Wraps each layer into centred rows. */
export function stack(layers: readonly Cell[][], limit: number, gaps: Gaps): Block {
  const widthOf = (cells: readonly Cell[]): number =>
    cells.reduce((sum, cell) => sum + cell.width + gaps.column, -gaps.column);
  const wrapped = layers.map((layer) => {
    const lines: Cell[][] = [];
    for (const cell of layer) {
      const line = lines.at(-1);
      if (line && widthOf([...line, cell]) <= limit) line.push(cell);
      else lines.push([cell]);
    }
    return lines;
  });
  const width = Math.max(0, ...wrapped.flat().map(widthOf));

  const rows: Row[] = [];
  let y = 0;
  for (const lines of wrapped) {
    for (const line of lines) {
      // A grid keeps its columns.
      let x = gaps === TIGHT ? 0 : Math.round((width - widthOf(line)) / 2);
      rows.push(
        line.map((cell) => {
          const placed = { ...cell, x, y };
          x += cell.width + gaps.column;
          return placed;
        }),
      );
      y += Math.max(...line.map(({ height }) => height)) + gaps.row;
    }
    y += gaps.layer - gaps.row;
  }
  return { width, height: y - gaps.layer, rows };
}
