import {
  type FileRename,
  MessageType,
  ShowMessageNotification,
  type TextEdit,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import { editsForMoves, type Moves } from '../workspace/move-edits';
import { builtInRewrites } from './built-in/moves';
import type { Session } from './session';
import { toWorkspaceEdit } from './workspace-edit';

const PARTIAL_WARNING =
  'The scan was cancelled, so Importscope may have missed some imports of what was moved.';

export function provideMoveEdits(session: Session): void {
  session.connection.workspace.onWillRenameFiles(
    session.log.answering('willRenameFiles', ({ files }) => editFor(session, files)),
  );
}

async function editFor(session: Session, files: FileRename[]): Promise<WorkspaceEdit | null> {
  const { client, connection, diskChanges, documents, roots } = session;
  const moves = movesOf(session, files);
  diskChanges.flush();
  await roots.scansEnded();

  if (roots.all().some(({ state }) => state === 'cancelled')) {
    const warning = { type: MessageType.Warning, message: PARTIAL_WARNING } as const;
    await connection.sendNotification(ShowMessageNotification.type, warning);
  }

  const changes: Record<string, TextEdit[]> = {};
  for (const root of roots.all()) {
    const isLeftAlone = client.hasBuiltInTypeScript
      ? await builtInRewrites(session, root, moves)
      : () => false;
    const edits = await editsForMoves(
      root.workspace,
      moves,
      (edge) => roots.ownerOf(edge.from) === root && !isLeftAlone(edge),
    );
    Object.assign(changes, toWorkspaceEdit(edits, root.workspace.analysis, documents).changes);
  }
  return Object.keys(changes).length > 0 ? { changes } : null;
}

function movesOf({ uris }: Session, files: readonly FileRename[]): Moves {
  const moves = new Map<string, string>();
  for (const { oldUri, newUri } of files) {
    const from = uris.pathOf(oldUri);
    const to = uris.pathOf(newUri);
    if (from !== undefined && to !== undefined) moves.set(from, to);
  }
  return moves;
}
