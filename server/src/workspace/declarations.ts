import type { Module } from '../graph/module';
import { isDeclarationFile } from '../syntax/language';
import type { Workspace } from './workspace';

/**
 * Gives a `load` for a workspace that is not being scanned. An import that looks broken there may
 * be answered by a `declare module`, so the first such import has the declaration files read.
 */
export function loaderWithDeclarations(
  workspace: Workspace,
  listSources: () => Promise<readonly string[]>,
): (path: string) => Promise<Module | undefined> {
  let declarationsRead: Promise<unknown> | undefined;
  return async (path) => {
    const module = await workspace.load(path);
    if (!module?.edges.some((edge) => edge.to === undefined)) return module;
    await (declarationsRead ??= listSources().then((sources) =>
      Promise.all(sources.filter(isDeclarationFile).map((file) => workspace.load(file))),
    ));
    return workspace.load(path);
  };
}
