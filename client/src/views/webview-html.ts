// The document that a view's script mounts into.
import { randomBytes } from 'node:crypto';
import * as vscode from 'vscode';
import type { Surface } from '../../../server/src/protocol/webview';

// Cytoscape adds a style element that the policy would block, unless it finds this one.
const CYTOSCAPE_STYLE_ID = '__________cytoscape_stylesheet';

export function webviewHtml(webview: vscode.Webview, assets: vscode.Uri, surface: Surface): string {
  const nonce = randomBytes(16).toString('base64');
  const urlOf = (file: string): string =>
    webview.asWebviewUri(vscode.Uri.joinPath(assets, file)).toString();
  const policy = [
    "default-src 'none'",
    `script-src 'nonce-${nonce}'`,
    `style-src 'nonce-${nonce}'`,
    'font-src data:',
    'img-src data: blob:',
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');

  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>Importscope</title>
    <style nonce="${nonce}" id="${CYTOSCAPE_STYLE_ID}">
      .__________cytoscape_container { position: relative; }
    </style>
    <link nonce="${nonce}" rel="stylesheet" href="${urlOf('webview.css')}">
  </head>
  <body data-surface="${surface}">
    <script nonce="${nonce}" src="${urlOf('webview.js')}"></script>
  </body>
</html>`;
}
