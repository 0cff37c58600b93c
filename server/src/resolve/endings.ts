// The extensions that may stand behind the one that a specifier spells.
import { extname } from '../base/paths';

const DECLARATION = /\.d\.[cm]?ts$/;

export const COMPILER_ENDINGS: readonly string[] = ['.ts', '.tsx', '.d.ts', '.js', '.jsx'];
const JSX_ENDINGS = ['.tsx', '.ts', '.d.ts', '.jsx', '.js'];
const MODULE_ENDINGS = ['.mts', '.d.mts', '.mjs'];
const COMMONJS_ENDINGS = ['.cts', '.d.cts', '.cjs'];

/** Node's own come first. */
export const RUNTIME_ENDINGS: readonly string[] = ['.js', '.json', '.node', '.jsx', '.ts', '.tsx'];

/** What one bundler or another adds unasked. */
export const BUNDLER_ENDINGS: readonly string[] = [
  ...['.mjs', '.mts', '.cjs', '.cts', '.json', '.node', '.d.ts'],
  ...['.vue', '.svelte', '.wasm', '.coffee', '.gts', '.gjs', '.js.flow'],
];

/** React Native picks `Button.ios.tsx` for `./Button`. */
export const PLATFORM_ENDINGS: readonly string[] = [
  ...['.native', '.ios', '.android', '.web', '.windows', '.macos'],
].flatMap((platform) => ['.tsx', '.ts', '.jsx', '.js'].map((ending) => platform + ending));

const FAMILIES = new Map<string, readonly string[]>([
  ...['.ts', '.d.ts', '.js'].map((ending) => [ending, COMPILER_ENDINGS] as const),
  ...['.tsx', '.jsx'].map((ending) => [ending, JSX_ENDINGS] as const),
  ...MODULE_ENDINGS.map((ending) => [ending, MODULE_ENDINGS] as const),
  ...COMMONJS_ENDINGS.map((ending) => [ending, COMMONJS_ENDINGS] as const),
]);

/** The extension, with `.d.ts` and its kin counted as one. */
export function endingOf(path: string): string {
  return (path.endsWith('ts') && DECLARATION.exec(path)?.[0]) || extname(path);
}

export function withoutEnding(path: string): string {
  return path.slice(0, path.length - endingOf(path).length);
}

/** What the compiler tries in place of a script's ending, in order. Undefined for other endings. */
export function familyOf(ending: string): readonly string[] | undefined {
  return FAMILIES.get(ending);
}

export function isScript(path: string): boolean {
  return FAMILIES.has(extname(path));
}

/** It has an extension of its own, where `a.service` has only a dot in its name. */
export function isAsset(path: string): boolean {
  return /\.(?:s?css|less|svg|png|jpe?g|json|html|vue|svelte)$/.test(path);
}

export function isTypeScript(path: string): boolean {
  return /\.(?:[cm]?ts|tsx)$/.test(path);
}

export function isDeclaration(path: string): boolean {
  return DECLARATION.test(path);
}

/** TypeScript that is not a declaration, which no build writes. */
export function isImplementation(path: string): boolean {
  return isTypeScript(path) && !isDeclaration(path);
}

/** The name of a script once compiled: `a.mjs` for `a.mts`. */
export function compiledNameOf(path: string): string {
  return path.replace(/(?:\.d)?\.([cm]?)tsx?$/, '.$1js');
}
