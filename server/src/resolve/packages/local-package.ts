// A package that is the user's own code. An import of it leads to its source, built or not.
import { join } from '../../base/paths';
import { fileResolution } from '../file-resolution';
import { isDeclaration, isImplementation, isScript, isTypeScript } from '../endings';
import { isOutput, mainSourceOf, sourceOf } from '../outputs';
import type { Request } from '../request';
import type { Resolution } from '../resolution';
import { isAssembled } from './assembled';
import { subpathMapOf } from './export-map';
import { failAsClosed } from './installed-package';
import { offerOf, type Offer } from './offers';

export function resolveLocal(
  request: Request,
  name: string,
  directory: string,
  subpath: string,
  reason: string,
): Resolution | undefined {
  const { context, probe } = request;
  const offer = offerOf(request, directory, subpath, request.wantsTypes);
  const paths = [...offer.paths, ...offer.others];
  const [path, ...companions] = filesBehind(request, offer, directory, subpath);
  if (path !== undefined) return fileResolution(request, path, reason, companions);

  const unbuilt = `The package "${name}" has not been built yet.`;
  if (isAssembled(context.manifests.in(directory), context.files)) {
    const source = probe.findStrictly(join(directory, `src/${subpath}`));
    return source === undefined
      ? request.fail(unbuilt, true)
      : fileResolution(request, source, reason);
  }
  if (paths.length === 0) return failAsClosed(request, name, directory, subpath);

  request.isMissSure = paths.every(isScript) && mirrorsSources(request, directory, subpath);
  if (!request.isMissSure && paths.some((it) => isOutput(context, it))) {
    return request.fail(unbuilt, true);
  }
  return request.fail(`The package "${name}" has no file for "${subpath}".`);
}

/** The files that stand for what a manifest offers, best first. */
function filesBehind(request: Request, offer: Offer, directory: string, subpath: string): string[] {
  const paths = [...offer.paths, ...offer.others];
  const [best] = paths;
  if (best === undefined) return [];

  // The compiler goes through all of a package's conditions for TypeScript before it takes other files.
  const prefersTyped = offer.isExported && request.scope.isCompiled;
  const typed = prefersTyped ? sourcesAmong(request, offer.paths).filter(isTypeScript) : [];
  const sources = [...new Set([...typed, ...sourcesAmong(request, paths)])];
  // What stands behind built output that cannot be traced may be a mere shim, such as `index.mjs`.
  const isUntraced = isOutput(request.context, best) && sourcesAmong(request, [best]).length === 0;
  const wantsGuess = sources.length === 0 || (isUntraced && !sources.some(isImplementation));
  const guess = wantsGuess ? guessSource(request, directory, subpath, paths) : undefined;
  if (guess !== undefined) return [guess, ...sources];
  if (sources.length > 0) return sources;
  const output = outputAmong(request, paths);
  return output === undefined ? [] : [output];
}

/** Bundlers name their output freely, but a subpath is mostly named after its source. */
function guessSource(
  { context, probe }: Request,
  directory: string,
  subpath: string,
  paths: readonly string[],
): string | undefined {
  if (subpath === '.') return mainSourceOf(context, probe, directory);
  const isBuilt = paths.some((path) => isOutput(context, path));
  if (!isBuilt) return undefined;
  // One source may be built into several formats: `a.ts` into `a.js` and `a.cjs`.
  const path = join(directory, `src/${subpath}`);
  return probe.findStrictly(path) ?? probe.findStrictly(path.replace(/\.[cm]js$/, '.js'));
}

/** A pattern in `exports` stands for one output for each source, so without a source none will come. */
function mirrorsSources({ context }: Request, directory: string, subpath: string): boolean {
  const exports = context.manifests.in(directory)?.json.exports;
  const isByPattern = Boolean(exports) && !Object.hasOwn(subpathMapOf(exports), subpath);
  // `./dist/*` opens the output as it is, whatever a bundler has named its files.
  if (!isByPattern || subpath.startsWith('./dist/')) return false;
  return context.files.kindOf(join(directory, 'src')) === 'directory';
}

/** The distinct source files behind the paths, best first. */
export function sourcesAmong(request: Request, paths: readonly string[]): string[] {
  const { context, probe } = request;
  const sources = paths.map((path) => {
    const source = sourceOf(context, probe, path);
    if (source !== undefined) return source;
    const found = (isDeclaration(path) ? probe.file(path) : undefined) ?? probe.findStrictly(path);
    return found === undefined || isOutput(context, found) ? undefined : found;
  });
  return [...new Set(sources)].filter((source) => source !== undefined);
}

/** The first that is there, for output whose source cannot be told. */
export function outputAmong({ probe }: Request, paths: readonly string[]): string | undefined {
  return paths.map((path) => probe.find(path)).find((path) => path !== undefined);
}
