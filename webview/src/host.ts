import type { HostMessage, Surface, WebviewMessage } from '../../server/src/protocol/webview';

/** All that the view needs of its surroundings: VS Code, or the exported page. */
export interface Host {
  readonly surface: Surface;
  post(message: WebviewMessage): void;
  listen(listener: (message: HostMessage) => void): void;
  /** What `saveState` was last given, perhaps by another version of the view. */
  loadState(): unknown;
  saveState(state: unknown): void;
}
