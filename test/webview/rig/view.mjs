// The built webview in Chromium under the editor's policy, with a stand-in for the extension.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { projectRoot } from '../../../scripts/bundles.mjs';

export const ROOT_URI = 'file:///project';

const urlOf = (file) => pathToFileURL(path.join(projectRoot, file)).href;

const shellOf = (surface) => `<!doctype html>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy"
  content="default-src 'none'; script-src 'nonce-n'; style-src 'nonce-n'; font-src data:; img-src data:">
<style nonce="n" id="__________cytoscape_stylesheet"></style>
<link nonce="n" rel="stylesheet" href="${urlOf('webview/src/styles/page-theme.css')}">
<link nonce="n" rel="stylesheet" href="${urlOf('dist/webview.css')}">
<body data-surface="${surface}"><script nonce="n" src="${urlOf('dist/webview.js')}"></script></body>`;

/**
 * `answer(query)` stands for the server. As in the editor, opening a file makes it the active one.
 * `sent` gathers the view's messages, and `faults` its errors and breaches of the policy.
 */
export async function openView(browser, answer, options = {}) {
  const { surface = 'sidebar', height = 800, scan = 'ready', ...emulation } = options;
  const { width = surface === 'sidebar' ? 300 : 1280, colorScheme, reducedMotion } = emulation;
  const page = await browser.newPage({
    viewport: { width, height },
    deviceScaleFactor: options.scale,
    colorScheme,
    reducedMotion,
  });
  const sent = [];
  const faults = [];
  let activeFile = options.activeFile;

  // A reload may take the page away while an answer is on its way.
  const send = (message) =>
    page
      .evaluate((text) => window.postMessage(JSON.parse(text), '*'), JSON.stringify(message))
      .catch((error) => {
        if (!/destroyed|closed/.test(error.message)) throw error;
      });
  const activate = (id) => {
    activeFile = id;
    return send({ type: 'activeFile', node: id ? { root: ROOT_URI, id } : null });
  };
  const setScan = (state, progress = { done: 1, active: 0, waiting: 0 }) =>
    send({ type: 'status', roots: [{ root: ROOT_URI, name: 'project', state, ...progress }] });

  async function receive(message) {
    sent.push(message);
    if (message.type === 'error') faults.push(message.message);
    if (message.type === 'open' && surface === 'sidebar') await activate(message.node.id);
    if (message.type === 'ready') {
      await send({ type: 'server', state: 'running' });
      await setScan(scan);
      await activate(activeFile);
    }
    if (message.type !== 'query') return;
    const { ticket, query } = message;
    await answer(query).then(
      (result) => send({ type: 'answer', ticket, answer: result }),
      (error) => send({ type: 'failure', ticket, message: error.message }),
    );
  }

  page.on('console', (entry) => {
    if (['error', 'warning'].includes(entry.type())) faults.push(entry.text());
  });
  await page.exposeFunction('toExtension', (text) => void receive(JSON.parse(text)));
  await page.addInitScript(() => {
    window.acquireVsCodeApi = () => ({
      postMessage: (message) => window.toExtension(JSON.stringify(message)),
      getState: () => JSON.parse(window.name || 'null'),
      setState: (state) => (window.name = JSON.stringify(state)),
    });
  });
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'importscope-view-'));
  const shell = path.join(folder, 'shell.html');
  fs.writeFileSync(shell, shellOf(surface));
  page.on('close', () => fs.rmSync(folder, { recursive: true }));
  await page.goto(pathToFileURL(shell).href);

  return {
    page,
    sent,
    faults,
    send,
    activate,
    setScan,
    command: (name, fields) => send({ type: 'command', command: { name, ...fields } }),
    graphChanged: () => send({ type: 'graphChanged', root: ROOT_URI }),
    card: (id) => page.locator(`.card[data-id=${JSON.stringify(id)}]`),
  };
}
