// Haste, in which a file's name is its module name anywhere in the package.
import type { FileLookup } from '../../base/file-lookup';
import { basename } from '../../base/paths';
import { withoutEnding } from '../endings';
import { matchPaths } from '../glob/match-paths';
import type { Alias, AliasSource } from './alias';
import type { ValuesAt } from './tool-aliases';

export function hasteAliases(
  files: FileLookup,
  valuesAt: ValuesAt,
  directory: string,
  { origin }: AliasSource,
): Alias[] {
  if (valuesAt('haste', 'hasteImplModulePath').length === 0) return [];
  const source = { origin, use: 'build', key: 'haste' } as const;
  const modules = matchPaths(files, directory, ['**/*.js', '!**/__mocks__/**'], 'file');
  return [
    ...modules.map((path) => ({
      ...source,
      pattern: withoutEnding(basename(path)),
      targets: [path],
    })),
    // Installed packages add names of their own.
    { ...source, pattern: /^[\w.]+$/, targets: 'unknown' },
  ];
}
