import type { ConfigReader } from '../base/config-reading';
import type { FileLookup } from '../base/file-lookup';
import { relative } from '../base/paths';
import { Aliases } from './aliases/aliases';
import { AmbientModules } from './ambient/ambient-modules';
import { Lockfiles } from './packages/lockfiles';
import { Manifests } from './packages/manifests';
import { Workspaces } from './packages/workspaces';
import { Configs } from './tsconfig/configs';
import { findBase } from './tsconfig/find-base';

export interface ResolverOptions {
  readonly root: string;
  readonly files: FileLookup;
  /** The `alias` setting. Targets are relative to the root. */
  readonly alias: Readonly<Record<string, string>>;
  readonly readConfig: ConfigReader;
}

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

  constructor({ root, files, alias, readConfig }: ResolverOptions) {
    this.root = root;
    this.files = files;
    this.manifests = new Manifests(files);
    this.workspaces = new Workspaces(files, this.manifests);
    this.lockfiles = new Lockfiles(files);
    this.configs = new Configs(files, (directory, base) => findBase(this, directory, base));
    this.aliases = new Aliases(root, files, this.manifests, alias, readConfig);
    this.ambient = new AmbientModules(this);
  }

  /** A path as people see it. */
  show(path: string): string {
    return relative(this.root, path) || '.';
  }
}
