// Asks which format to export a view in, and where to save it.
import { homedir } from 'node:os';
import * as vscode from 'vscode';
import type { ExportFormat } from '../../../server/src/protocol/webview';
import { withoutLinks } from '../report-failure';

const FORMATS: Record<ExportFormat, { label: string; description: string; extension: string }> = {
  png: { label: 'PNG', description: 'A picture', extension: 'png' },
  svg: { label: 'SVG', description: 'A picture that scales', extension: 'svg' },
  mermaid: { label: 'Mermaid', description: 'A diagram for Markdown', extension: 'mmd' },
  dot: { label: 'DOT', description: 'A graph for Graphviz', extension: 'dot' },
  json: { label: 'JSON', description: 'Nodes and edges for scripts', extension: 'json' },
};

export async function pickExportFormat(): Promise<ExportFormat | undefined> {
  const formats = Object.keys(FORMATS) as ExportFormat[];
  const choice = await vscode.window.showQuickPick(
    formats.map((format) => ({ ...FORMATS[format], format })),
    { title: 'Export the Graph', placeHolder: 'Choose a format' },
  );
  return choice?.format;
}

export async function saveExport(format: ExportFormat, content: string): Promise<void> {
  const { label, extension } = FORMATS[format];
  const folder = vscode.workspace.workspaceFolders?.[0]?.uri ?? vscode.Uri.file(homedir());
  const target = await vscode.window.showSaveDialog({
    title: `Export the Graph as ${label}`,
    defaultUri: vscode.Uri.joinPath(folder, `import-graph.${extension}`),
    filters: { [label]: [extension] },
  });
  if (!target) return;

  const bytes = Buffer.from(content, format === 'png' ? 'base64' : 'utf8');
  await vscode.workspace.fs.writeFile(target, bytes);
  const name = withoutLinks(vscode.workspace.asRelativePath(target));
  // Not awaited: a notice that is still there when the window closes is no failure to save.
  void vscode.window
    .showInformationMessage(`Saved ${name}.`, 'Open')
    .then((choice) => choice && vscode.commands.executeCommand('vscode.open', target));
}
