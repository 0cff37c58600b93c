import { getOrCreate } from '../../base/collections';
import type { Context } from '../context';
import { bestMatch } from '../pattern';
import type { Request } from '../request';
import type { VirtualResolution } from '../resolution';
import { innermostPackageOf, isPath, packageNameOf } from '../specifier';
import { virtual } from '../virtual';
import { readDeclarations, type Declarations } from './declarations';
import { typeFilesInScope, typeFilesOf } from './type-files';

// A declaration for `*.svg` gives such files a type. It does not make a missing one load.
const NEEDS_FILE =
  /\.(?:[cm]?[jt]sx?|json5?|vue|svelte|astro|mdx?|html?|txt|ya?ml|toml|g(?:raph)?ql|wasm|(?:p|s|post)?css|sass|less|styl|svg|a?png|jpe?g|gif|webp|avif|ico|bmp|mp[34]|webm|ogg|wav|woff2?|[ot]tf|eot|pdf|glsl)(?:\?|$)/i;

/** The modules that `declare module` blocks give, in the project and in the types that it loads. */
export class AmbientModules {
  private own: ReadonlyMap<string, string> = new Map();
  private readonly bySource = new Map<unknown, Declarations>();

  constructor(private readonly context: Context) {}

  setOwn(declaringFiles: ReadonlyMap<string, string>): void {
    // With a path, a block adds to a module that exists and declares none.
    this.own = new Map([...declaringFiles].filter(([pattern]) => !isPath(pattern)));
  }

  resolve(request: Request, specifier: string): VirtualResolution | undefined {
    const file = declarerIn(this.own, specifier) ?? this.providerOf(request, specifier);
    if (file === undefined) return undefined;
    return virtual(specifier, `Declared in ${this.context.show(file)}.`, innermostPackageOf(file));
  }

  /** The file that declares the module among installed or generated types. */
  providerOf(request: Request, specifier: string): string | undefined {
    const { scope } = request;
    const read = (key: unknown, find: () => string[]): Declarations =>
      getOrCreate(this.bySource, key, () => readDeclarations(request, find()));
    const name = specifier.startsWith('node:') ? 'node' : packageNameOf(specifier);
    const ofNamesake =
      name &&
      read(`${scope.directory}\0${name}`, () => typeFilesOf(request, scope.directory, name));
    return (
      (ofNamesake ? declarerIn(ofNamesake, specifier) : undefined) ??
      declarerIn(
        read(scope, () => typeFilesInScope(request)),
        specifier,
      )
    );
  }
}

function declarerIn(declarations: Declarations, specifier: string): string | undefined {
  const pattern = bestMatch(declarations.keys(), specifier)?.pattern;
  if (pattern === undefined) return undefined;
  const givesOnlyType =
    pattern === '*' ? isPath(specifier) : pattern.startsWith('*') && NEEDS_FILE.test(specifier);
  return givesOnlyType ? undefined : declarations.get(pattern);
}
