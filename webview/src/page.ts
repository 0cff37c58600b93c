// The exported page. It answers the view's queries itself, from the snapshot that it carries.
import { messageOf } from '../../server/src/base/wording';
import type { ExportFormat, HostMessage, WebviewMessage } from '../../server/src/protocol/webview';
import { answerView } from '../../server/src/views/answer';
import { SNAPSHOT_ELEMENT, type Snapshot } from '../../server/src/views/snapshot/snapshot';
import { sourceOfSnapshot } from '../../server/src/views/snapshot/snapshot-source';
import { mount } from './app';
import { element } from './dom';
import './styles/page-theme.css';
import './styles/index.css';

const EXTENSIONS: Partial<Record<ExportFormat, string>> = { mermaid: 'mmd' };

const snapshot = JSON.parse(
  document.getElementById(SNAPSHOT_ELEMENT)?.textContent ?? '',
) as Snapshot;
const source = sourceOfSnapshot(snapshot);
let send: (message: HostMessage) => void;

function receive(message: WebviewMessage): void {
  if (message.type === 'ready') {
    const { name } = snapshot;
    const progress = { done: source.graph.size, active: 0, waiting: 0 };
    send({ type: 'server', state: 'running' });
    send({ type: 'status', roots: [{ root: name, name, state: 'ready', ...progress }] });
  } else if (message.type === 'query') {
    const { ticket, query } = message;
    answerView(source, query).then(
      (answer) => send({ type: 'answer', ticket, answer }),
      (error) => send({ type: 'failure', ticket, message: messageOf(error) }),
    );
  } else if (message.type === 'save') {
    download(message.format, message.content);
  }
}

function download(format: ExportFormat, content: string): void {
  const data =
    format === 'png' ? Uint8Array.from(atob(content), (byte) => byte.charCodeAt(0)) : content;
  const link = element('a');
  link.href = URL.createObjectURL(new Blob([data]));
  link.download = `${snapshot.name}.${EXTENSIONS[format] ?? format}`;
  link.click();
  URL.revokeObjectURL(link.href);
}

mount({
  surface: 'page',
  post: receive,
  listen(listener) {
    send = listener;
  },
  // The entry in the browser's history survives a reload, and needs no storage permission.
  loadState: () => history.state as unknown,
  saveState: (state) => history.replaceState(state, ''),
});
