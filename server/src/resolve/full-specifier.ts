// Under `node16` and `nodenext`, an ES module must spell a file's whole name.
import { extname } from '../base/paths';
import type { ImportFact } from '../syntax/facts';
import type { Context } from './context';
import { isImplementation, isScript } from './endings';
import type { Resolution } from './resolution';
import type { Scope } from './scope';
import { isRelative } from './specifier';

const ESM_KINDS = new Set(['import', 'side-effect', 're-export', 'dynamic', 'type-query']);

/** The failure that the compiler and Node both give where only an added ending found the file. */
export function refuseIncomplete(
  context: Context,
  { config, mode }: Scope,
  from: string,
  { specifier, kind, mode: statedMode }: ImportFact,
  found: Resolution,
): Resolution | undefined {
  if (config?.strategy !== 'node16' || mode !== 'import' || isScript(specifier)) return undefined;
  if (found.kind !== 'file' || found.transformed || !isScript(found.path)) return undefined;
  if (!isRelative(specifier) || !ESM_KINDS.has(kind) || statedMode) return undefined;
  const describesAsset = extname(specifier) !== '' && found.path.includes('.d.');
  const isChecked = isImplementation(from) && !config.isIncomplete && config.includes(from);
  if (describesAsset || !isChecked) return undefined;
  const file = context.show(config.configPath);
  return {
    kind: 'unresolved',
    reason: `${file} follows Node, where an ES module must spell the file's name with its extension.`,
    meant: found.path,
  };
}
