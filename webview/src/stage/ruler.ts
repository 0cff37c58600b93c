// How much room a card's text takes. The numbers mirror the spacing in cards.css.
import { count } from '../../../server/src/base/wording';
import type { SliceNode } from '../../../server/src/protocol/views';
import { PACKAGES } from '../../../server/src/views/ids';
import { isContainer, type PlacedNode } from '../layout/layout';

export const LABEL_SIZE = 13;
export const HINT_SIZE = 12;

/** The border, the padding, the icon and the gaps. */
const TRIM = 42;
const BADGE = 21;
const TALLY = 24;
const CHEVRON = 16;
const DIGIT = 8;

const context = new OffscreenCanvas(1, 1).getContext('2d');
let contextFont: string | undefined;

export function textWidth(text: string, font: string): number {
  if (!context) return text.length * LABEL_SIZE * 0.6;
  if (contextFont !== font) context.font = contextFont = font;
  return context.measureText(text).width;
}

/** The second line of a tile. */
export function noteOf(node: SliceNode): string | undefined {
  if (!isContainer(node)) return node.hint;
  return count(node.count ?? 0, node.id === PACKAGES ? 'module' : 'file');
}

export class Ruler {
  constructor(private readonly fontFamily: string) {}

  /** The width at which nothing on a card of one line is cut short. */
  widthOf(node: SliceNode): number {
    const problems = node.errors ?? node.warnings;
    const badge = problems ? BADGE + String(problems).length * DIGIT : 0;
    const tally = node.fold ? TALLY + String(node.count).length * DIGIT : 0;
    const padding = isContainer(node) || (problems && node.fold) ? DIGIT : 0;
    return TRIM + this.labelWidth(node) + this.hintWidth(node.hint) + badge + tally + padding;
  }

  tileWidthOf(node: SliceNode): number {
    const first = this.labelWidth(node) + (isContainer(node) ? CHEVRON : 0);
    // There is room for a badge at all times.
    const second = this.hintWidth(noteOf(node)) + BADGE + 2 * DIGIT;
    return TRIM + Math.max(first, second);
  }

  /** As much of the hint's end as fits, in whole folders. Half a word would only be noise. */
  hintFor({ node, width }: PlacedNode): string | undefined {
    if (node.hint === undefined) return undefined;
    const spare = width - this.widthOf({ ...node, hint: undefined });
    const parts = node.hint.split('/');
    return parts
      .map((_, index) => (index > 0 ? '…/' : '') + parts.slice(index).join('/'))
      .find((hint) => this.hintWidth(hint) <= spare);
  }

  private labelWidth(node: SliceNode): number {
    const isBold = node.isSubject === true || (node.fold === 'open' && isContainer(node));
    const font = `${isBold ? 600 : 400} ${LABEL_SIZE}px ${this.fontFamily}`;
    return Math.ceil(textWidth(node.label, font));
  }

  private hintWidth(hint: string | undefined): number {
    return hint ? Math.ceil(textWidth(hint, `${HINT_SIZE}px ${this.fontFamily}`)) + 2 : 0;
  }
}
