// All that survives hiding the view and reloading the window.
import type { NodeRef } from '../../../server/src/protocol/server';
import type { Scene, ViewOptions } from '../../../server/src/protocol/views';
import { DEFAULT_OPTIONS } from '../../../server/src/views/options';
import type { Point } from '../layout/layout';

/** Raise it whenever the state's shape changes: a saved state of another version is dropped. */
const VERSION = 1;

/** One step in the history. */
export interface Visit {
  readonly root: string;
  readonly scene: Scene;
  opened: string[];
  closed: string[];
  /** The key of the selected node. */
  selection?: string;
  /** The point of the drawing that was at the top centre of the view. */
  lookout?: Point;
}

export interface ViewState {
  readonly version: number;
  history: Visit[];
  index: number;
  isPinned: boolean;
  /** The editor's file when it was last heard of. */
  activeFile: NodeRef | null;
  options: Omit<ViewOptions, 'room'>;
  /** A map is read from farther away than a list, so each keeps its own. */
  zooms: { map: number; list: number };
  /** The panes and sections that the user has opened or closed, by title. */
  panes: Record<string, boolean>;
}

export function restoreState(saved: unknown): ViewState {
  const isCurrent = typeof saved === 'object' && saved !== null && 'version' in saved;
  if (isCurrent && saved.version === VERSION) return saved as ViewState;
  return {
    version: VERSION,
    history: [],
    index: -1,
    isPinned: false,
    activeFile: null,
    options: DEFAULT_OPTIONS,
    zooms: { map: 1, list: 1 },
    panes: {},
  };
}
