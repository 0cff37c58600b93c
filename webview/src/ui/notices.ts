// What the view says when it has no drawing, and what it says below one.
import { count } from '../../../server/src/base/wording';
import type { RootStatus } from '../../../server/src/protocol/server';
import type { App } from '../context';
import { element, icon, textButton } from '../dom';
import type { Outcome } from '../scene-loader';
import { isFiltering, NO_FILTERS } from './filters';

interface Notice {
  readonly state: 'starting' | 'stopped' | 'scanning' | 'no-file' | 'failed' | 'empty';
  readonly icon: string;
  readonly text: string;
  readonly actions?: readonly (readonly [label: string, run: () => void])[];
}

/** Undefined where there is a drawing. */
export function noticeOf(
  app: App,
  outcome: Outcome | undefined,
  retry: () => void,
): Notice | undefined {
  const { host, connection, session, commands } = app;
  const status = connection.statusOf(commands.root);
  if (connection.state === 'stopped') {
    const restart = (): void => host.post({ type: 'restartServer' });
    const text = 'The Importscope server has stopped.';
    return { state: 'stopped', icon: 'debug-disconnect', text, actions: [['Restart', restart]] };
  }
  if (connection.state === 'starting') {
    return { state: 'starting', icon: 'loading', text: 'Starting…' };
  }
  if (!session.visit) return noFileNotice(app);
  if (outcome?.answer?.slice) return undefined;
  if (outcome?.failure !== undefined) {
    return {
      state: 'failed',
      icon: 'error',
      text: outcome.failure,
      actions: [['Try Again', retry]],
    };
  }
  if (!outcome?.answer || status?.state === 'scanning') {
    return { state: 'scanning', icon: 'loading', text: 'Reading the workspace…' };
  }
  const clear = ['Clear Filters', () => session.setOptions(NO_FILTERS)] as const;
  const { isPartial, hidden, summary } = outcome.answer;
  const isGoodNews = session.visit.scene.kind === 'cycles' && !isPartial && hidden === 0;
  return {
    state: 'empty',
    icon: isGoodNews ? 'pass' : 'info',
    text: summary,
    actions: hidden > 0 ? [clear] : [],
  };
}

function noFileNotice({ host, commands }: App): Notice {
  const notice = { state: 'no-file', icon: 'type-hierarchy' } as const;
  if (host.surface !== 'sidebar') return { ...notice, text: 'Open a folder to see its map.' };
  const actions = [
    ['Open the Workspace Map', () => host.post({ type: 'openMap' })],
    ['Search for a File', () => commands.search()],
  ] as const;
  return {
    ...notice,
    text: 'Open a JavaScript or TypeScript file to see what it imports, and what imports it.',
    actions: commands.root === undefined ? [] : actions,
  };
}

export function renderNotice(box: HTMLElement, notice: Notice | undefined): void {
  const shows = JSON.stringify(notice ?? null);
  box.hidden = notice === undefined;
  if (box.dataset.shows === shows) return;
  box.dataset.shows = shows;
  const buttons = (notice?.actions ?? []).map(([label, run]) => textButton(label, run));
  box.replaceChildren(
    ...(notice ? [icon(notice.icon), element('p', {}, notice.text), ...buttons] : []),
  );
}

/** All that the drawing leaves out, and why. */
export function renderStatus(bar: HTMLElement, app: App, outcome: Outcome | undefined): void {
  const { host, connection, session, stage, commands } = app;
  const status = connection.state === 'running' ? connection.statusOf(commands.root) : undefined;
  const { answer } = outcome ?? {};
  const isMap = answer?.slice && outcome?.visit.scene.kind === 'map';
  const withheld = stage.drawing?.slice.shape === 'map' ? (stage.layout?.withheld ?? 0) : 0;
  const isFiltered = answer?.slice && isFiltering(session.state.options);
  const parts = [
    status?.state === 'scanning' && progressOf(status),
    status?.state === 'cancelled' && 'The scan was cancelled, so this is partial',
    isMap && answer.summary,
    isFiltered && (answer.hidden > 0 ? `${answer.hidden} hidden by filters` : 'Filters are on'),
    answer?.slice && outcome?.visit.scene.kind === 'cycles' && '◆ marks a suggested cut',
    session.state.isPinned && 'Pinned',
    withheld > 0 && `${count(withheld, 'more edge')} on hover or selection`,
  ];
  const text = parts.filter(Boolean).join(' · ');
  bar.classList.toggle('is-busy', status?.state === 'scanning');
  if (bar.title === text) return;
  bar.title = text;
  bar.replaceChildren(...(text === '' ? [] : [element('span', {}, text)]));
  if (status?.state === 'cancelled') {
    bar.append(textButton('Rescan', () => host.post({ type: 'rescan' })));
  }
}

function progressOf({ done, active, waiting }: RootStatus): string {
  return `Scanning: ${done} of ${count(done + active + waiting, 'file')}, so this is partial`;
}
