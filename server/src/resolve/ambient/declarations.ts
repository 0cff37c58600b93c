import { dirname, join } from '../../base/paths';
import type { Declarations } from '../context';
import type { Request } from '../request';
import { typeFilesOf } from './type-files';

// Packages' declarations can run to megabytes, so they are searched and not parsed.
const DECLARED_MODULE = /^[ \t]*declare module ['"]([^'"\n]+)['"]/gm;
const REFERENCE = /^\/\/\/ *<reference +(path|types)=['"]([^'"\n]+)['"]/gm;
const SIDE_EFFECT_IMPORT = /^import ['"](\.[^'"\n]+)['"]/gm;

const MAX_FILES = 500;

/** What these files declare, with all that they refer to. */
export function readDeclarations(request: Request, roots: readonly string[]): Declarations {
  const declarations = new Map<string, string>();
  const paths = new Set(roots);
  for (const path of paths) {
    const text = request.context.files.readText(path) ?? '';
    for (const [, pattern = ''] of text.matchAll(DECLARED_MODULE)) {
      if (!declarations.has(pattern)) declarations.set(pattern, path);
    }
    if (paths.size > MAX_FILES) continue;
    for (const referenced of referencesIn(request, dirname(path), text)) paths.add(referenced);
  }
  return declarations;
}

function* referencesIn(request: Request, directory: string, text: string): Generator<string> {
  for (const [, directive, name = ''] of text.matchAll(REFERENCE)) {
    if (directive === 'path') yield join(directory, name);
    // Node's types are large, and declare nothing but its built-ins.
    else if (name !== 'node') yield* typeFilesOf(request, directory, name);
  }
  for (const [, name = ''] of text.matchAll(SIDE_EFFECT_IMPORT)) {
    yield* typeFilesOf(request, directory, name);
  }
}
