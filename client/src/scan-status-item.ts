// The status bar's item: the scan's progress, and on a click what can be done about it.
import * as vscode from 'vscode';
import { summarizeScan, type ScanSummary } from './scan-summary';
import type { LanguageServer } from './server/language-server';

interface Action extends vscode.QuickPickItem {
  readonly command: string;
}

const MENU_COMMAND = 'importscope.showStatusMenu';

const CANCEL: Action = { label: '$(stop-circle) Cancel Scan', command: 'importscope.cancelScan' };
const RESCAN: Action = { label: '$(refresh) Rescan Workspace', command: 'importscope.rescan' };
const MAP: Action = { label: '$(map) Open Workspace Map', command: 'importscope.openMap' };
const OUTPUT: Action = { label: '$(output) Show Output', command: 'importscope.showOutput' };
const RESTART: Action = {
  label: '$(debug-restart) Restart Server',
  command: 'importscope.restartServer',
};

const APPEARANCES: Record<ScanSummary['state'], { icon: string; actions: readonly Action[] }> = {
  starting: { icon: 'loading~spin', actions: [OUTPUT, RESTART] },
  scanning: { icon: 'sync~spin', actions: [CANCEL, MAP, OUTPUT, RESTART] },
  cancelled: { icon: 'debug-pause', actions: [RESCAN, MAP, OUTPUT, RESTART] },
  ready: { icon: 'type-hierarchy', actions: [MAP, RESCAN, OUTPUT, RESTART] },
  stopped: { icon: 'error', actions: [RESTART, OUTPUT] },
};

export class ScanStatusItem implements vscode.Disposable {
  private readonly item = vscode.window.createStatusBarItem('scan', vscode.StatusBarAlignment.Left);
  private readonly parts: vscode.Disposable;
  private state: ScanSummary['state'] | undefined;

  constructor(private readonly server: LanguageServer) {
    this.parts = vscode.Disposable.from(
      this.item,
      server.onStateChange(() => this.update()),
      server.onStatusChange(() => this.update()),
      vscode.commands.registerCommand(MENU_COMMAND, () => this.showMenu()),
    );
    this.item.name = 'Importscope Scan';
    this.item.command = MENU_COMMAND;
    this.update();
    this.item.show();
  }

  dispose(): void {
    this.parts.dispose();
  }

  private update(): void {
    const { state, label, details } = summarizeScan(this.server.state, this.server.roots);
    this.item.text = `$(${APPEARANCES[state].icon}) ${label}`;
    this.item.tooltip = details.join('\n');
    this.item.accessibilityInformation = { label: ['Importscope', ...details].join(', ') };
    this.item.backgroundColor =
      state === 'stopped' ? new vscode.ThemeColor('statusBarItem.errorBackground') : undefined;

    if (state === this.state) return;
    this.state = state;
    void vscode.commands.executeCommand('setContext', 'importscope.state', state);
  }

  private async showMenu(): Promise<void> {
    const { state, details } = summarizeScan(this.server.state, this.server.roots);
    const action = await vscode.window.showQuickPick(APPEARANCES[state].actions, {
      title: 'Importscope',
      placeHolder: details.join('; '),
    });
    if (action) await vscode.commands.executeCommand(action.command);
  }
}
