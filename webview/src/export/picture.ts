// The whole of the current drawing as a picture, in the current theme.
import { svgElement } from '../dom';
import { boundsOf, isTile, type Layout, type PlacedEdge, type PlacedNode } from '../layout/layout';
import { lookOf } from '../stage/edge-look';
import { cardBoxOf } from '../stage/neighbour';
import { HINT_SIZE, LABEL_SIZE, noteOf, Ruler, textWidth } from '../stage/ruler';
import { readTheme, type Theme } from '../stage/theme';
import { edgeSvg } from './edge-svg';

const PADDING = 8;
const LINE_HEIGHT = 17;
const PICTURE_MARGIN = 24;
/** Browsers refuse a canvas much larger than this. */
const MAX_PNG_SIDE = 16_000;
const MAX_PNG_PIXELS = 100_000_000;

export function toSvg(layout: Layout): string {
  const theme = readTheme();
  const { x, y, width, height } = boundsOf(layout, PICTURE_MARGIN);
  const nodes = [...layout.nodes.values()];
  const picture = svgElement(
    'svg',
    {
      viewBox: `${x} ${y} ${width} ${height}`,
      width,
      height,
      'font-family': theme.fontFamily,
      'font-size': HINT_SIZE,
      'dominant-baseline': 'central',
    },
    svgElement('rect', { x, y, width, height, fill: theme.background }),
    ...nodes.filter(({ role }) => role === 'frame').map((frame) => frameSvg(frame, theme)),
    ...layout.edges.map((edge) => labelledEdgeSvg(edge, theme)),
    ...nodes.map((node) => cardSvg(node, theme)),
    ...layout.captions.map((caption) =>
      svgElement('text', { x: caption.x, y: caption.y + 8, fill: theme.dim }, caption.text),
    ),
  );
  // XML has no way to spell most control characters.
  return `${new XMLSerializer().serializeToString(picture).replace(/\p{Cc}/gu, '\uFFFD')}\n`;
}

/** In base64. */
export async function toPng(layout: Layout): Promise<string> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(toSvg(layout))}`;
  await image.decode();
  const { width, height } = image;
  const byArea = Math.sqrt(MAX_PNG_PIXELS / (width * height));
  const scale = Math.min(2, byArea, MAX_PNG_SIDE / Math.max(width, height));
  const canvas = document.createElement('canvas');
  canvas.width = Math.ceil(width * scale);
  canvas.height = Math.ceil(height * scale);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.toDataURL('image/png').replace(/^.*?,/, '');
}

function frameSvg({ x, y, width, height }: PlacedNode, theme: Theme): SVGElement {
  const paint = { fill: theme.foreground, 'fill-opacity': 0.035, stroke: theme.outline };
  return svgElement('rect', { x, y, width, height, rx: 6, ...paint });
}

function labelledEdgeSvg(placed: PlacedEdge, theme: Theme): SVGElement {
  const look = lookOf(placed);
  const line = edgeSvg(placed.route, look, theme[look.colour], theme.background);
  const [start, end] = [placed.route.points[0], placed.route.points.at(-1)];
  if (placed.edge.label === undefined || !start || !end) return line;
  const at = { x: (start.x + end.x) / 2, y: (start.y + end.y) / 2, 'text-anchor': 'middle' };
  const halo = { stroke: theme.background, 'stroke-width': 4, 'paint-order': 'stroke' };
  const label = svgElement('text', { ...at, ...halo, fill: theme.foreground }, placed.edge.label);
  return svgElement('g', {}, line, label);
}

function cardSvg(placed: PlacedNode, theme: Theme): SVGElement {
  const { node, role } = placed;
  const stroke = node.isSubject ? theme.accent : theme.outline;
  return svgElement(
    'g',
    {},
    svgElement('title', {}, node.id ?? node.label),
    role === 'card' &&
      svgElement('rect', { ...cardBoxOf(placed), rx: 4, fill: theme.card, stroke }),
    ...textsSvg(placed, theme),
  );
}

function textsSvg(placed: PlacedNode, theme: Theme): SVGElement[] {
  const { node, role } = placed;
  const box = cardBoxOf(placed);
  const warnings = node.warnings ? `⚠ ${node.warnings}` : '';
  const problems = node.errors ? `⊗ ${node.errors}` : warnings;
  const badge = svgElement('tspan', { fill: node.errors ? theme.error : theme.warning }, problems);
  const aside = (text = ''): SVGElement => svgElement('tspan', { dx: PADDING }, text);
  const [left, middle] = [box.x + PADDING, box.y + box.height / 2];
  const line = (x: number, y: number, ...parts: SVGElement[]): SVGElement =>
    svgElement(
      'text',
      { x, y, fill: theme.dim, 'text-anchor': x === left ? 'start' : 'end' },
      ...parts,
    );

  const weight = node.isSubject || role !== 'card' ? 600 : 400;
  function label(room: number): SVGElement {
    const text = shorten(node.label, `${weight} ${LABEL_SIZE}px ${theme.fontFamily}`, room);
    const look = { fill: theme.foreground, 'font-size': LABEL_SIZE, 'font-weight': weight };
    return svgElement('tspan', look, text);
  }

  const right = box.x + box.width - PADDING;
  if (isTile(placed)) {
    const note = noteOf(node);
    const drop = note === undefined && problems === '' ? 0 : LINE_HEIGHT / 2;
    return [
      line(left, middle - drop, label(right - left)),
      line(left, middle + drop, svgElement('tspan', {}, note)),
      line(right, middle + drop, badge),
    ];
  }
  const tally = textWidth(
    `${problems}   ${node.count ?? ''}`,
    `${HINT_SIZE}px ${theme.fontFamily}`,
  );
  const hint = new Ruler(theme.fontFamily).hintFor(placed);
  return [
    line(left, middle, label(right - left - tally), aside(hint)),
    line(right, middle, badge, aside(node.count?.toString())),
  ];
}

function shorten(text: string, font: string, room: number): string {
  if (textWidth(text, font) <= room) return text;
  const kept = [...text];
  while (kept.length > 0 && textWidth(`${kept.join('')}…`, font) > room) kept.pop();
  return kept.length > 1 ? `${kept.join('')}…` : '';
}
