// Opens the file behind a node. The server names the file, so nothing outside the graph can open.
import * as vscode from 'vscode';
import type { Position } from '../../server/src/base/positions';
import type { NodeRef } from '../../server/src/protocol/server';
import type { LanguageServer } from './server/language-server';

const NOTICE_MS = 4000;

export function editorPosition({ line, column }: Position): vscode.Position {
  return new vscode.Position(line - 1, column - 1);
}

export async function openNode(
  server: LanguageServer,
  { node, position }: { readonly node: NodeRef; readonly position?: Position },
  viewColumn: vscode.ViewColumn,
): Promise<void> {
  const located = await server.request('importscope/locate', node);
  if (!located) {
    vscode.window.setStatusBarMessage('Importscope: this node has no file to open.', NOTICE_MS);
    return;
  }

  const cursor = position && editorPosition(position);
  const options: vscode.TextDocumentShowOptions = {
    viewColumn,
    selection: cursor && new vscode.Range(cursor, cursor),
  };
  // Unlike showTextDocument, this also opens images and other assets.
  await vscode.commands.executeCommand('vscode.open', vscode.Uri.parse(located.uri), options);
}
