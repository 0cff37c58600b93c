// How each import of a tangle could be done away with, and how hard that is.
import { getOrCreate } from '../../../base/collections';
import { stronglyConnected } from '../../../graph/components';
import type { Edge } from '../../../graph/module';
import type { Analysis } from '../../rule';
import { isUsedOnlyAsType } from '../erasure';
import type { Link } from '../load-edges';
import type { Tangle } from '../tangles';
import { directImportOf } from './direct-import';

type Remedy =
  | { readonly kind: 'import-type' }
  /** Importing from these files instead leaves no cycle through this import, once all do so. */
  | { readonly kind: 'bypass'; readonly files: readonly string[] }
  | { readonly kind: 'restructure' };

const remediesByTangle = new WeakMap<Tangle, Map<Edge, Remedy>>();
const RESTRUCTURE: Remedy = { kind: 'restructure' };
const NAMES_SHOWN = 3;

export function remedyOf(edge: Edge, tangle: Tangle, analysis: Analysis): Remedy {
  const remedies = getOrCreate(remediesByTangle, tangle, () => findRemedies(tangle, analysis));
  return remedies.get(edge) ?? RESTRUCTURE;
}

function findRemedies({ files, links }: Tangle, analysis: Analysis): Map<Edge, Remedy> {
  const remedies = new Map<Edge, Remedy>();
  for (const { edge } of [...links.values()].flat()) {
    const remedy = mechanicalRemedy(edge, analysis);
    if (remedy) remedies.set(edge, remedy);
  }
  if (remedies.size === 0) return remedies;

  // Going past a barrel helps only where the declaring file does not itself lead back.
  function targetsOnceFixed({ edge, to }: Link): readonly string[] {
    const remedy = remedies.get(edge);
    if (!remedy) return [to];
    return remedy.kind === 'bypass' ? remedy.files : [];
  }
  const groups = stronglyConnected(
    files,
    (path) => links.get(path)?.flatMap(targetsOnceFixed) ?? [],
  );
  const groupOf = new Map(groups.flatMap((group) => group.map((path) => [path, group] as const)));
  for (const [edge, remedy] of remedies) {
    const leadsBack = (file: string): boolean => groupOf.get(file) === groupOf.get(edge.from);
    if (remedy.kind === 'bypass' && remedy.files.some(leadsBack)) remedies.delete(edge);
  }
  return remedies;
}

function mechanicalRemedy(edge: Edge, analysis: Analysis): Remedy | undefined {
  const { bindings, star } = edge.fact;
  if (star || bindings.length === 0) return undefined;
  const files = new Set<string>();
  for (const binding of bindings) {
    if (isUsedOnlyAsType(binding, edge, analysis)) continue;
    const direct = directImportOf(edge, binding, analysis);
    if (!direct) return undefined;
    files.add(direct.file);
  }
  return files.size === 0 ? { kind: 'import-type' } : { kind: 'bypass', files: [...files] };
}

/** A sentence that says what to do about an import. */
export function adviceOn(edge: Edge, tangle: Tangle, analysis: Analysis): string {
  const { graph } = analysis;
  const { kind, bindings } = edge.fact;
  const remedy = remedyOf(edge, tangle, analysis);
  if (remedy.kind === 'import-type') {
    return `Only types come from it: write '${kind === 're-export' ? 'export' : 'import'} type'.`;
  }
  if (remedy.kind === 'bypass') {
    const files = listOf(remedy.files.map((file) => graph.idOf(file)));
    return `Import straight from ${files} instead of going through ${graph.idOf(edge.to ?? '')}.`;
  }
  if (edge.to === edge.from) return "Remove the import and use the file's own names.";
  if (kind === 're-export') {
    return 'Have the files behind this re-export import each other directly.';
  }
  if (kind === 'require') return 'Move this require into the function that needs it.';
  if (kind === 'glob') return 'Leave that file out of the pattern, or load it lazily.';
  if (bindings.length === 0) return 'Load that file from a file outside the cycle.';

  const names = bindings
    .filter((binding) => !isUsedOnlyAsType(binding, edge, analysis))
    .map(({ local }) => `'${local}'`);
  const pronoun = names.length === 1 ? 'it' : 'them';
  return `Move ${listOf(names)} to a file outside the cycle, or pass ${pronoun} in.`;
}

function listOf(items: readonly string[]): string {
  const shown = items.slice(0, NAMES_SHOWN);
  if (items.length > shown.length) shown.push(`${items.length - shown.length} more`);
  return shown.length > 1 ? `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}` : shown.join('');
}
