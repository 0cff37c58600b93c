// What a webview and its host say to each other. The host is the extension or the exported page.
import type { Position } from '../base/positions';
import type { NodeRef, RootStatus } from './server';
import type { ViewAnswer, ViewQuery } from './views';

export type Surface = 'sidebar' | 'map' | 'page';
export type ExportFormat = 'png' | 'svg' | 'mermaid' | 'dot' | 'json';

/** What a menu, the palette or a code action asks a view to do. */
export type ViewCommand =
  | { readonly name: 'back' | 'forward' | 'togglePin' | 'fit' | 'search' | 'cycles' | 'problems' }
  | { readonly name: 'focus' | 'why' | 'affected' | 'reveal'; readonly node: NodeRef }
  | {
      readonly name: 'showProblem';
      readonly node: NodeRef;
      readonly problem: { readonly rule: string } & Position;
    }
  | { readonly name: 'export'; readonly format: ExportFormat };

export type HostMessage =
  | { readonly type: 'server'; readonly state: 'starting' | 'running' | 'stopped' }
  | { readonly type: 'status'; readonly roots: readonly RootStatus[] }
  | { readonly type: 'activeFile'; readonly node: NodeRef | null }
  | { readonly type: 'graphChanged'; readonly root: string }
  | { readonly type: 'answer'; readonly ticket: number; readonly answer: ViewAnswer }
  /** The answer to what the view is expected to ask about a new active file, sent unasked. */
  | {
      readonly type: 'foreseen';
      readonly root: string;
      readonly query: ViewQuery;
      readonly answer: ViewAnswer;
    }
  | { readonly type: 'failure'; readonly ticket: number; readonly message: string }
  | { readonly type: 'command'; readonly command: ViewCommand };

export type WebviewMessage =
  /** The host answers with `server`, `status` and `activeFile`, then any command that waited. */
  | { readonly type: 'ready' }
  | {
      readonly type: 'query';
      readonly ticket: number;
      readonly root: string;
      readonly query: ViewQuery;
    }
  | { readonly type: 'open'; readonly node: NodeRef; readonly position?: Position }
  | { readonly type: 'openMap'; readonly command?: ViewCommand }
  | { readonly type: 'restartServer' }
  | { readonly type: 'rescan' }
  /** For the title bar's buttons. */
  | {
      readonly type: 'navigation';
      readonly isPinned: boolean;
      readonly canGoBack: boolean;
      readonly canGoForward: boolean;
    }
  /** `content` is base64 for a PNG, and text otherwise. */
  | { readonly type: 'save'; readonly format: ExportFormat; readonly content: string }
  | { readonly type: 'error'; readonly message: string };
