import type { CancellationToken, Location, ReferenceParams } from 'vscode-languageserver';
import type { Span } from '../base/positions';
import type { Module } from '../graph/module';
import { sortedEdgesTo } from '../graph/reach';
import type { ExportFact, ImportFact } from '../syntax/facts';
import { Pacer } from '../workspace/pacer';
import type { Session } from './session';
import {
  loadSourceFile,
  locationIn,
  offsetIn,
  type SourceFile,
  withoutQuotes,
} from './source-file';
import { isDerived, type Subject, subjectAt, useFinderOf } from './subject';
import { type User, usersAcrossRoots } from './users';

export function provideReferences(session: Session): void {
  session.connection.onReferences(
    session.log.answering('references', (params, token) => referencesAt(session, params, token)),
  );
}

async function referencesAt(
  session: Session,
  { textDocument, position, context }: ReferenceParams,
  token: CancellationToken,
): Promise<Location[] | null> {
  // A list with some of the importers would pass for the whole.
  await session.roots.scansEnded();
  const file = await loadSourceFile(session, textDocument.uri);
  const subject = file && (await subjectAt(file, offsetIn(session, file.module, position)));
  if (!file || !subject) return null;
  if (subject.kind === 'specifier') return referencesToTarget(session, file, subject.fact);

  const target = exportMeantBy(file, subject);
  if (!target) return null;
  const { module, export: exported } = target;
  const uses = await usesOf(session, module, exported.name, token);
  if (!context?.includeDeclaration) return uses;
  const declaration = { start: exported.declarationStart, end: exported.declarationEnd };
  return [locationIn(session, module, declaration), ...uses];
}

function exportMeantBy(
  { root, module }: SourceFile,
  subject: Exclude<Subject, { kind: 'specifier' }>,
): { module: Module; export: ExportFact } | undefined {
  if (subject.kind === 'export') return { module, export: subject.exported };
  if (isDerived(subject)) return undefined;
  const { origin } = subject.trail;
  if (origin.kind === 'declared' && root.graph.get(origin.module.path)) return origin;
  // For a package's name, the barrel is the nearest thing to a declaration that the graph has.
  const exported = subject.kind === 'binding' ? subject.exported : undefined;
  return exported && { module, export: exported };
}

function referencesToTarget(
  session: Session,
  { root: { graph }, module }: SourceFile,
  fact: ImportFact,
): Location[] {
  const target = module.edges.find((edge) => edge.fact === fact)?.to;
  return (target === undefined ? [] : sortedEdgesTo(graph, target)).flatMap((edge) => {
    const importer = graph.get(edge.from);
    return importer ? locationIn(session, importer, withoutQuotes(edge.fact)) : [];
  });
}

async function usesOf(
  session: Session,
  module: Module,
  name: string,
  token: CancellationToken,
): Promise<Location[]> {
  const locations: Location[] = [];
  const pacer = new Pacer();
  for (const user of usersAcrossRoots(session, module.path, name)) {
    if (pacer.isDue) await pacer.giveWay();
    if (token.isCancellationRequested) break;
    if (user.how === 'whole') continue;
    const spans = user.how === 'member' ? await membersIn(user, name) : [user.span];
    for (const span of spans) locations.push(locationIn(session, user.module, span));
  }
  return locations;
}

/** Where a namespace's member is read. The facts know only its specifier, which is the fallback. */
async function membersIn(user: User, name: string): Promise<Span[]> {
  const text = (await user.root.workspace.textOf(user.module.path)) ?? '';
  const useAt = await useFinderOf(user);
  const specifier = user.module.facts.imports.find((fact) => fact === user.span)?.specifier;
  const spans: Span[] = [];
  for (let at = text.indexOf(name); name !== '' && at >= 0; at = text.indexOf(name, at + 1)) {
    const found = useAt?.(at);
    if (!found || found.span.start !== at || found.chain.length > 0) continue;
    const { use } = found;
    const isMember = use.specifier === specifier && use.path.length === 1 && use.path[0] === name;
    if (isMember) spans.push(found.span);
  }
  return spans.length > 0 ? spans : [withoutQuotes(user.span)];
}
