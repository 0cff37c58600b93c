// Carries messages between one view and the server, through every hiding and showing of the view.
import { inspect } from 'node:util';
import * as vscode from 'vscode';
import { messageOf } from '../../../server/src/base/wording';
import type { NodeRef } from '../../../server/src/protocol/server';
import type { ViewQuery } from '../../../server/src/protocol/views';
import type {
  HostMessage,
  Surface,
  ViewCommand,
  WebviewMessage,
} from '../../../server/src/protocol/webview';
import type { ActiveFile } from '../active-file';
import { openNode } from '../open-node';
import { reportFailure } from '../report-failure';
import type { LanguageServer } from '../server/language-server';
import { saveExport } from './export';
import { isWebviewMessage } from './message-checks';
import { webviewHtml } from './webview-html';

export interface ViewServices {
  readonly extensionUri: vscode.Uri;
  readonly server: LanguageServer;
  readonly activeFile: ActiveFile;
  readonly log: vscode.LogOutputChannel;
  openMap(command?: ViewCommand): void;
}

export type Navigation = Extract<WebviewMessage, { type: 'navigation' }>;
type Query = Extract<WebviewMessage, { type: 'query' }>;

/** What differs between the sidebar and the map. */
interface ViewTraits {
  readonly surface: Surface;
  columnForFiles(): vscode.ViewColumn;
  onNavigation?(navigation: Navigation): void;
}

export class ViewRelay implements vscode.Disposable {
  /** Set from the view's `ready` until it is hidden. Messages sent at any other time are lost. */
  private listening: vscode.Webview | undefined;
  private waitingCommands: ViewCommand[] = [];
  /** Each load of the view numbers its tickets anew, so an answer must not outlive its load. */
  private loads = 0;
  /** Those of the last focus view that was asked for. */
  private focusOptions: ViewQuery['options'];
  private readonly listeners: vscode.Disposable;

  constructor(
    private readonly services: ViewServices,
    private readonly traits: ViewTraits,
  ) {
    const { server, activeFile } = services;
    this.listeners = vscode.Disposable.from(
      server.onStateChange((state) => this.post({ type: 'server', state })),
      server.onStatusChange((roots) => this.post({ type: 'status', roots })),
      server.onGraphChange((root) => this.post({ type: 'graphChanged', root })),
      activeFile.onChange((node) => void this.announce(node)),
    );
  }

  dispose(): void {
    this.listeners.dispose();
  }

  attach(host: vscode.WebviewView | vscode.WebviewPanel): void {
    const { webview } = host;
    const onShowOrHide: vscode.Event<unknown> =
      'onDidChangeViewState' in host ? host.onDidChangeViewState : host.onDidChangeVisibility;
    const listeners = vscode.Disposable.from(
      webview.onDidReceiveMessage((message) => void this.receive(webview, message)),
      onShowOrHide(() => {
        if (!host.visible) this.listening = undefined;
      }),
    );
    host.onDidDispose(() => {
      if (this.listening === webview) this.listening = undefined;
      listeners.dispose();
    });

    const assets = vscode.Uri.joinPath(this.services.extensionUri, 'dist');
    webview.options = { enableScripts: true, enableForms: false, localResourceRoots: [assets] };
    webview.html = webviewHtml(webview, assets, this.traits.surface);
  }

  /** Sends a command now, or as soon as the view is ready. */
  send(command: ViewCommand): void {
    if (this.listening) this.post({ type: 'command', command });
    else this.waitingCommands.push(command);
  }

  private post(message: HostMessage): void {
    void this.listening?.postMessage(message);
  }

  /** Also sends the answer that the sidebar will want, which spares it a trip through the window. */
  private async announce(node: NodeRef | null): Promise<void> {
    this.post({ type: 'activeFile', node });
    const { focusOptions: options, listening, traits, services } = this;
    if (!node || !listening || traits.surface !== 'sidebar' || !options) return;

    const { root, id } = node;
    const query: ViewQuery = { kind: 'focus', id, options, opened: [], closed: [] };
    try {
      const answer = await services.server.request('importscope/view', { root, query });
      this.post({ type: 'foreseen', root, query, answer });
    } catch {
      // The view asks too, and that failure is reported.
    }
  }

  private async receive(webview: vscode.Webview, message: unknown): Promise<void> {
    const { log } = this.services;
    if (!isWebviewMessage(message)) {
      const sent = inspect(message, { maxStringLength: 200 });
      log.warn(`The ${this.traits.surface} sent a malformed message: ${sent}`);
      return;
    }
    try {
      await this.handle(webview, message);
    } catch (error) {
      reportFailure(log, `The ${this.traits.surface}'s "${message.type}"`, error);
    }
  }

  private handle(webview: vscode.Webview, message: WebviewMessage): Promise<unknown> | void {
    const { server, log } = this.services;
    switch (message.type) {
      case 'ready':
        return this.greet(webview);
      case 'query':
        return this.answer(message);
      case 'open':
        return openNode(server, message, this.traits.columnForFiles());
      case 'openMap':
        return this.services.openMap(message.command);
      case 'restartServer':
        return server.start();
      case 'rescan':
        return server.request('importscope/rescan', {});
      case 'navigation':
        return this.traits.onNavigation?.(message);
      case 'save':
        return saveExport(message.format, message.content);
      case 'error':
        return log.error(`In the ${this.traits.surface}: ${message.message}`);
    }
  }

  private greet(webview: vscode.Webview): void {
    const { server, activeFile } = this.services;
    this.listening = webview;
    this.loads++;
    this.post({ type: 'server', state: server.state });
    this.post({ type: 'status', roots: server.roots });
    this.post({ type: 'activeFile', node: activeFile.node });
    for (const command of this.waitingCommands.splice(0)) this.send(command);
  }

  private async answer({ ticket, root, query }: Query): Promise<void> {
    const { server, log } = this.services;
    const load = this.loads;
    if (query.kind === 'focus') this.focusOptions = query.options;
    let reply: HostMessage;
    try {
      const answer = await server.request('importscope/view', { root, query });
      reply = { type: 'answer', ticket, answer };
    } catch (error) {
      log.error(`No answer to ${JSON.stringify(query)} in ${root}.`, error);
      reply = { type: 'failure', ticket, message: messageOf(error) };
    }
    if (load === this.loads) this.post(reply);
  }
}
