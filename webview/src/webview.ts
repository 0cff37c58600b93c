// The view inside VS Code.
import type { HostMessage, WebviewMessage } from '../../server/src/protocol/webview';
import { mount } from './app';
import './styles/index.css';

declare function acquireVsCodeApi(): {
  postMessage(message: WebviewMessage): void;
  getState(): unknown;
  setState(state: unknown): void;
};

const vscode = acquireVsCodeApi();

mount({
  surface: document.body.dataset.surface === 'map' ? 'map' : 'sidebar',
  post: (message) => vscode.postMessage(message),
  listen(listener) {
    window.addEventListener('message', (event: MessageEvent<HostMessage>) => listener(event.data));
  },
  loadState: () => vscode.getState(),
  saveState: (state) => vscode.setState(state),
});
