import { compareText } from '../base/collections';
import { builtinNameOf, packageNameOf } from '../resolve/specifier';
import type { FileDetails, ImportDetail } from '../syntax/details/details';
import { aBoolean, isObject, optionsOf, wrongArgument } from './arguments';

export interface PackagesOptions {
  /** Also list Node's built-in modules, as `node:fs`. Default: false. */
  readonly includeBuiltins?: boolean;
}

const packagesOptions = optionsOf({ includeBuiltins: aBoolean });

/**
 * The names of the packages that one file or several import, sorted and each once. The files of an
 * analysis know where each import leads, so there an alias is never taken for a package.
 *
 * @throws {TypeError} for a wrong argument.
 */
export function packagesOf(
  facts: Pick<FileDetails, 'imports'> | readonly Pick<FileDetails, 'imports'>[],
  options?: PackagesOptions,
): string[] {
  const imports = [facts].flat().flatMap(importsIn);
  const { includeBuiltins = false } = packagesOptions('options', options);
  const names = new Set<string>();
  for (const item of imports) {
    const name = nameOf(item);
    if (name !== undefined && (includeBuiltins || !name.startsWith('node:'))) names.add(name);
  }
  return [...names].sort(compareText);
}

function importsIn(facts: unknown): ImportDetail[] {
  const imports: unknown = isObject(facts) ? facts.imports : undefined;
  const isImport = (item: unknown): boolean => isObject(item) && typeof item.specifier === 'string';
  if (Array.isArray(imports) && imports.every(isImport)) return imports as ImportDetail[];
  throw wrongArgument('facts', 'a result of scan, or the files of an analysis', facts);
}

function nameOf({ specifier, kind, to }: ImportDetail): string | undefined {
  if (typeof to === 'string') {
    if (to.startsWith('node:')) return to;
    if (to.startsWith('npm:')) return to.slice('npm:'.length);
    return /(?:^|\/)node_modules\//.test(to) ? packageNameOf(specifier) : undefined;
  }
  // These name files, even with no `./` in front.
  if (kind === 'url' || kind === 'glob' || kind === 'reference') return undefined;
  const builtin = builtinNameOf(specifier);
  return builtin === undefined ? packageNameOf(specifier) : `node:${builtin}`;
}
