import type { Scene, ViewOptions } from '../../../server/src/protocol/views';
import type { ExportFormat } from '../../../server/src/protocol/webview';
import { MAX_DEPTH } from '../../../server/src/views/options';
import type { App } from '../context';
import { element, icon, iconButton } from '../dom';
import { EXPORT_FORMATS } from '../export/export-view';
import { ZOOM_STEP } from '../stage/card-input';
import { isFiltering, showFilters } from './filters';
import { showLegend } from './legend';
import { showMenu, type MenuItem } from './popover';

const TABS = [
  { kind: 'map', label: 'Map', icon: 'map' },
  { kind: 'focus', label: 'Focus', icon: 'target' },
  { kind: 'cycles', label: 'Cycles', icon: 'sync' },
  { kind: 'problems', label: 'Problems', icon: 'warning' },
] as const;

const DIRECTIONS: Record<ViewOptions['direction'], { label: string; icon: string }> = {
  both: { label: 'Importers and imports', icon: 'arrow-swap' },
  importers: { label: 'Importers only', icon: 'arrow-up' },
  imports: { label: 'Imports only', icon: 'arrow-down' },
};

/** Returns the function that brings the toolbar up to date. */
export function fillToolbar(bar: HTMLElement, app: App): () => void {
  const { session, commands } = app;
  const isSidebar = app.host.surface === 'sidebar';
  // The sidebar opens on its focus view, so that tab leads.
  const ordered = TABS.toSorted((a, b) =>
    isSidebar ? Number(b.kind === 'focus') - Number(a.kind === 'focus') : 0,
  );
  const tabs = ordered.map(({ kind, label, icon: name }) => {
    const button = iconButton(name, label, () => commands.showTab(kind));
    button.classList.add('tab');
    button.append(element('span', { class: 'wide-only' }, label));
    return { kind, button };
  });
  const back = iconButton('arrow-left', 'Back', () => session.step(-1));
  const forward = iconButton('arrow-right', 'Forward', () => session.step(1));
  const search = iconButton('search', 'Search (/)', () => commands.search());
  search.classList.add('search-button');
  search.append(element('span', { class: 'wide-only' }, 'Search files, folders and packages'));
  const reach = iconButton('arrow-swap', 'Depth and direction', (button) =>
    showMenu(reachMenu(app), button),
  );
  const barrels = iconButton('eye', 'See through barrels', () =>
    session.setOptions({ throughBarrels: !session.state.options.throughBarrels }),
  );
  const filters = iconButton('filter', 'Filters', (button) => showFilters(session, button));
  const legend = iconButton('info', 'Legend', showLegend);
  const more = iconButton('ellipsis', 'More actions', (button) => showMenu(moreMenu(app), button));
  for (const button of [reach, more]) button.setAttribute('aria-haspopup', 'menu');

  // The sidebar has these three in its title bar.
  if (!isSidebar) bar.append(back, forward);
  bar.append(...tabs.map(({ button }) => button), element('span', { class: 'spacer' }));
  if (!isSidebar) bar.append(search, element('span', { class: 'spacer' }));
  bar.append(reach, barrels, filters, legend, more);

  return () => {
    const { options } = session.state;
    const scene = session.visit?.scene.kind ?? 'focus';
    for (const { kind, button } of tabs) {
      button.setAttribute('aria-pressed', String(kind === scene));
    }
    back.disabled = !session.canGoBack;
    forward.disabled = !session.canGoForward;
    reach.disabled = scene !== 'focus';
    reach.replaceChildren(icon(DIRECTIONS[options.direction].icon), String(options.depth));
    barrels.disabled = !seesThroughBarrels(scene);
    barrels.setAttribute('aria-pressed', String(options.throughBarrels));
    filters.classList.toggle('is-on', isFiltering(options));
    filters.replaceChildren(icon(isFiltering(options) ? 'filter-filled' : 'filter'));
  };
}

/** Chains and cycles are about what loads, and a barrel does load. */
function seesThroughBarrels(scene: Scene['kind']): boolean {
  return scene !== 'why' && scene !== 'cycles' && scene !== 'inside';
}

function reachMenu({ session }: App): MenuItem[][] {
  const { options } = session.state;
  const directions = Object.entries(DIRECTIONS).map(([direction, { label }]) => ({
    label,
    isChecked: direction === options.direction,
    run: () => session.setOptions({ direction: direction as ViewOptions['direction'] }),
  }));
  const depths = Array.from({ length: MAX_DEPTH }, (_, index) => ({
    label: `Depth ${index + 1}`,
    isChecked: index + 1 === options.depth,
    run: () => session.setOptions({ depth: index + 1 }),
  }));
  return [directions, depths];
}

function moreMenu({ session, stage, connection, commands, host }: App): MenuItem[][] {
  const { visit } = session;
  const roots = connection.roots.map(({ root, name }) => ({
    label: `Map of ${name}`,
    isChecked: root === visit?.root,
    run: () => session.go(root, { kind: 'map' }),
  }));
  const view = [
    { label: 'Zoom In', keys: '+', run: () => stage.viewport.zoomBy(ZOOM_STEP) },
    { label: 'Zoom Out', keys: '−', run: () => stage.viewport.zoomBy(1 / ZOOM_STEP) },
    { label: 'Fit to View', keys: '0', run: () => stage.fit() },
    { label: 'Reset Folding', run: () => session.resetFolds() },
  ];
  const exports = Object.entries(EXPORT_FORMATS).map(([format, name]) => ({
    label: `Export as ${name}`,
    run: () => commands.run({ name: 'export', format: format as ExportFormat }),
  }));
  const inTab = { label: 'Open in a Tab', run: () => commands.openInTab() };
  return [
    [
      { label: 'Search…', keys: '/', run: () => commands.search() },
      ...(host.surface === 'sidebar' ? [inTab] : []),
    ],
    roots.length > 1 ? roots : [],
    ...(stage.drawing ? [view, exports] : []),
  ];
}
