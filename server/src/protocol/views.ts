// What a view asks for, and the slice of the graph that it gets.
// An `id` is a node's name as `graph` prints it. A folder's id ends in `/`.
import type { Position } from '../base/positions';
import type { Severity } from '../settings/settings';

/** Somewhere that the editor can open. */
export interface Place {
  readonly id: string;
  readonly position?: Position;
}

/** A question that is answered with a drawing. `at` singles out the import or problem there. */
export type Scene =
  | { readonly kind: 'focus'; readonly id: string; readonly at?: Position }
  | { readonly kind: 'map'; readonly id?: string }
  | { readonly kind: 'why'; readonly id: string; readonly from?: string }
  | { readonly kind: 'affected' | 'inside'; readonly id: string }
  | { readonly kind: 'cycles' | 'problems'; readonly id?: string; readonly at?: Position };

/** A question that is answered with rows alone. */
export type Listing =
  | { readonly kind: 'search'; readonly text: string }
  | { readonly kind: 'details'; readonly id: string }
  | { readonly kind: 'users'; readonly id: string; readonly name: string }
  | {
      readonly kind: 'imports';
      readonly from: string;
      readonly to: string;
      readonly onlyCyclic?: boolean;
    };

export interface ViewOptions {
  readonly depth: number;
  readonly direction: 'both' | 'importers' | 'imports';
  readonly throughBarrels: boolean;
  readonly jobs: boolean;
  readonly tests: boolean;
  readonly packages: boolean;
  readonly typeOnly: boolean;
  /** Globs that files must match, separated by commas. `!` before one hides what it matches. */
  readonly glob: string;
  /** How many neighbours are drawn on one side before they fold by folder. */
  readonly room: number;
}

export type ViewQuery = (Scene | Listing) & {
  readonly options?: Partial<ViewOptions>;
  /** The keys of the nodes that the user has opened and closed. */
  readonly opened?: readonly string[];
  readonly closed?: readonly string[];
  /** How many rows each section gives. */
  readonly limit?: number;
};

export type NodeKind =
  | 'file'
  | 'asset'
  | 'package'
  | 'builtin'
  | 'virtual'
  | 'unresolved'
  | 'folder'
  /** Files that are folded together without being a whole folder. */
  | 'group'
  | 'function'
  | 'export'
  | 'worker';

export type Side = 'importers' | 'imports';

export interface SliceNode {
  /** Unique in the slice, and the same from one answer to the next. */
  readonly key: string;
  readonly kind: NodeKind;
  /** Absent where the node is no file, folder or package. A file may be drawn more than once. */
  readonly id?: string;
  readonly label: string;
  /** Dimmer text after the label, such as the folder. */
  readonly hint?: string;
  readonly place?: Place;
  /** Present where the node can be opened and closed. */
  readonly fold?: 'open' | 'closed';
  /** How many nodes opening it stands for. */
  readonly count?: number;
  /** The open folder or group that holds it. */
  readonly parent?: string;
  /** In a tree: the side of the subject that it is on, and the node one step nearer to it. */
  readonly side?: Side;
  readonly via?: string;
  /** Its row among its siblings, where the question decides that and not the edges. */
  readonly layer?: number;
  readonly isSubject?: boolean;
  readonly isTest?: boolean;
  /** A chain starts here. */
  readonly isStart?: boolean;
  readonly errors?: number;
  readonly warnings?: number;
}

export type EdgeKind =
  | 'import'
  | 'type'
  | 'dynamic'
  | 're-export'
  | 'package'
  | 'unresolved'
  | 'call'
  | 'job'
  /** From a file to a function or export of its own. */
  | 'member';

export interface SliceEdge {
  readonly from: string;
  readonly to: string;
  readonly kind: EdgeKind;
  /** The number of imports or calls behind it. */
  readonly count: number;
  /** The first of them. */
  readonly place?: Place;
  readonly label?: string;
  readonly isCyclic?: boolean;
  readonly severity?: 'error' | 'warning';
  /** Part of the answer: a step of the chain, or the problem asked about. */
  readonly isLit?: boolean;
}

export interface Slice {
  /** A `tree` grows from its subject, a `chain` is best read in order, and a `map` nests. */
  readonly shape: 'tree' | 'chain' | 'map';
  /** Each after its `parent` and its `via`. */
  readonly nodes: readonly SliceNode[];
  readonly edges: readonly SliceEdge[];
  readonly captions?: Readonly<Partial<Record<Side, string>>>;
}

export interface Row {
  readonly icon: NodeKind | Severity | 'test' | 'cycle' | 'cut' | 'entry' | 'type';
  readonly label: string;
  readonly hint?: string;
  /** Shown at the row's end. */
  readonly note?: string;
  readonly place?: Place;
  /** What to draw when the row is chosen. */
  readonly scene?: Scene;
  /** The rows that unfold below it. */
  readonly children?: Listing;
  readonly isCurrent?: boolean;
}

export interface Section {
  readonly title: string;
  /** May exceed the number of rows: a higher `limit` brings the rest. */
  readonly total: number;
  readonly rows: readonly Row[];
  /** Labels are sentences, to be shown whole. */
  readonly isProse?: boolean;
  /** Starts closed. */
  readonly isMinor?: boolean;
}

export interface ViewAnswer {
  /** The scan has not ended, so more may come. */
  readonly isPartial: boolean;
  /** One line that answers the question, or says why there is nothing to draw. */
  readonly summary: string;
  readonly slice?: Slice;
  readonly sections: readonly Section[];
  /** How many files and packages the filters left out. */
  readonly hidden: number;
}
