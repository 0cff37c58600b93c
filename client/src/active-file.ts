// Follows the active tab, and knows which node of the graph its file is.
import * as vscode from 'vscode';
import type { NodeRef } from '../../server/src/protocol/server';
import type { LanguageServer } from './server/language-server';

function fileOf(tab: vscode.Tab | undefined): vscode.Uri | undefined {
  const input = tab?.input;
  if (input instanceof vscode.TabInputTextDiff) return input.modified;
  if (input instanceof vscode.TabInputText) return input.uri;
  if (input instanceof vscode.TabInputCustom) return input.uri;
  return undefined;
}

function isOpen(uri: vscode.Uri): boolean {
  return vscode.window.tabGroups.all
    .flatMap((group) => group.tabs)
    .some((tab) => fileOf(tab)?.toString() === uri.toString());
}

export class ActiveFile implements vscode.Disposable {
  uri: vscode.Uri | undefined;
  node: NodeRef | null = null;

  private readonly changed = new vscode.EventEmitter<NodeRef | null>();
  private readonly listeners: vscode.Disposable;

  readonly onChange = this.changed.event;

  constructor(
    private readonly server: LanguageServer,
    private readonly log: vscode.LogOutputChannel,
  ) {
    const update = (): void => void this.update();
    this.listeners = vscode.Disposable.from(
      vscode.window.tabGroups.onDidChangeTabs(update),
      vscode.window.tabGroups.onDidChangeTabGroups(update),
      vscode.window.onDidChangeActiveTextEditor(update),
      server.onStateChange(update),
      // A file joins or leaves the graph when it is created, deleted or excluded.
      server.onGraphChange(update),
    );
    update();
  }

  dispose(): void {
    this.listeners.dispose();
  }

  private async update(): Promise<void> {
    // A tab that is no file, such as the map or the settings, leaves the last file in view.
    const active = fileOf(vscode.window.tabGroups.activeTabGroup.activeTab);
    this.uri = active ?? (this.uri && isOpen(this.uri) ? this.uri : undefined);

    const { uri } = this;
    if (this.server.state !== 'running') return;
    const node = uri ? await this.identify(uri) : null;
    // One change of tab comes as several events, and the first answer will do.
    if (uri?.toString() !== this.uri?.toString()) return;
    if (node?.root === this.node?.root && node?.id === this.node?.id) return;
    this.node = node;
    this.changed.fire(node);
  }

  private async identify(uri: vscode.Uri): Promise<NodeRef | null> {
    try {
      return await this.server.request('importscope/identify', { uri: uri.toString() });
    } catch (error) {
      this.log.warn(`Could not find ${uri.toString(true)} in the graph.`, error);
      return null;
    }
  }
}
