// VS Code shows a list in place of a jump when two definitions differ. So where its TypeScript
// support answers too, the server gives the compiler's own range or nothing.
import type { Edge, Module } from '../../graph/module';
import { edgeOf } from '../../graph/exports';
import { isRelative } from '../../resolve/specifier';
import type { ExportFact, ImportFact } from '../../syntax/facts';
import { isDeclarationFile } from '../../syntax/language';
import type { SourceFile } from '../source-file';
import type { Subject } from '../subject';
import { compilerFollows } from './compiler';

/** The compiler points an imported path at the file's start, and other specifiers at its code. */
export function leadsToFileStart({ kind, specifier }: ImportFact): boolean {
  if (kind === 'reference' || kind === 'glob') return true;
  return isRelative(specifier) && kind !== 're-export' && kind !== 'type-query';
}

export async function mayDifferFromCompiler(
  { root: { workspace }, module }: SourceFile,
  subject: Exclude<Subject, { kind: 'export' }>,
): Promise<boolean> {
  const isFollowed = (edge: Edge): boolean => compilerFollows(edge, workspace.analysis.resolver);

  if (subject.kind === 'specifier') {
    const edge = edgeOf(module, subject.fact);
    if (edge?.to === undefined || !isFollowed(edge)) return false;
    if (!isPlainFile(edge) || edge.fact.kind === 'jsdoc') return true;
    return !leadsToFileStart(edge.fact) && (await workspace.load(edge.to))?.facts.format !== 'esm';
  }

  const { edge, origin } = subject.trail;
  const edges = [edge, ...origin.via.map((hop) => hop.edge)];
  if (!edges.every(isFollowed)) return false;
  // At a call the compiler picks among signatures, and their ranges are not the name's.
  if (subject.kind === 'use' || !edges.every(isPlainFile)) return true;
  if (origin.kind === 'namespace') return origin.module.facts.format !== 'esm';
  return origin.kind !== 'declared' || !isPlainDeclaration(origin.module, origin.export);
}

/** The compiler picks a package's files by its own conditions, and maps declarations to sources. */
function isPlainFile({ resolution }: Edge): boolean {
  if (resolution.kind !== 'file' || isDeclarationFile(resolution.path)) return false;
  return resolution.packageName === undefined && resolution.companions === undefined;
}

/** VS Code merges the two answers only where a keyword of its own comes before the name. */
function isPlainDeclaration({ facts }: Module, exported: ExportFact): boolean {
  const { kind, local, name, statementStart } = exported;
  if (facts.format !== 'esm' || kind === 'expression' || local === undefined) return false;
  const isVariable = kind === 'const' || kind === 'let' || kind === 'var';
  return !(
    isVariable &&
    facts.exports.some((other) => other.statementStart === statementStart && other.name !== name)
  );
}
