import { TextDocument } from 'vscode-languageserver-textdocument';
import { expect, onTestFinished } from 'vitest';
import { makeFolder } from '../support/folder';
import { LspClient } from '../support/lsp-client.mjs';

export const MARKDOWN = { textDocument: { hover: { contentFormat: ['markdown', 'plaintext'] } } };

/** The built server on a folder, or on a new one with these files. It must log no error. */
function launch(files, options?) {
  const client = new LspClient(typeof files === 'string' ? files : makeFolder(files), options);
  onTestFinished(async () => {
    await client.stop();
    expect(client.all('window/logMessage').filter(({ type }) => type === 1)).toEqual([]);
  });
  return client;
}

/** The client declares nothing unless `params` does. */
export async function start(files, { args, replies, env, ...params } = {}) {
  const client = launch(files, { args, replies, env });
  await client.initialize(params);
  return client;
}

/** With the scan cancelled at once. A long chain of files, from `chain/0.ts`, keeps it from ending first. */
export async function startCancelled(files) {
  const chain = Array.from({ length: 3000 }, (_, n) => [`chain/${n}.ts`, `import './${n + 1}';`]);
  const client = launch({ ...files, ...Object.fromEntries(chain) });
  await Promise.all([client.initialize(), client.request('importscope/cancelScan', {})]);
  return client;
}

export function textIn(client, file, range) {
  return TextDocument.create('', '', 0, client.textOf(file)).getText(range);
}

/** `file:line: text` of each location. */
export function placesOf(client, locations) {
  return (locations ?? []).map(({ uri, range }) => {
    const file = client.nameOf(uri);
    return `${file}:${range.start.line + 1}: ${textIn(client, file, range)}`;
  });
}

/** The new text of each file that a workspace edit touches. */
export function applied(client, edit) {
  return Object.fromEntries(
    Object.entries(edit?.changes ?? {}).map(([uri, edits]) => {
      const file = client.nameOf(uri);
      const document = TextDocument.create(uri, '', 0, client.textOf(file));
      return [file, TextDocument.applyEdits(document, edits)];
    }),
  );
}
