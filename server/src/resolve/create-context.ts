import { relative } from '../base/paths';
import { Aliases } from './aliases/aliases';
import type { Context } from './context';
import type { ResolverOptions } from './options';
import { Lockfiles } from './packages/lockfiles';
import { Manifests } from './packages/manifests';
import { Workspaces } from './packages/workspaces';
import { Configs } from './tsconfig/configs';
import { findBase } from './tsconfig/find-base';

export function createContext(options: ResolverOptions): Context {
  const { root, files } = options;
  const manifests = new Manifests(files);
  const context: Context = {
    root,
    files,
    manifests,
    workspaces: new Workspaces(files, manifests),
    lockfiles: new Lockfiles(files),
    configs: new Configs(root, files, (directory, base) => findBase(context, directory, base)),
    aliases: new Aliases(options, manifests),
    ambient: { own: new Map(), loaded: new Map() },
    show: (path) => relative(root, path) || '.',
  };
  return context;
}
