// What is tried before a reference is called broken. None of it is on the way of one that works.
import { ancestors, dirname, join } from '../base/paths';
import { resolveAmbient } from './ambient/ambient-modules';
import { isAsset, withoutEnding } from './endings';
import { excuse } from './excuses';
import { fileResolution } from './file-resolution';
import { resolveInHost } from './frameworks/resolve-in-framework';
import { objectOf } from './json';
import { isOutput, outputPathsOf } from './outputs';
import { resolveLocal } from './packages/local-package';
import { locatePackage, subpathOf } from './packages/locate';
import { resolvePackage } from './packages/resolve-package';
import { Probe, type ProbeOptions } from './probe';
import { Request } from './request';
import type { Resolution } from './resolution';
import { resolveByBrowserField } from './resolve-name';
import { resolveReference, undecorate } from './resolve-reference';
import type { Scopes } from './scope';
import { isPath, isRelative, packageNameOf } from './specifier';
import { respell } from './spelling';
import { resolveAsLent } from './tsconfig/resolve-by-config';

/** `failed` is the ordinary attempt. */
export function resolveAfterFailure(failed: Request, scopes: Scopes, from: string): Resolution {
  const { context, scope, fact } = failed;
  const { specifier } = fact;
  const retry = (options: ProbeOptions, inScope = scope): Resolution | undefined =>
    resolveReference(new Request(context, inScope, fact, options), dirname(from), specifier);

  for (const config of context.configs.alternativesFor(from)) {
    const resolution = retry({}, scopes.of(from, config));
    if (resolution?.kind === 'file') return resolution;
  }
  const extraEndings = context.aliases.endingsAbove(scope.directory);
  const found =
    (extraEndings.length > 0 ? retry({ extraEndings }) : undefined) ??
    resolveAsLent(failed, specifier) ??
    resolveClassically(failed, from) ??
    resolveFromOutput(failed, from) ??
    resolveReplacedPath(failed, from);
  if (found) return found;

  return (
    resolveMisspelt(failed, from) ??
    resolveMisspeltPackage(failed, from) ??
    resolveAmbient(failed, specifier) ??
    resolveInTypeRoots(failed) ??
    resolveAsInstalled(failed, from) ??
    resolveInHost(specifier) ??
    excuse(failed, from) ??
    failed.miss ?? { kind: 'unresolved', reason: defaultReason(undecorate(specifier).bare) }
  );
}

/** Once a published package is installed, its own name finds it, with or without `exports`. */
function resolveAsInstalled(request: Request, from: string): Resolution | undefined {
  const { scope, fact } = request;
  const name = packageNameOf(fact.specifier);
  if (name === undefined || scope.manifest?.name !== name) return undefined;
  const { version, json, directory } = scope.manifest;
  if (version === undefined || json.private || json.exports) return undefined;
  const subpath = subpathOf(fact.specifier, name);
  const reason = "The package's own name, once it is installed.";
  const found = resolveLocal(request, name, directory, subpath, reason);
  return found?.kind === 'file' && found.path !== from ? found : undefined;
}

/** After `node_modules`, the compiler looks for a name's declarations in the stated `typeRoots`. */
function resolveInTypeRoots(request: Request): Resolution | undefined {
  const { specifier } = request.fact;
  if (!request.wantsTypes || isPath(specifier)) return undefined;
  const probe = new Probe(request.context, true, { onlyTypeScript: true });
  for (const root of request.scope.config?.options.typeRoots ?? []) {
    const found = probe.findStrictly(join(root, specifier));
    if (found !== undefined) return fileResolution(request, found, 'Through "typeRoots".');
  }
  return undefined;
}

/** The compiler leaves `require` and assets alone, so such a path starts from where the output lies. */
function resolveFromOutput(request: Request, from: string): Resolution | undefined {
  const { kind, specifier, importEquals } = request.fact;
  const { config } = request.scope;
  const isLeftAlone =
    (kind === 'require' && !importEquals) ||
    kind === 'url' ||
    kind === 'mention' ||
    isAsset(specifier);
  if (!config || !isLeftAlone || !specifier.startsWith('../')) return undefined;
  // A probe of its own, since a miss among the output must not pass for a file yet to be built.
  const probe = new Probe(request.context, false);
  for (const output of outputPathsOf(config, from)) {
    const found = probe.findStrictly(join(dirname(output), specifier));
    if (found !== undefined && !isOutput(request.context, found)) {
      return fileResolution(request, found, 'A path relative to the compiled file.');
    }
  }
  return undefined;
}

/** A path that stands for nothing but its entry in the manifest's `browser` field. */
function resolveReplacedPath(request: Request, from: string): Resolution | undefined {
  const { manifest } = request.scope;
  const { specifier } = request.fact;
  if (!manifest || !isRelative(specifier)) return undefined;
  const stem = withoutEnding(join(dirname(from), specifier));
  const key = Object.keys(objectOf(manifest.json.browser)).find(
    (it) => isRelative(it) && withoutEnding(join(manifest.directory, it)) === stem,
  );
  return key === undefined ? undefined : resolveByBrowserField(request, key);
}

/** `React` for `react`, or `lodash/Debounce`, which load where the disk ignores case. */
function resolveMisspeltPackage(failed: Request, from: string): Resolution | undefined {
  const { context, scope, fact } = failed;
  const written = packageNameOf(fact.specifier);
  if (written === undefined || failed.miss?.excused) return undefined;
  const name = locatePackage(context, scope.directory, written) ? written : written.toLowerCase();
  const home = locatePackage(context, scope.directory, name);
  let corrected = name + fact.specifier.slice(name.length);
  // The keys of `exports` are compared as text, on any disk.
  if (home && !context.manifests.in(home.directory)?.json.exports) {
    const probe = new Probe(context, false, { ignoresCase: true });
    const found = probe.find(join(home.directory, subpathOf(corrected, name)));
    corrected = (found && respell(corrected, found)) ?? corrected;
  }
  if (corrected === fact.specifier) return undefined;
  const found = resolvePackage(new Request(context, scope, fact), corrected);
  const isFound = found?.kind === 'package' || (found?.kind === 'file' && found.path !== from);
  return isFound ? { ...found, correctedSpecifier: corrected } : undefined;
}

/** A file whose name differs in letter case or Unicode form. */
function resolveMisspelt({ context, scope, fact }: Request, from: string): Resolution | undefined {
  const attempt = (specifier: string, options: ProbeOptions): Resolution | undefined =>
    resolveReference(new Request(context, scope, fact, options), dirname(from), specifier);
  const found = attempt(fact.specifier, { ignoresCase: true });
  if (found?.kind !== 'file' || found.path === from) return undefined;
  const correctedSpecifier = respell(fact.specifier, found.path);
  if (correctedSpecifier === undefined) return found;
  // The letters that differ may be a manifest's or an alias's, and then the import is not at fault.
  const helps = isPath(fact.specifier) || attempt(correctedSpecifier, {})?.kind === 'file';
  return helps ? { ...found, correctedSpecifier } : found;
}

/** The compiler's oldest strategy looks for a name in each folder above the importer. */
function resolveClassically(request: Request, from: string): Resolution | undefined {
  const { specifier } = request.fact;
  if (request.scope.config?.strategy !== 'classic' || isPath(specifier)) return undefined;
  for (const directory of ancestors(dirname(from))) {
    const found = request.probe.findStrictly(join(directory, specifier));
    if (found !== undefined) return fileResolution(request, found, 'By the "classic" strategy.');
  }
  return undefined;
}

function defaultReason(specifier: string): string {
  if (isPath(specifier)) return 'There is no such file.';
  if (specifier.startsWith('#')) return 'No entry in the "imports" of package.json matches it.';
  return 'No alias matches it, and it is not the name of a package.';
}
