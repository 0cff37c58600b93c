import type { FileLookup } from '../base/file-lookup';
import type { Aliases } from './aliases/aliases';
import type { Lockfiles } from './packages/lockfiles';
import type { Manifests } from './packages/manifests';
import type { Workspaces } from './packages/workspaces';
import type { Configs } from './tsconfig/configs';

/** Patterns of `declare module`, and the file that has each. */
export type Declarations = ReadonlyMap<string, string>;

/** All that is known of a workspace's layout. Each part reads on demand, and remembers. */
export interface Context {
  readonly root: string;
  readonly files: FileLookup;
  readonly manifests: Manifests;
  readonly workspaces: Workspaces;
  readonly lockfiles: Lockfiles;
  readonly configs: Configs;
  readonly aliases: Aliases;
  readonly ambient: {
    /** Those of the project's own files, as far as they have been read. */
    own: Declarations;
    /** Those of installed and generated types, by the scope or package that loads them. */
    readonly loaded: Map<unknown, Declarations>;
  };
  /** A path as people see it. */
  show(path: string): string;
}
