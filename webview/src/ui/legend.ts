import type { EdgeKind, SliceEdge } from '../../../server/src/protocol/views';
import { element, svgElement } from '../dom';
import { edgeSvg } from '../export/edge-svg';
import { iconOf } from '../icons';
import { KIND_LOOKS, lookOf } from '../stage/edge-look';
import { readTheme } from '../stage/theme';
import { showPopover } from './popover';

const KINDS: readonly EdgeKind[] = ['import', 'type', 'dynamic', 're-export', 'package', 'job'];

const KEYS = [
  ['Arrows', 'Move between nodes'],
  ['Enter', 'Open'],
  ['Shift+Enter', 'Go to the import'],
  ['Space', 'Expand or collapse'],
  ['/', 'Search'],
  ['+ − 0', 'Zoom, and fit'],
];

export function showLegend(anchor: HTMLElement): void {
  const theme = readTheme();
  function sample(name: string, edge: Partial<SliceEdge>): HTMLElement {
    const look = lookOf({ edge: { from: '', to: '', kind: 'import', count: 1, ...edge } });
    const route = { isCurved: false, points: [2, 42].map((x) => ({ x, y: 7.5 })) };
    const line = edgeSvg(route, look, theme[look.colour], theme.background);
    return entry(svgElement('svg', { width: 44, height: 16, 'aria-hidden': true }, line), name);
  }

  const entries = [
    ...KINDS.map((kind) => sample(KIND_LOOKS[kind].name, { kind })),
    sample(KIND_LOOKS.unresolved.name, { kind: 'unresolved', severity: 'error' }),
    sample('In a cycle, or a suggested cut', { isCyclic: true }),
    sample('Many imports', { count: 100 }),
    entry(iconOf('test'), 'Test'),
    entry(iconOf('entry'), 'Start of a chain'),
    entry(iconOf('error'), 'Errors in it'),
    entry(iconOf('warning'), 'Warnings in it'),
  ];
  const keys = KEYS.map(([key, effect]) => entry(element('kbd', {}, key), effect ?? ''));
  const legend = element(
    'div',
    { class: 'legend', role: 'dialog', 'aria-label': 'Legend' },
    element('ul', {}, ...entries),
    element('hr'),
    element('ul', {}, ...keys),
  );
  showPopover(legend, anchor);
}

function entry(sign: Element, meaning: string): HTMLElement {
  return element('li', {}, element('span', { class: 'legend-sign' }, sign), meaning);
}
