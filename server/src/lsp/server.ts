import { setTimeout } from 'node:timers/promises';
import {
  CodeActionKind,
  type Connection,
  DidChangeWorkspaceFoldersNotification,
  type InitializeParams,
  type ServerCapabilities,
  TextDocumentSyncKind,
  type WorkspaceFolder,
} from 'vscode-languageserver';
import { URI } from 'vscode-uri';
import { version } from '../../../package.json';
import type { InitializationOptions } from '../protocol/server';
import { profileOf } from './client-profile';
import { provideCodeActions } from './code-actions';
import { provideCodeLenses } from './code-lenses';
import { applySettings, followSettings, pullSettings } from './configuration';
import { provideDefinitions } from './definition';
import { pushDiagnostics } from './diagnostics/diagnostics';
import { provideDocumentLinks } from './document-links';
import { provideHovers } from './hover/hover';
import { Log } from './log';
import { provideMoveEdits } from './moves';
import { showScanProgress } from './progress';
import { provideReferences } from './references';
import { Session } from './session';
import { pushStatus } from './status';
import { shareUnsavedText } from './unsaved-text';
import { answerViewRequests } from './view-requests';
import { askForFileEvents, listenToFileEvents } from './watching/client-events';

const CACHE_DELAY_MS = 3000;

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
  hoverProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  documentLinkProvider: {},
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
  codeLensProvider: {},
  workspace: {
    workspaceFolders: { supported: true, changeNotifications: true },
    fileOperations: { willRename: { filters: [{ scheme: 'file', pattern: { glob: '**/*' } }] } },
  },
};

/** Sharing text comes first, so that the others hear of an edit after the workspace has it. */
const FEATURES: readonly ((session: Session) => void)[] = [
  syncDocuments,
  listenToFileEvents,
  followSettings,
  pushDiagnostics,
  pushStatus,
  keepCache,
  showScanProgress,
  provideHovers,
  provideDefinitions,
  provideReferences,
  provideDocumentLinks,
  provideCodeActions,
  provideCodeLenses,
  provideMoveEdits,
  answerViewRequests,
];

export function serve(connection: Connection, mayCache: boolean): void {
  const log = new Log(connection);
  process.on('uncaughtException', (error) => log.failure('running', error));

  connection.onInitialize((params) => {
    const session = new Session(connection, profileOf(params), log, mayCache);
    const options = params.initializationOptions as InitializationOptions | null | undefined;
    applySettings(session, options?.settings);
    for (const provide of FEATURES) provide(session);
    followLifecycle(session, params);
    return { capabilities: CAPABILITIES, serverInfo: { name: 'importscope', version } };
  });
  connection.listen();
}

function followLifecycle(session: Session, params: InitializeParams): void {
  const { connection, log, roots } = session;

  // After the reply to `initialize`, but not waiting for `initialized`, which some clients omit.
  setImmediate(() => roots.changeFolders(foldersOf(params), []));
  connection.onInitialized(() => {
    const editor = [params.clientInfo?.name ?? 'an editor', params.clientInfo?.version];
    const platform = `Node ${process.versions.node}, ${process.platform} ${process.arch}`;
    log.info(`Importscope ${version} for ${editor.join(' ').trim()} (${platform}).`);
    log.background('asking for file events', askForFileEvents(session));
    log.background('reading the settings', pullSettings(session));
  });
  connection.onNotification(
    DidChangeWorkspaceFoldersNotification.type,
    log.handling('didChangeWorkspaceFolders', ({ event }) =>
      roots.changeFolders(event.added, event.removed),
    ),
  );
  connection.onShutdown(async () => {
    await Promise.allSettled(roots.all().map((root) => root.workspace.saveCache()));
    roots.dispose();
  });
}

function syncDocuments(session: Session): void {
  const { connection, documents, log, roots } = session;
  roots.onAdd((root) => shareUnsavedText(root, session));
  connection.onDidOpenTextDocument(
    log.handling('didOpen', ({ textDocument }) =>
      documents.open(textDocument, roots.untitledFolder),
    ),
  );
  connection.onDidChangeTextDocument(log.handling('didChange', (params) => documents.edit(params)));
  connection.onDidCloseTextDocument(
    log.handling('didClose', ({ textDocument }) => documents.close(textDocument.uri)),
  );
}

/** Soon after the scan too, since a server is as often killed as shut down. */
function keepCache({ log, roots }: Session): void {
  roots.onAdd((root) => {
    const save = async (): Promise<void> => {
      await root.scanEnded;
      await setTimeout(CACHE_DELAY_MS);
      if (!root.isDisposed) await root.workspace.saveCache();
    };
    log.background('saving the cache', save());
  });
}

function foldersOf({ workspaceFolders, rootUri, rootPath }: InitializeParams): WorkspaceFolder[] {
  if (workspaceFolders?.length) return workspaceFolders;
  const uri = rootUri ?? (rootPath ? URI.file(rootPath).toString() : undefined);
  return uri ? [{ uri, name: '' }] : [];
}
