import { DidChangeWatchedFilesNotification, FileChangeType } from 'vscode-languageserver';
import { messageOf } from '../../base/wording';
import type { Session } from '../session';

/** Takes file events from any client that sends them, whether or not it was asked to. */
export function listenToFileEvents({ connection, diskChanges, roots, uris }: Session): void {
  connection.onDidChangeWatchedFiles(({ changes }) => {
    for (const { uri, type } of changes) {
      const path = uris.pathOf(uri);
      if (path === undefined) continue;
      // A folder "changes" with each entry in it, and the entry has an event of its own.
      const kind = type === FileChangeType.Changed && roots.ownerOf(path)?.files.kindOf(path);
      if (kind !== 'directory') diskChanges.add(path);
    }
  });
}

export async function askForFileEvents({
  connection,
  client,
  diskChanges,
  log,
}: Session): Promise<void> {
  if (!client.watchesFiles) return;
  try {
    // Any file can be the target of an import, and a deleted folder is reported by its name alone.
    const watchers = [{ globPattern: '**/*' }];
    await connection.client.register(DidChangeWatchedFilesNotification.type, { watchers });
  } catch (error) {
    log.info(`The editor will not watch files (${messageOf(error)}), so the server does.`);
    diskChanges.takeOverFromClient();
  }
}
