// What is tried before a reference is called broken. None of it is on the way of one that works.
import { ancestors, dirname, join } from '../base/paths';
import { resolveAmbient } from './ambient/ambient-modules';
import { excuse } from './excuses';
import { fileResolution } from './file-resolution';
import { resolveInHost } from './frameworks/resolve-in-framework';
import type { ProbeOptions } from './probe';
import { Request } from './request';
import type { Resolution } from './resolution';
import { resolveReference, undecorate } from './resolve-reference';
import type { Scopes } from './scope';
import { isPath } from './specifier';
import { respell } from './spelling';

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
    resolveClassically(failed, from);
  if (found) return found;

  return (
    resolveMisspelt(failed, from) ??
    resolveAmbient(failed, specifier) ??
    resolveInHost(specifier) ??
    excuse(failed, from) ??
    failed.miss ?? { kind: 'unresolved', reason: defaultReason(undecorate(specifier).bare) }
  );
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
