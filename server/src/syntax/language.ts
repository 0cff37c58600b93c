export const LANGUAGES = ['js', 'jsx', 'ts', 'tsx', 'vue', 'svelte', 'astro'] as const;
export type Language = (typeof LANGUAGES)[number];

const LANGUAGE_BY_EXTENSION = new Map<string, Language>([
  ['.js', 'js'],
  ['.mjs', 'js'],
  ['.cjs', 'js'],
  ['.jsx', 'jsx'],
  ['.ts', 'ts'],
  ['.mts', 'ts'],
  ['.cts', 'ts'],
  ['.tsx', 'tsx'],
  ['.vue', 'vue'],
  ['.svelte', 'svelte'],
  ['.astro', 'astro'],
]);

export const SOURCE_EXTENSIONS: readonly string[] = [...LANGUAGE_BY_EXTENSION.keys()];

/** Undefined for a file that is not source code. */
export function languageOf(path: string): Language | undefined {
  return LANGUAGE_BY_EXTENSION.get(path.slice(path.lastIndexOf('.')));
}

/** `a.d.ts`, `a.d.mts`, `a.d.cts`, and `a.d.css.ts` as `allowArbitraryExtensions` spells it. */
export function isDeclarationFile(path: string): boolean {
  return /\.d\.(?:[cm]?ts|[^./]+\.ts)$/.test(path);
}
