// What VS Code's own TypeScript support sees, so that the server neither repeats nor contradicts it.
import { extname } from '../../base/paths';
import type { Edge } from '../../graph/module';
import type { Resolver } from '../../resolve/resolver';
import { isPath } from '../../resolve/specifier';
import type { ImportFact } from '../../syntax/facts';
import { languageOf } from '../../syntax/language';

export function isTypeScriptFile(path: string): boolean {
  const language = languageOf(path);
  return language === 'ts' || language === 'tsx';
}

export function isJavaScriptFile(path: string): boolean {
  const language = languageOf(path);
  return language === 'js' || language === 'jsx';
}

export function isCompilerFile(path: string): boolean {
  return isTypeScriptFile(path) || isJavaScriptFile(path);
}

/** Whether the compiler takes this reference for one, and finds its target too. */
export function compilerFollows({ from, fact, resolution }: Edge, resolver: Resolver): boolean {
  if (!isCompilerFile(from) || !isCompilerReference(fact, from)) return false;
  if (resolution.kind !== 'file') return resolution.kind !== 'unresolved';
  if (resolution.transformed) return false;

  const options = resolver.discoverableProjectOf(from)?.options;
  const isJson = extname(resolution.path) === '.json' && options?.resolveJsonModule !== false;
  if (!isJson && !isCompilerFile(resolution.path)) return false;

  const { specifier } = fact;
  if (isPath(specifier) || fact.directive === 'path' || specifier.startsWith('#')) return true;
  if (resolution.packageName !== undefined) return true;
  // What is left is an alias, and the compiler knows only those of its own config.
  const isUnderBaseUrl =
    options?.baseUrl !== undefined && resolution.path.includes(specifier.split('/')[0] ?? '');
  return isUnderBaseUrl || Object.keys(options?.paths ?? {}).some((key) => fits(key, specifier));
}

function isCompilerReference({ kind, importEquals }: ImportFact, from: string): boolean {
  if (kind === 'url' || kind === 'mention' || kind === 'glob') return false;
  if (kind === 'jsdoc' || (kind === 'require' && !importEquals)) return isJavaScriptFile(from);
  return true;
}

function fits(pattern: string, specifier: string): boolean {
  const [head = '', tail] = pattern.split('*');
  if (tail === undefined) return specifier === head;
  return specifier.startsWith(head) && specifier.endsWith(tail);
}
