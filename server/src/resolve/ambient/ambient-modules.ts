// The modules that `declare module` blocks give, in the project and in the types that it loads.
import { getOrCreate } from '../../base/collections';
import type { Declarations } from '../context';
import { bestMatch } from '../pattern';
import type { Request } from '../request';
import type { VirtualResolution } from '../resolution';
import { innermostPackageOf, isPath, packageNameOf } from '../specifier';
import { virtual } from '../virtual';
import { readDeclarations } from './declarations';
import { typeFilesInScope, typeFilesOf } from './type-files';

// A declaration for `*.svg` gives such files a type. It does not make a missing one load.
const NEEDS_FILE =
  /\.(?:[cm]?[jt]sx?|json5?|vue|svelte|astro|mdx?|html?|txt|ya?ml|toml|g(?:raph)?ql|wasm|(?:p|s|post)?css|sass|less|styl|svg|a?png|jpe?g|gif|webp|avif|ico|bmp|mp[34]|webm|ogg|wav|woff2?|[ot]tf|eot|pdf|glsl)(?:\?|$)/i;

export function resolveAmbient(request: Request, specifier: string): VirtualResolution | undefined {
  const { context } = request;
  const file = declarerIn(context.ambient.own, specifier) ?? loadedDeclarerOf(request, specifier);
  if (file === undefined) return undefined;
  return virtual(specifier, `Declared in ${context.show(file)}.`, innermostPackageOf(file));
}

/** The file that declares the module among installed or generated types. */
export function loadedDeclarerOf(request: Request, specifier: string): string | undefined {
  const { context, scope } = request;
  const search = (key: unknown, findFiles: () => string[]): string | undefined =>
    declarerIn(
      getOrCreate(context.ambient.loaded, key, () => readDeclarations(request, findFiles())),
      specifier,
    );
  const name = specifier.startsWith('node:') ? 'node' : packageNameOf(specifier);
  const typeFiles = name === undefined ? [] : typeFilesOf(request, scope.directory, name);
  const inNamesake = search(typeFiles.join('\0'), () => typeFiles);
  return inNamesake ?? search(scope, () => typeFilesInScope(request));
}

function declarerIn(declarations: Declarations, specifier: string): string | undefined {
  const pattern = bestMatch(declarations.keys(), specifier)?.pattern;
  // With a path, a block adds to a module that exists and declares none.
  if (pattern === undefined || isPath(pattern)) return undefined;
  const givesOnlyType =
    pattern === '*' ? isPath(specifier) : pattern.startsWith('*') && NEEDS_FILE.test(specifier);
  return givesOnlyType ? undefined : declarations.get(pattern);
}
