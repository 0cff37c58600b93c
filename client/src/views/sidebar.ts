// The graph in the activity bar's container.
import * as vscode from 'vscode';
import type { ViewCommand } from '../../../server/src/protocol/webview';
import { ViewRelay, type Navigation, type ViewServices } from './view-relay';

const VIEW_ID = 'importscope.graph';

/** The manifest enables and swaps the title bar's buttons by these context keys. */
function updateTitleBar(navigation: Navigation): void {
  for (const key of ['isPinned', 'canGoBack', 'canGoForward'] as const) {
    void vscode.commands.executeCommand('setContext', `importscope.${key}`, navigation[key]);
  }
}

export class Sidebar implements vscode.Disposable {
  private readonly relay: ViewRelay;
  private readonly provider: vscode.Disposable;

  constructor(services: ViewServices) {
    this.relay = new ViewRelay(services, {
      surface: 'sidebar',
      columnForFiles: () => vscode.ViewColumn.Active,
      onNavigation: updateTitleBar,
    });
    this.provider = vscode.window.registerWebviewViewProvider(VIEW_ID, {
      resolveWebviewView: (view) => this.relay.attach(view),
    });
  }

  dispose(): void {
    this.provider.dispose();
    this.relay.dispose();
  }

  async show(command: ViewCommand): Promise<void> {
    await vscode.commands.executeCommand(`${VIEW_ID}.focus`);
    this.relay.send(command);
  }
}
