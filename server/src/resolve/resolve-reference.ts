// What differs between kinds of reference, and the decorations that bundlers allow on a specifier.
import { fromNative, isAbsolute, join } from '../base/paths';
import { COMPILER_ENDINGS, isScript } from './endings';
import { fileResolution } from './file-resolution';
import { resolveInFramework } from './frameworks/resolve-in-framework';
import { subpathOf } from './packages/locate';
import { resolveHoisted, resolvePackage, resolveTypesPackage } from './packages/resolve-package';
import type { Request } from './request';
import type { Resolution } from './resolution';
import { resolveName } from './resolve-name';
import { pathOf, resolveAbsolute, resolveMapped, resolveRelative } from './resolve-path';
import { isPath, isRelative, packageNameOf, typesPackageOf } from './specifier';
import { resolveByConfig } from './tsconfig/resolve-by-config';
import { virtual } from './virtual';

/** `raw-loader!./a`, or Parcel's `bundle-text:./a`. */
const LOADERS = /^(?:.*!(?=.)|[a-z][a-z-]+:(?=\.\.?\/|~))/;
/** A `#` that starts the specifier or a name in it is no fragment. */
const SUFFIX = /\?.*$|(?<=[^/])#[^/]*$/;
/** A query that only defeats the cache of modules. */
const INERT_SUFFIX = /^\?(?:v|t|version|update|cache\w*|\d+)(?:=[^&]*)?$/;
const URL_WITH_HOST = /^(?:[a-z]+:)?\/\/|^(?:data|blob):/i;

interface Decorated {
  readonly prefix: string;
  readonly bare: string;
  readonly suffix: string;
}

export function undecorate(specifier: string): Decorated {
  const prefix = LOADERS.exec(specifier)?.[0] ?? '';
  const rest = specifier.slice(prefix.length);
  const suffix = SUFFIX.exec(rest)?.[0] ?? '';
  return { prefix, bare: rest.slice(0, rest.length - suffix.length), suffix };
}

/** `directory` is the importer's. */
export function resolveReference(
  request: Request,
  directory: string,
  specifier: string,
): Resolution | undefined {
  if (specifier === '') return request.fail('The specifier is empty.');
  if (!/[?!#:%\\]|^\/\//.test(specifier)) return resolvePlain(request, directory, specifier);
  if (specifier.startsWith('file:')) {
    const path = decode(specifier).replace(/^file:(?:\/\/)?(?:\/(?=[a-z]:))?/i, '');
    return resolveAbsolute(request, fromNative(path));
  }
  if (URL_WITH_HOST.test(specifier)) {
    return (
      resolveName(request, specifier) ?? virtual(specifier, 'A URL, which is loaded at run time.')
    );
  }
  const { prefix, bare, suffix } = undecorate(specifier);
  // A file may really have such a character in its name.
  const literal =
    isRelative(specifier) && bare !== specifier
      ? request.probe.find(join(directory, specifier))
      : undefined;
  if (literal !== undefined) return fileResolution(request, literal, 'A relative path.');

  let resolution: Resolution | undefined;
  for (const spelling of new Set([bare, decode(bare), bare.replaceAll('\\', '/')])) {
    resolution ??= resolvePlain(request, directory, spelling);
  }
  if (resolution?.kind === 'virtual') {
    return virtual(specifier, resolution.reason, resolution.provider);
  }
  const isTransformed = prefix !== '' || (suffix.startsWith('?') && !INERT_SUFFIX.test(suffix));
  return resolution?.kind === 'file' && isTransformed
    ? { ...resolution, transformed: true }
    : resolution;
}

function resolvePlain(
  request: Request,
  directory: string,
  specifier: string,
): Resolution | undefined {
  const { kind, directive } = request.fact;
  if (kind === 'url') return resolveUrl(request, directory, specifier);
  if (directive === 'path') return resolveReferencePath(request, join(directory, specifier));
  if (directive === 'types' && !isPath(specifier)) return resolveTypes(request, specifier);
  return resolveModule(request, directory, specifier);
}

function resolveModule(
  request: Request,
  directory: string,
  specifier: string,
): Resolution | undefined {
  if (isRelative(specifier)) {
    return (
      resolveRelative(request, pathOf(directory, specifier)) ??
      resolveInFramework(request, specifier)
    );
  }
  if (!isAbsolute(specifier)) return resolveName(request, specifier);
  return resolveAbsolute(request, fromNative(specifier)) ?? resolveName(request, specifier);
}

/** A URL is relative even without `./`, and it may name a folder or a file yet to be written. */
function resolveUrl(
  request: Request,
  directory: string,
  specifier: string,
): Resolution | undefined {
  const path = join(directory, specifier);
  const exact = request.probe.file(path);
  if (exact !== undefined) return fileResolution(request, exact, 'A URL relative to this file.');
  if (request.context.files.kindOf(path) === 'directory' || specifier.endsWith('/')) {
    return {
      kind: 'unresolved',
      reason: 'The URL names a folder.',
      excused: true,
      namesFolder: true,
    };
  }
  const asModule = resolveModule(request, directory, specifier);
  if (asModule?.kind === 'file' || asModule?.kind === 'package') return asModule;
  const asRelative = isPath(specifier) ? undefined : resolveRelative(request, path);
  if (asRelative) return asRelative;
  request.miss = undefined;
  if (isScript(path) && !isAbsolute(specifier)) return undefined;
  return request.fail('No file is there now, but a URL may name one that is written later.', true);
}

function resolveReferencePath(request: Request, path: string): Resolution | undefined {
  const reason = 'A path relative to this file.';
  const exact = request.probe.file(path) ?? request.probe.withEndings(path, COMPILER_ENDINGS);
  return exact === undefined
    ? resolveMapped(request, path, reason)
    : fileResolution(request, exact, reason);
}

/** `/// <reference types>`, where `node` means `@types/node`. */
function resolveTypes(request: Request, specifier: string): Resolution | undefined {
  for (const root of request.scope.config?.options.typeRoots ?? []) {
    const found = request.probe.findStrictly(join(root, specifier));
    if (found !== undefined) return fileResolution(request, found, 'Through "typeRoots".');
  }
  const name = packageNameOf(specifier);
  if (name === undefined) return resolveByConfig(request, specifier);
  return (
    resolveTypesPackage(request, name, subpathOf(specifier, name)) ??
    resolveHoisted(request, typesPackageOf(name)) ??
    resolvePackage(request, specifier) ??
    resolveByConfig(request, specifier)
  );
}

function decode(specifier: string): string {
  try {
    return decodeURI(specifier);
  } catch {
    // A `%` that starts no escape is part of the name.
    return specifier;
  }
}
