import type { FileLookup } from '../base/file-lookup';
import { relative } from '../base/paths';
import { Aliases } from './aliases/aliases';
import { AmbientModules } from './ambient/ambient-modules';
import type { ResolverOptions } from './options';
import { Lockfiles } from './packages/lockfiles';
import { Manifests } from './packages/manifests';
import { Workspaces } from './packages/workspaces';
import { Configs } from './tsconfig/configs';
import { findBase } from './tsconfig/find-base';

/** All that is known of a workspace's layout. Each part reads on demand, and remembers. */
export class Context {
  readonly root: string;
  readonly files: FileLookup;
  readonly manifests: Manifests;
  readonly workspaces: Workspaces;
  readonly lockfiles: Lockfiles;
  readonly configs: Configs;
  readonly aliases: Aliases;
  readonly ambient: AmbientModules;

  constructor(options: ResolverOptions) {
    const { root, files } = options;
    this.root = root;
    this.files = files;
    this.manifests = new Manifests(files);
    this.workspaces = new Workspaces(files, this.manifests);
    this.lockfiles = new Lockfiles(files);
    this.configs = new Configs(root, files, (directory, base) => findBase(this, directory, base));
    this.aliases = new Aliases(options, this.manifests);
    this.ambient = new AmbientModules(this);
  }

  /** A path as people see it. */
  show(path: string): string {
    return relative(this.root, path) || '.';
  }
}
