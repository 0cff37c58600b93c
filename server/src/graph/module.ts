import type { Resolution } from '../resolve/resolution';
import type { ImportFact, ModuleFacts } from '../syntax/facts';

/** One reference and where it leads. A `glob` reference gives an edge for each file. */
export interface Edge {
  readonly from: string;
  /** A file's absolute path, `npm:…`, `node:…` or `virtual:…`. Undefined where unresolved. */
  readonly to: string | undefined;
  readonly fact: ImportFact;
  readonly resolution: Resolution;
}

/** A source file. A change to the file or to its targets replaces the whole object. */
export interface Module {
  readonly path: string;
  /** For a file that could not be read: no imports, no exports, and an `unreadable` issue. */
  readonly facts: ModuleFacts;
  /** In source order. */
  readonly edges: readonly Edge[];
  /**
   * False for a file that is here only because it is imported or open: one that is git-ignored,
   * excluded, outside the root or in a package. It counts as a user, and gets no problems.
   */
  readonly checked: boolean;
}

/** Whether the target loads when the code asks for it, and not with its importer. */
export function isLazy({ fact }: Edge): boolean {
  if (fact.kind === 'glob') return fact.loads !== 'all';
  return fact.kind === 'dynamic' || fact.lazy === true;
}
