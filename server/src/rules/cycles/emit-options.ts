// The compiler options that decide what is left of a file once it is compiled.
import { getOrCreate } from '../../base/collections';
import { declaredNamesOf } from '../../resolve/packages/manifests';
import type { CompilerOptions } from '../../resolve/tsconfig/project';
import type { Analysis } from '../rule';

export interface EmitOptions {
  /** Which import statements stay whatever their use: `named` are those with a plain binding. */
  readonly keepsImports: 'all' | 'named' | 'used';
  /** `export { type A } from` stays too. */
  readonly isVerbatim: boolean;
  readonly inlinesConstEnums: boolean;
  readonly preservesConstEnums: boolean;
  readonly emitsMetadata: boolean;
  readonly hasStrictNulls: boolean;
  readonly hasAutomaticJsx: boolean;
  readonly jsxFactory: string;
  readonly jsxFragmentFactory: string;
}

const NO_OPTIONS: CompilerOptions = {};
const known = new WeakMap<CompilerOptions, EmitOptions>();

export function emitOptionsOf(path: string, { resolver }: Analysis): EmitOptions {
  return getOrCreate(known, resolver.projectOf(path)?.options ?? NO_OPTIONS, readOptions);
}

/** Whether the compiler turns the file's imports into `require` calls. */
export function compilesToCommonJs(path: string, { resolver }: Analysis): boolean {
  if (/\.c[jt]s$/.test(path)) return true;
  if (!/\.[jt]sx?$/.test(path)) return false;
  const options = resolver.projectOf(path)?.options ?? NO_OPTIONS;
  if (/\.jsx?$/.test(path) && (options.allowJs !== true || options.noEmit === true)) return false;

  const isInModulePackage = resolver.manifestOf(path)?.json.type === 'module';
  const format = textOf(options.module)?.toLowerCase();
  if (format === undefined) {
    return !isInModulePackage && /^es[35]$/i.test(textOf(options.target) ?? '');
  }
  return format.startsWith('node') ? !isInModulePackage : /^(?:commonjs|amd|umd)$/.test(format);
}

/** Whether the build loads each import at its first use, as Babel can, and Metro does by default. */
export function hasLazyImports(path: string, { resolver }: Analysis): boolean {
  const manifest = resolver.manifestOf(path);
  const names = manifest ? declaredNamesOf(manifest) : [];
  const usesPlainMetro = names.includes('react-native') && !names.includes('expo');
  return usesPlainMetro || names.some((name) => /^babel-.*inline-(?:imports|requires)/.test(name));
}

function readOptions(options: CompilerOptions): EmitOptions {
  const isVerbatim = options.verbatimModuleSyntax === true;
  const isIsolated = isVerbatim || options.isolatedModules === true;
  const namespace = textOf(options.reactNamespace) ?? 'React';
  return {
    keepsImports: keptImports(options),
    isVerbatim,
    inlinesConstEnums: !isIsolated,
    preservesConstEnums: isIsolated || options.preserveConstEnums === true,
    emitsMetadata: options.emitDecoratorMetadata === true,
    // `strict` is on by default since TypeScript 6.
    hasStrictNulls: (options.strictNullChecks ?? options.strict) !== false,
    hasAutomaticJsx:
      /^react-jsx/i.test(textOf(options.jsx) ?? '') || options.jsxImportSource !== undefined,
    jsxFactory: textOf(options.jsxFactory) ?? namespace,
    jsxFragmentFactory: textOf(options.jsxFragmentFactory) ?? namespace,
  };
}

function keptImports(options: CompilerOptions): EmitOptions['keepsImports'] {
  if (options.verbatimModuleSyntax === true) return 'all';
  if (/^(?:preserve|error)$/i.test(textOf(options.importsNotUsedAsValues) ?? '')) return 'all';
  return options.preserveValueImports === true ? 'named' : 'used';
}

function textOf(value: unknown): string | undefined {
  return typeof value === 'string' ? value : undefined;
}
