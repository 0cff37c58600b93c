// Specifiers that start with `node:`, `npm:`, `https:` or the like.
import { loadedDeclarerOf } from './ambient/ambient-modules';
import type { Request } from './request';
import type { Resolution } from './resolution';
import { virtual } from './virtual';
import { builtinNameOf, packageNameOf } from './specifier';

const ONLY_WITH_PREFIX = new Set([
  'test',
  'test/reporters',
  'sqlite',
  'sea',
  'quic',
  'ffi',
  'vfs',
  'stream/iter',
  'zlib/iter',
]);

const REASONS = new Map([
  ['http', 'A URL, which is loaded at run time.'],
  ['https', 'A URL, which is loaded at run time.'],
  ['data', 'A module written in the URL itself.'],
  ['bun', 'Built into Bun.'],
  ['jsr', 'A package from the JSR registry.'],
  ['cloudflare', 'Built into Cloudflare Workers.'],
]);

export function resolveBuiltin(request: Request, specifier: string): Resolution | undefined {
  const name = builtinNameOf(specifier);
  if (name === undefined) return undefined;
  const exists =
    builtinNameOf(name) !== undefined ||
    ONLY_WITH_PREFIX.has(name) ||
    // Newer versions of Node have more, and their types say which.
    loadedDeclarerOf(request, specifier) !== undefined;
  if (exists) return { kind: 'builtin', name, reason: 'Built into Node.js.' };
  return request.fail(`Node.js has no built-in module "${name}".`);
}

/** No package's name has a colon, so a runtime or a plugin must be what answers. */
export function resolveScheme(request: Request, specifier: string): Resolution | undefined {
  const scheme = /^([@\w][\w+./-]+):/.exec(specifier)?.[1];
  if (scheme === undefined) return undefined;
  const name = scheme === 'npm' ? packageNameOf(specifier) : undefined;
  if (name !== undefined) {
    return { kind: 'package', name, reason: 'Named with "npm:".', selfDeclared: true };
  }
  return virtual(specifier, REASONS.get(scheme) ?? 'Supplied by a runtime or a plugin.');
}
