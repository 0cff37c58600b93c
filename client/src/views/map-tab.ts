// The workspace map: one editor tab, which comes back after the window is reloaded.
import * as vscode from 'vscode';
import type { ViewCommand } from '../../../server/src/protocol/webview';
import { ViewRelay, type ViewServices } from './view-relay';

const VIEW_TYPE = 'importscope.map';
const TITLE = 'Workspace Map';

export class MapTab implements vscode.Disposable {
  private panel: vscode.WebviewPanel | undefined;
  private readonly relay: ViewRelay;
  private readonly serializer: vscode.Disposable;

  constructor(private readonly services: ViewServices) {
    this.relay = new ViewRelay(services, {
      surface: 'map',
      columnForFiles: () => this.otherColumn(),
    });
    this.serializer = vscode.window.registerWebviewPanelSerializer(VIEW_TYPE, {
      deserializeWebviewPanel: (panel) => Promise.resolve(this.adopt(panel)),
    });
  }

  dispose(): void {
    this.serializer.dispose();
    this.relay.dispose();
  }

  show(command?: ViewCommand): void {
    if (this.panel) this.panel.reveal();
    else this.adopt(vscode.window.createWebviewPanel(VIEW_TYPE, TITLE, vscode.ViewColumn.Active));
    if (command) this.relay.send(command);
  }

  private adopt(panel: vscode.WebviewPanel): void {
    // A restored tab arrives only when it is first shown, and another may have opened by then.
    this.panel?.dispose();
    this.panel = panel;
    panel.onDidDispose(() => (this.panel = undefined));

    const icon = (theme: string): vscode.Uri =>
      vscode.Uri.joinPath(this.services.extensionUri, 'media', `tab-${theme}.svg`);
    panel.iconPath = { light: icon('light'), dark: icon('dark') };
    this.relay.attach(panel);
  }

  /** Files open beside the map, so that it stays in sight. */
  private otherColumn(): vscode.ViewColumn {
    const other = vscode.window.tabGroups.all.find(
      ({ viewColumn }) => viewColumn !== this.panel?.viewColumn,
    );
    return other?.viewColumn ?? vscode.ViewColumn.Beside;
  }
}
