import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { SNAPSHOT_ELEMENT } from '../../views/snapshot/snapshot';
import { takeSnapshot } from '../../views/snapshot/take-snapshot';
import { viewSourceOf } from '../../workspace/view-source';
import type { Workspace } from '../../workspace/workspace';

/** Cytoscape adds a style element that the policy would block, unless this one is there. */
const CYTOSCAPE_STYLE_ID = '__________cytoscape_stylesheet';

/** One page that needs nothing else. The page's bundles are built into the command's own folder. */
export async function formatHtml(workspace: Workspace): Promise<string> {
  const [problems, bundle, style] = await Promise.all([
    workspace.problems(),
    readFile(join(__dirname, 'page.js'), 'utf8'),
    readFile(join(__dirname, 'page.css'), 'utf8'),
  ]);
  const snapshot = await takeSnapshot(viewSourceOf(workspace, problems));
  // With no `<` in it, no name can end the element or open a comment.
  const data = JSON.stringify(snapshot).replaceAll('<', '\\u003c');
  const policy = [
    "default-src 'none'",
    `script-src ${hashOf(bundle)}`,
    `style-src ${hashOf(style)}`,
    'font-src data:',
    'img-src data:',
  ].join('; ');
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeText(snapshot.name)} · Importscope</title>
<style id="${CYTOSCAPE_STYLE_ID}">${style}</style>
</head>
<body data-surface="page">
<noscript>This page draws its graph with JavaScript.</noscript>
<script type="application/json" id="${SNAPSHOT_ELEMENT}">${data}</script>
<script>${bundle}</script>
</body>
</html>
`;
}

function hashOf(content: string): string {
  return `'sha256-${createHash('sha256').update(content).digest('base64')}'`;
}

function escapeText(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
}
