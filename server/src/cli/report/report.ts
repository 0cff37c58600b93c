import type { Problem } from '../../rules/rule';

/** What `check` found, for a format to write out. */
export interface Report {
  readonly root: string;
  /** Sorted, and without those that a baseline holds. */
  readonly problems: readonly Problem[];
  readonly fileCount: number;
  readonly baseline?: {
    /** Problems that it holds, and that are left out. */
    readonly known: number;
    /** Its entries that no longer occur. */
    readonly mended: number;
  };
  lineStartsIn(file: string): readonly number[];
}
