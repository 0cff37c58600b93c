import type { RootStatus, ServerNotifications } from '../protocol/server';
import { Debouncer } from './debouncer';
import type { Root } from './root';
import type { Session } from './session';

const STATUS_INTERVAL_MS = 200;
const REDRAW_QUIET_MS = 30;
const REDRAW_LONGEST_MS = 500;

/** Tells the client how the scans stand, and when its views are out of date. */
export function pushStatus(session: Session): void {
  const { roots } = session;
  const status = new Debouncer(
    () => notify(session, 'importscope/status', { roots: roots.all().map(statusOf) }),
    STATUS_INTERVAL_MS,
    STATUS_INTERVAL_MS,
  );
  const sendStatusNow = (): void => {
    status.trigger();
    status.flush();
  };

  roots.onFoldersChange(sendStatusNow);
  roots.onAdd((root) => {
    if (root.isLone) sendStatusNow();
    root.workspace.onProgress(() => {
      if (root.state === 'scanning') status.trigger();
    });
    root.onStateChange(sendStatusNow);
    root.onDispose(() => status.trigger());
    onRedrawDue(root, () => notify(session, 'importscope/graphChanged', { root: root.folder.uri }));
  });
}

/** Calls `redraw` once for each burst of changes to the root's graph or problems. */
export function onRedrawDue(root: Root, redraw: () => void): void {
  const duringScan = new Debouncer(redraw, REDRAW_LONGEST_MS, REDRAW_LONGEST_MS);
  const afterScan = new Debouncer(redraw, REDRAW_QUIET_MS, REDRAW_LONGEST_MS);
  const trigger = (): void => (root.state === 'scanning' ? duringScan : afterScan).trigger();
  root.workspace.onChange(trigger);
  root.workspace.onProgress(() => {
    if (root.state === 'scanning') duringScan.trigger();
  });
  root.onProblemsChange(trigger);
  root.onStateChange(() => {
    duringScan.cancel();
    afterScan.trigger();
  });
  root.onDispose(() => {
    duringScan.cancel();
    afterScan.cancel();
  });
}

function statusOf({ folder, state, workspace }: Root): RootStatus {
  const { done, active, waiting } = workspace.progress;
  return { root: folder.uri, name: folder.name, state, done, active, waiting };
}

function notify<M extends keyof ServerNotifications>(
  { connection, log }: Session,
  method: M,
  params: ServerNotifications[M],
): void {
  log.background(`sending ${method}`, connection.sendNotification(method, params));
}
