// What an imported name is at run time.
import { exportsNamed } from '../../graph/exports';
import type { Edge, Module } from '../../graph/module';
import { originOfImport, type Hop } from '../../graph/names';
import type { ExportFact } from '../../syntax/facts';
import type { Analysis } from '../rule';

/** A module in place of a verdict: its runtime facts would tell whether a namespace has values. */
export type Meaning = 'value' | 'const-enum' | 'type' | Module;

/** A name that cannot be traced counts as a value, as it does for the compiler. */
export function meaningOf(edge: Edge, name: string, analysis: Analysis): Meaning {
  const origin = originOfImport(analysis.graph, edge, name);
  if (origin.via.some(isTypeOnlyHop)) return 'type';
  if (origin.kind !== 'declared') return 'value';

  const { module } = origin;
  const declarations = exportsNamed(module, origin.export.name).filter(mayBeValue);
  if (declarations.some(({ kind }) => kind !== 'const-enum' && kind !== 'namespace')) {
    return 'value';
  }
  const namespace = declarations.find(({ kind }) => kind === 'namespace');
  if (namespace) {
    const typeNamespaces = analysis.runtimeFactsOf(module)?.typeNamespaces;
    if (!typeNamespaces) return module;
    if (!typeNamespaces.includes(namespace.local ?? namespace.name)) return 'value';
  }
  return declarations.some(({ kind }) => kind === 'const-enum') ? 'const-enum' : 'type';
}

function mayBeValue({ kind, typeOnly }: ExportFact): boolean {
  return !typeOnly && kind !== 'interface' && kind !== 'type';
}

export function isTypeOnlyHop(hop: Hop): boolean {
  return hop.edge.fact.typeOnly || hop.export?.typeOnly === true;
}
