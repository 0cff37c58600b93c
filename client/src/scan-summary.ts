// The words for the state of the server and its scans.
import { count } from '../../server/src/base/wording';
import type { RootStatus } from '../../server/src/protocol/server';
import type { ServerState } from './server/language-server';

export interface ScanSummary {
  readonly state: 'starting' | 'scanning' | 'cancelled' | 'ready' | 'stopped';
  /** A few words for the status bar. */
  readonly label: string;
  /** A line for each workspace folder. */
  readonly details: readonly string[];
}

const filesIn = ({ done, active, waiting }: RootStatus): number => done + active + waiting;

function describeRoot(root: RootStatus): string {
  const { name, state, done, active, waiting } = root;
  if (state === 'ready') return `${name}: ${count(done, 'file')}`;
  if (state === 'cancelled') return `${name}: scan cancelled after ${count(done, 'file')}`;
  return `${name}: ${done} done, ${active} active, ${waiting} waiting`;
}

export function summarizeScan(server: ServerState, roots: readonly RootStatus[]): ScanSummary {
  if (server === 'starting') {
    return { state: server, label: 'Importscope', details: ['The server is starting.'] };
  }
  if (server === 'stopped') {
    return { state: server, label: 'Importscope stopped', details: ['The server has stopped.'] };
  }

  const details = roots.map(describeRoot);
  if (roots.some(({ state }) => state === 'scanning')) {
    const done = roots.reduce((sum, root) => sum + root.done, 0);
    const total = roots.reduce((sum, root) => sum + filesIn(root), 0);
    const progress = total > 0 ? ` ${done}/${total}` : '';
    return { state: 'scanning', label: `Importscope${progress}`, details };
  }
  if (roots.some(({ state }) => state === 'cancelled')) {
    return { state: 'cancelled', label: 'Importscope: partial', details };
  }
  return { state: 'ready', label: 'Importscope', details };
}
