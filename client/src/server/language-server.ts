// The language server's process: its life, its state, and the requests that go beyond LSP.
import * as vscode from 'vscode';
import {
  CloseAction,
  ErrorAction,
  LanguageClient,
  ReferencesRequest,
  State,
  TransportKind,
  type ErrorHandler,
} from 'vscode-languageclient/node';
import type {
  RootStatus,
  ServerNotifications,
  ServerRequests,
} from '../../../server/src/protocol/server';
import { clientOptions } from './client-options';

export type ServerState = 'starting' | 'running' | 'stopped';

const STATES: Record<State, ServerState> = {
  [State.Starting]: 'starting',
  [State.Running]: 'running',
  [State.Stopped]: 'stopped',
  [State.StartFailed]: 'stopped',
};

const DEBUG_OPTIONS = { execArgv: ['--inspect=6009'] };

export class LanguageServer {
  state: ServerState = 'starting';
  roots: readonly RootStatus[] = [];

  private client: LanguageClient | undefined;
  private readonly stateChanged = new vscode.EventEmitter<ServerState>();
  private readonly statusChanged = new vscode.EventEmitter<readonly RootStatus[]>();
  private readonly graphChanged = new vscode.EventEmitter<string>();

  readonly onStateChange = this.stateChanged.event;
  readonly onStatusChange = this.statusChanged.event;
  /** Gives the root whose graph or problems changed. */
  readonly onGraphChange = this.graphChanged.event;

  constructor(
    private readonly modulePath: string,
    private readonly log: vscode.LogOutputChannel,
  ) {}

  /** Starts a new process, in place of any that runs. A failure shows in `state` and the log. */
  async start(): Promise<void> {
    // A client whose start has failed can never start again, so each start makes its own.
    const previous = this.client;
    const client = this.createClient();
    this.client = client;
    this.setState('starting');
    await this.dismiss(previous);
    if (this.client !== client) return;

    try {
      await client.start();
    } catch (error) {
      this.log.error('The server could not start.', error);
    }
  }

  async stop(): Promise<void> {
    const client = this.client;
    this.client = undefined;
    await this.dismiss(client);
  }

  request<Method extends keyof ServerRequests>(
    method: Method,
    params: ServerRequests[Method]['params'],
  ): Promise<ServerRequests[Method]['result']> {
    return this.liveClient().sendRequest(method, params);
  }

  /** Asks this server alone, where the editor would also wait for TypeScript's. */
  async references(uri: vscode.Uri, position: vscode.Position): Promise<vscode.Location[]> {
    const client = this.liveClient();
    const locations = await client.sendRequest(ReferencesRequest.type, {
      textDocument: { uri: uri.toString() },
      position: client.code2ProtocolConverter.asPosition(position),
      context: { includeDeclaration: false },
    });
    return (await client.protocol2CodeConverter.asReferences(locations)) ?? [];
  }

  private liveClient(): LanguageClient {
    if (this.client && this.state !== 'stopped') return this.client;
    throw new Error('The server has stopped. Run "Importscope: Restart Server".');
  }

  private createClient(): LanguageClient {
    const run = { module: this.modulePath, args: ['lsp'], transport: TransportKind.ipc };
    const errorHandler: ErrorHandler = {
      // Each message to a server that has just died fails. By default, four rule out a restart.
      error: () => ({ action: ErrorAction.Continue, handled: true }),
      closed: () =>
        this.client === client
          ? restartPolicy.closed()
          : { action: CloseAction.DoNotRestart, handled: true },
    };
    const client: LanguageClient = new LanguageClient(
      'importscope',
      'Importscope',
      { run, debug: { ...run, options: DEBUG_OPTIONS } },
      { ...clientOptions(this.log), errorHandler },
    );
    // Restarts a server that dies, and gives up at the fifth death in three minutes.
    const restartPolicy = client.createDefaultErrorHandler();
    this.listenTo(client);
    return client;
  }

  private listenTo(client: LanguageClient): void {
    const on = <Method extends keyof ServerNotifications>(
      method: Method,
      handle: (params: ServerNotifications[Method]) => void,
    ): void => {
      client.onNotification(method, (params: ServerNotifications[Method]) => {
        if (this.client === client) handle(params);
      });
    };
    on('importscope/status', ({ roots }) => this.setRoots(roots));
    on('importscope/graphChanged', ({ root }) => this.graphChanged.fire(root));

    // An automatic restart passes through "stopped" within one turn, which no view should show.
    client.onDidChangeState(() =>
      queueMicrotask(() => {
        if (this.client === client) this.setState(STATES[client.state]);
      }),
    );
  }

  private async dismiss(client: LanguageClient | undefined): Promise<void> {
    try {
      await client?.dispose();
    } catch (error) {
      this.log.warn('The server did not stop when asked, so its process is being ended.', error);
    }
  }

  private setState(state: ServerState): void {
    if (state === this.state) return;
    this.state = state;
    if (state === 'running') {
      this.log.info(`The server runs as process ${this.client?.serverProcess?.pid}.`);
    }
    this.stateChanged.fire(state);
    if (state !== 'running') this.setRoots([]);
  }

  private setRoots(roots: readonly RootStatus[]): void {
    this.roots = roots;
    this.statusChanged.fire(roots);
  }
}
