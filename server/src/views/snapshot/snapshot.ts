// What an exported page knows of a workspace. It holds no source text and no absolute path.
// Rows are tuples, and a node is an index into `ids`, as field names would triple the page's size.
import type { ExportFact, ImportKind } from '../../syntax/facts';
import type { SourceJob, SourceProblem } from '../source';

/** The id of the element that holds the snapshot in the page. */
export const SNAPSHOT_ELEMENT = 'snapshot';

export interface Snapshot {
  readonly name: string;
  /** The modules come first, in the order of `modules`. */
  readonly ids: readonly string[];
  readonly modules: readonly ModuleRow[];
  readonly tests: readonly number[];
  readonly entryPoints: readonly (readonly [node: number, reason: string])[];
  readonly packageFolders: readonly string[];
  readonly cycles: readonly CycleRow[];
  /** In these two, `file` is an id. */
  readonly problems: readonly SourceProblem[];
  readonly jobs: readonly SourceJob[];
}

export type PositionRow = readonly [line: number, column: number];

export type ModuleRow = readonly [
  imports: readonly ImportRow[],
  exports: readonly ExportRow[],
  exportsAreComplete: boolean,
];

export const FLAGS = { typeOnly: 1, star: 2, lazy: 4, hidesExports: 8 } as const;

export type ImportRow = readonly [
  /** One for each edge: several for a glob, and -1 where it is unresolved. */
  targets: readonly number[],
  specifier: string,
  kind: ImportKind,
  flags: number,
  positions: readonly [specifier: PositionRow, statement: PositionRow, statementEnd: PositionRow],
  names: readonly string[],
  typeNames: readonly string[],
  members?: readonly string[] | 'all',
];

export type ExportRow = readonly [
  name: string,
  kind: ExportFact['kind'],
  flags: number,
  declaration: PositionRow,
  from?: readonly [importIndex: number, name: string],
];

export type EdgeRow = readonly [module: number, edgeIndex: number];

interface CycleRow {
  readonly files: readonly number[];
  readonly edges: readonly EdgeRow[];
  readonly crashes: boolean;
  readonly cuts: readonly (readonly [edge: EdgeRow, why: string])[];
}
