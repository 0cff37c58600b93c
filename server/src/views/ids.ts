import { basename, dirname } from '../base/paths';
import type { NodeKind } from '../protocol/views';
import { languageOf } from '../syntax/language';

/** Stands for all packages, built-ins and virtual modules, as a folder's id stands for its files. */
export const PACKAGES = 'npm:';

const KIND_BY_PREFIX = new Map<string, NodeKind>([
  ['npm:', 'package'],
  ['node:', 'builtin'],
  ['virtual:', 'virtual'],
  ['unresolved:', 'unresolved'],
]);

export function kindOfId(id: string): NodeKind {
  const prefixed = KIND_BY_PREFIX.get(id.slice(0, id.indexOf(':') + 1));
  return prefixed ?? (languageOf(id) ? 'file' : 'asset');
}

export function isFileId(id: string): boolean {
  const kind = kindOfId(id);
  return kind === 'file' || kind === 'asset';
}

export function isPackageId(id: string): boolean {
  return !isFileId(id) && kindOfId(id) !== 'unresolved';
}

/** The name that stands for the node where there is little room. */
export function shortNameOf(id: string): string {
  if (isFileId(id)) return basename(id);
  const kind = kindOfId(id);
  return kind === 'package' || kind === 'unresolved' ? id.slice(id.indexOf(':') + 1) : id;
}

/** The folder's id, which is '' for the root. */
export function folderOf(id: string): string {
  if (!isFileId(id)) return PACKAGES;
  const folder = dirname(id);
  return folder === '' || folder.endsWith('/') ? folder : `${folder}/`;
}

/** The id of the files that lie directly in a folder. */
export function looseFilesOf(folder: string): string {
  return `${folder}*`;
}

/** Whether the id stands for many nodes: the root, a folder, its loose files, or all packages. */
export function isScopeId(id: string): boolean {
  return id === '' || id === PACKAGES || (isFileId(id) && /(?:\/|^\*|\/\*)$/.test(id));
}

/** Whether `id` is the node that `scope` names, or lies in it. */
export function isWithin(scope: string, id: string): boolean {
  if (scope === PACKAGES) return isPackageId(id);
  if (scope.endsWith('/')) return isFileId(id) && id.startsWith(scope);
  return scope === id || (scope.endsWith('*') && scope === looseFilesOf(folderOf(id)));
}
