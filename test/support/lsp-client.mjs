// A small LSP client over stdio. It has no test framework in it, so that a benchmark can use it.
import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import {
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver/node';

const SERVER = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));
const PATIENCE_MS = 60_000;
const LANGUAGE_IDS = { '.ts': 'typescript', '.js': 'javascript', '.vue': 'vue', '.json': 'json' };

export const uriOf = (file) => pathToFileURL(file).href;

/** The position of the `nth` occurrence of `needle` in `text`, from 0. */
export function positionOf(text, needle, nth = 0) {
  let offset = -1;
  for (let seen = 0; seen <= nth; seen++) {
    offset = text.indexOf(needle, offset + 1);
    if (offset < 0) throw new Error(`The text has no "${needle}".`);
  }
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return { line: lines.length - 1, character: lines.at(-1).length };
}

export class LspClient {
  /** Every message from the server but its replies, as `{ method, params }`. */
  received = [];
  /** The latest diagnostics by file. */
  published = new Map();
  texts = new Map();
  version = 0;
  arrivals = new EventEmitter();

  /** `replies` answers the server's requests by method. The others never get an answer. */
  constructor(folder, { args = [SERVER, 'lsp', '--stdio', '--no-cache'], replies = {}, env } = {}) {
    this.folder = folder;
    this.process = spawn(process.execPath, args, {
      stdio: ['pipe', 'pipe', 'inherit'],
      env: { ...process.env, ...env },
    });
    this.exited = once(this.process, 'exit').then(([code]) => code);
    this.connection = createMessageConnection(
      new StreamMessageReader(this.process.stdout),
      new StreamMessageWriter(this.process.stdin),
    );
    this.connection.onNotification((method, params) => this.receive(method, params));
    this.connection.onUnhandledProgress((params) => this.receive('$/progress', params));
    this.connection.onRequest((method, params) => {
      this.receive(method, params);
      return replies[method] ? replies[method](params) : new Promise(() => {});
    });
    this.connection.listen();
  }

  async initialize(params = {}) {
    const bare = { processId: null, rootUri: uriOf(this.folder), capabilities: {} };
    const result = await this.request('initialize', { ...bare, ...params });
    this.notify('initialized', {});
    return result;
  }

  async stop() {
    if (this.process.exitCode === null && !this.process.killed) {
      await this.request('shutdown');
      this.notify('exit');
    }
    const code = await this.exited;
    this.connection.dispose();
    return code;
  }

  request(method, ...params) {
    return this.connection.sendRequest(method, ...params);
  }

  notify(method, ...params) {
    void this.connection.sendNotification(method, ...params);
  }

  /** A file is named by its path from the folder, or by a URI. */
  uri(file) {
    return /^\w{2,}:/.test(file) ? file : uriOf(path.resolve(this.folder, file));
  }

  nameOf(uri) {
    return uri.startsWith('file:') ? path.relative(this.folder, fileURLToPath(uri)) : uri;
  }

  textOf(file) {
    return this.texts.get(file) ?? fs.readFileSync(fileURLToPath(this.uri(file)), 'utf8');
  }

  open(file, text = this.textOf(file), languageId = LANGUAGE_IDS[path.extname(file)]) {
    this.texts.set(file, text);
    const textDocument = { uri: this.uri(file), languageId, version: ++this.version, text };
    this.notify('textDocument/didOpen', { textDocument });
  }

  /** Sends the whole new text. */
  change(file, text) {
    this.sendChange(file, text, { text });
  }

  /** Sends just the first `needle`'s replacement. */
  replace(file, needle, replacement) {
    const text = this.textOf(file);
    const start = positionOf(text, needle);
    const end = positionOf(
      text.replace(needle, () => `${needle}\0`),
      '\0',
    );
    const change = { range: { start, end }, text: replacement };
    this.sendChange(
      file,
      text.replace(needle, () => replacement),
      change,
    );
  }

  close(file) {
    this.texts.delete(file);
    this.notify('textDocument/didClose', { textDocument: { uri: this.uri(file) } });
  }

  /** A `textDocument/` request at the start of `needle`. */
  at(feature, file, needle, { nth, ...more } = {}) {
    const position = positionOf(this.textOf(file), needle, nth);
    const params = { textDocument: { uri: this.uri(file) }, position, ...more };
    return this.request(`textDocument/${feature}`, params);
  }

  async hover(file, needle, nth) {
    return (await this.at('hover', file, needle, { nth }))?.contents.value;
  }

  /** Undefined until the server has said anything about the file. */
  diagnostics(file) {
    return this.published.get(this.nameOf(this.uri(file)));
  }

  /** Waits until the file has exactly `amount` diagnostics of `rule`, and gives them. */
  diagnosed(file, rule, amount = 1) {
    return this.until(() => {
      const found = this.diagnostics(file)?.filter(({ code }) => code === rule);
      return found?.length === amount && found;
    }, `${amount} of ${rule} in ${file}`);
  }

  scanned() {
    return this.until(() => {
      const roots = this.all('importscope/status').at(-1)?.roots ?? [];
      return roots.length > 0 && roots.every(({ state }) => state === 'ready');
    }, 'the end of the scan');
  }

  /** The parameters of each message of one method so far. */
  all(method) {
    return this.received.filter((message) => message.method === method).map(({ params }) => params);
  }

  /** Resolves to the first truthy result of `check`, which runs again after each message. */
  async until(check, awaited = String(check)) {
    const signal = AbortSignal.timeout(PATIENCE_MS);
    for (let result = check(); ; result = check()) {
      if (result) return result;
      await once(this.arrivals, 'message', { signal }).catch(() => {
        const last = JSON.stringify(this.received.slice(-10), null, 1);
        throw new Error(`Waited in vain for ${awaited}. The last messages: ${last}`);
      });
    }
  }

  sendChange(file, text, change) {
    this.texts.set(file, text);
    const textDocument = { uri: this.uri(file), version: ++this.version };
    this.notify('textDocument/didChange', { textDocument, contentChanges: [change] });
  }

  receive(method, params) {
    this.received.push({ method, params });
    if (method === 'textDocument/publishDiagnostics') {
      this.published.set(this.nameOf(params.uri), params.diagnostics);
    }
    this.arrivals.emit('message');
  }
}
