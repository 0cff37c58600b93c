// What the language server and its client say to each other beyond LSP.
// A `root` is a workspace folder's URI, and an `id` names a node within it, as `graph` prints it.
import type { Position } from '../base/positions';
import type { ViewAnswer, ViewQuery } from './views';

export interface NodeRef {
  readonly root: string;
  readonly id: string;
}

export interface RootStatus {
  readonly root: string;
  readonly name: string;
  readonly state: 'scanning' | 'ready' | 'cancelled';
  readonly done: number;
  readonly active: number;
  readonly waiting: number;
}

export interface ServerRequests {
  /** The slice of the graph that a view shows. */
  'importscope/view': { params: { root: string; query: ViewQuery }; result: ViewAnswer };
  /** The node for a file or folder, or null where it is no part of any graph. */
  'importscope/identify': { params: { uri: string }; result: NodeRef | null };
  /** The file behind a node, or null where the graph has none. Clients open nothing else. */
  'importscope/locate': { params: NodeRef; result: { uri: string } | null };
  'importscope/cancelScan': { params: Record<string, never>; result: null };
  'importscope/rescan': { params: Record<string, never>; result: null };
}

export interface ServerNotifications {
  'importscope/status': { roots: readonly RootStatus[] };
  /** The graph or its problems changed, so a view should ask again. Bursts come as one. */
  'importscope/graphChanged': { root: string };
}

/** Commands that the server's code actions and lenses name, and that the client carries out. */
export interface ClientCommands {
  'importscope.showProblemInGraph': [node: NodeRef, problem: { rule: string } & Position];
  'importscope.showImporters': [uri: string, position: Position];
}

export interface InitializationOptions {
  /** The client carries out `ClientCommands` and shows the graph. */
  readonly hasViews?: boolean;
  /** The client has VS Code's TypeScript support, which also rewrites imports on a move. */
  readonly hasBuiltInTypeScript?: boolean;
  /** The `importscope` settings at the start, so that the scan need not wait to ask. */
  readonly settings?: Partial<EditorSettings>;
}

/** The `importscope` section of the editor's settings. */
export interface EditorSettings {
  readonly concurrency: number;
  readonly codeLens: boolean;
  readonly cache: boolean;
}
