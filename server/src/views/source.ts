import type { Position, Span } from '../base/positions';
import type { Graph } from '../graph/graph';
import type { Edge } from '../graph/module';
import type { Severity } from '../settings/settings';

/** All that a view may look at: a live workspace, or the snapshot in an exported page. */
export interface ViewSource {
  readonly graph: Graph;
  /** The scan has not ended. */
  readonly isPartial: boolean;
  readonly problems: readonly SourceProblem[];
  /** Each entry point's path, with the reason that it is one. */
  entryPoints(): ReadonlyMap<string, string>;
  /** The folders of the workspace's own packages. */
  packageFolders(): readonly string[];
  /** Those that crash come first. */
  cycles(): readonly SourceCycle[];
  isTest(id: string): boolean;
  /** Reads a file ahead of the scan, and on request the barrels that its names come through. */
  load(path: string, throughBarrels: boolean): Promise<void>;
  /** Undefined where the file's text is not at hand. */
  insideOf(path: string): Promise<Inside | undefined>;
  /** The jobs of one file, or else of all. */
  jobs(path?: string): Promise<readonly SourceJob[]>;
}

export interface SourceProblem extends Position {
  readonly file: string;
  readonly rule: string;
  readonly severity: Severity;
  readonly message: string;
}

export interface SourceCycle {
  readonly files: readonly string[];
  readonly edges: readonly Edge[];
  readonly crashes: boolean;
  /** Imports whose removal breaks every cycle of the group, cheapest first. */
  readonly cuts: readonly { readonly edge: Edge; readonly why: string }[];
}

export interface SourceJob extends Position {
  readonly file: string;
  readonly worker: string;
  readonly jobType: string | undefined;
  /** The offset of the call. */
  readonly start: number;
}

export interface Inside {
  /** In source order, without the functions that are nested in another. */
  readonly members: readonly Member[];
  readonly calls: readonly ImportedCall[];
}

/** A function or an exported value. The span covers its code. */
export interface Member extends Position, Span {
  readonly name: string;
  readonly isFunction: boolean;
  readonly isExported: boolean;
}

/** A call of something that the file imports. */
export interface ImportedCall extends Position {
  readonly callee: string;
  readonly start: number;
  /** The id of the file or package that declares the callee, and its name there. */
  readonly origin: { readonly file: string; readonly name: string };
}
