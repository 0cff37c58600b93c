import { count } from '../base/wording';
import { Debouncer } from './debouncer';
import type { Root } from './root';
import type { Session } from './session';

const REPORT_INTERVAL_MS = 200;

/** Shows each scan as cancellable work in progress, unless the client has a status of its own. */
export function showScanProgress(session: Session): void {
  const { client, log, roots } = session;
  if (!client.showsProgress || client.hasViews) return;
  roots.onAdd((root) => {
    if (!root.isLone) log.background('showing progress', follow(root, session));
  });
}

/** Runs beside the scan, which so never waits for the client's consent. */
async function follow(root: Root, { connection }: Session): Promise<void> {
  const reporter = await connection.window.createWorkDoneProgress();
  reporter.begin(`Importscope: scanning ${root.folder.name}`, 0, undefined, true);
  reporter.token.onCancellationRequested(() => root.cancelScan());

  let percentage = 0;
  const report = new Debouncer(
    () => {
      const { done, active, waiting } = root.workspace.progress;
      // The protocol wants it to rise steadily, though the total grows as imports are followed.
      percentage = Math.max(percentage, (100 * done) / Math.max(1, done + active + waiting));
      const message = `${count(done, 'file')} done, ${active} active, ${waiting} waiting`;
      reporter.report(percentage, message);
    },
    REPORT_INTERVAL_MS,
    REPORT_INTERVAL_MS,
  );
  root.workspace.onProgress(() => {
    if (root.state === 'scanning' && !root.isDisposed) report.trigger();
  });
  await root.scanEnded;
  report.cancel();
  reporter.done();
}
