// VS Code shows a list in place of a jump when two answers differ. So where its TypeScript support
// answers too, this one is either the compiler's own range or nothing.
import type { Location, TextDocumentPositionParams } from 'vscode-languageserver';
import { lineStartsOf, rangeOf } from '../base/positions';
import type { Edge, Module } from '../graph/module';
import { exportsNamed } from '../graph/names';
import { isRelative } from '../resolve/specifier';
import type { ExportFact } from '../syntax/facts';
import { compilerFollows, isCompilerFile } from './built-in-typescript';
import type { Root } from './root';
import type { Session } from './session';
import { loadSourceFile, locationIn, offsetIn, type SourceFile } from './source-file';
import { declaredSubjectAt, type Subject, useAt } from './subject';
import { fileOf, lastStepOf, type Trail } from './trail';

const LEADING_TRIVIA = /#!.*|\s+|\/\/.*|\/\*[^]*?\*\//y;
const FILE_START = { start: { line: 0, character: 0 }, end: { line: 0, character: 0 } };

export function provideDefinitions(session: Session): void {
  session.connection.onDefinition(
    session.log.answering('definition', async (params) => {
      const locations = await definitionsAt(session, params);
      return locations.length > 0 ? locations : null;
    }),
  );
}

async function definitionsAt(
  session: Session,
  { textDocument, position }: TextDocumentPositionParams,
): Promise<Location[]> {
  const file = await loadSourceFile(session, textDocument.uri);
  if (!file) return [];
  const offset = offsetIn(session, file.module, position);
  const subject = (await declaredSubjectAt(file, offset)) ?? (await useAt(file, offset));
  if (!subject || subject.kind === 'export') return [];
  if (session.client.hasBuiltInTypeScript && mayDifferFromCompiler(file, subject)) return [];

  if (subject.kind === 'specifier') {
    const edges = file.module.edges.filter(({ fact }) => fact === subject.fact);
    return (await Promise.all(edges.map((edge) => targetsOf(session, file.root, edge)))).flat();
  }
  // A variable or a property is declared somewhere else than the export that it comes from.
  const isDerived = subject.kind === 'use' && subject.use.chain.length + subject.properties.length;
  return isDerived ? [] : declarationsOf(session, file.root, subject.trail);
}

async function targetsOf(session: Session, root: Root, edge: Edge): Promise<Location[]> {
  const path = fileOf(edge.resolution);
  if (path === undefined) return [];
  const { specifier, kind } = edge.fact;
  // The compiler points a path at the file's start, and any other specifier at the whole module.
  if (isRelative(specifier) || kind === 'reference' || kind === 'glob') {
    return [{ uri: session.documents.uriOf(path), range: FILE_START }];
  }
  return [await wholeModule(session, root, path)];
}

async function declarationsOf(session: Session, root: Root, trail: Trail): Promise<Location[]> {
  const { origin } = trail;
  switch (origin.kind) {
    case 'declared':
      return mergedDeclarations(origin.module, origin.export).map(
        ({ declarationStart: start, declarationEnd: end }) =>
          locationIn(session, origin.module, { start, end }),
      );
    case 'namespace':
      return [await wholeModule(session, root, origin.module.path)];
    case 'unknown': {
      // A component, an asset or a module whose exports cannot be told: the file is the best answer.
      const path = fileOf(lastStepOf(trail).edge.resolution);
      return path === undefined ? [] : [{ uri: session.documents.uriOf(path), range: FILE_START }];
    }
    case 'missing':
      return [];
  }
}

/** A value and a type of one name are two declarations. Overloads are one, at the first. */
function mergedDeclarations(module: Module, first: ExportFact): ExportFact[] {
  const all = exportsNamed(module, first.name).filter(({ from }) => !from);
  return all.filter((fact, index) => all.findIndex(({ kind }) => kind === fact.kind) === index);
}

/** From the first token to the end of the file. */
async function wholeModule(session: Session, root: Root, path: string): Promise<Location> {
  const uri = session.documents.uriOf(path);
  const text = isCompilerFile(path) ? await root.workspace.textOf(path) : undefined;
  if (text === undefined) return { uri, range: FILE_START };
  let start = 0;
  LEADING_TRIVIA.lastIndex = 0;
  while (LEADING_TRIVIA.test(text)) start = LEADING_TRIVIA.lastIndex;
  const range = rangeOf(lineStartsOf(text), { start, end: text.length });
  return { uri, range: session.documents.rangeIn(path, range) };
}

function mayDifferFromCompiler(
  { root, module }: SourceFile,
  subject: Exclude<Subject, { kind: 'export' }>,
): boolean {
  const { resolver } = root.workspace.analysis;
  if (!isCompilerFile(module.path)) return false;
  if (subject.kind === 'specifier') {
    // For a path the compiler always answers, even where it finds nothing there.
    const { fact } = subject;
    const edge = module.edges.find((each) => each.fact === fact);
    return edge !== undefined && compilerFollows(edge, resolver) && !isPlainFile(edge);
  }

  const { edge, origin } = subject.trail;
  const edges = [edge, ...origin.via.map((hop) => hop.edge)];
  if (!edges.every((each) => compilerFollows(each, resolver))) return false;
  // At a call the compiler picks a signature, and in a package its own conditions and versions.
  if (subject.kind === 'use' || !edges.every(isPlainFile)) return true;
  if (origin.kind === 'namespace') return origin.via.length > 0;
  return origin.kind !== 'declared' || !isPlainDeclaration(origin.module, origin.export);
}

/** The compiler may reach a sibling package by its built declarations. */
function isPlainFile({ resolution }: Edge): boolean {
  return resolution.kind === 'file' && resolution.packageName === undefined;
}

/** VS Code merges the two answers only if the compiler's has a keyword before the name. */
function isPlainDeclaration({ facts }: Module, exported: ExportFact): boolean {
  if (facts.format !== 'esm' || exported.kind === 'expression') return false;
  return !facts.exports.some(
    (other) => other.statementStart === exported.statementStart && other.name !== exported.name,
  );
}
