// The extension's entry point: it starts the language server and ties it to the editor's parts.
import * as vscode from 'vscode';
import { ActiveFile } from './active-file';
import { registerCommands } from './commands';
import { ScanStatusItem } from './scan-status-item';
import { LanguageServer } from './server/language-server';
import { MapTab } from './views/map-tab';
import { Sidebar } from './views/sidebar';
import type { ViewServices } from './views/view-relay';

let server: LanguageServer | undefined;

export function activate(context: vscode.ExtensionContext): void {
  // Never disposed: the server still writes to it while it stops, after the subscriptions are gone.
  const log = vscode.window.createOutputChannel('Importscope', { log: true });
  log.info(describeEnvironment(context));

  server = new LanguageServer(context.asAbsolutePath('dist/cli.js'), log);
  const activeFile = new ActiveFile(server, log);
  const services: ViewServices = {
    extensionUri: context.extensionUri,
    server,
    activeFile,
    log,
    openMap: (command) => map.show(command),
  };
  const map = new MapTab(services);
  const sidebar = new Sidebar(services);

  context.subscriptions.push(
    activeFile,
    map,
    sidebar,
    new ScanStatusItem(server),
    registerCommands({ server, activeFile, sidebar, map, log }),
  );
  void server.start();
}

export function deactivate(): Promise<void> | undefined {
  return server?.stop();
}

/** The first line of the output channel, which a bug report needs. */
function describeEnvironment({ extension }: vscode.ExtensionContext): string {
  const { version } = extension.packageJSON as { version: string };
  return [
    `Importscope ${version}`,
    `${vscode.env.appName} ${vscode.version}`,
    `Node ${process.versions.node} on ${process.platform} ${process.arch}`,
    vscode.env.remoteName ? 'remote' : 'local',
    vscode.workspace.isTrusted ? 'trusted' : 'Restricted Mode',
    `workspace folders: ${vscode.workspace.workspaceFolders?.length ?? 0}`,
  ].join(', ');
}
