import type { Location, TextDocumentPositionParams } from 'vscode-languageserver';
import { lineStartsOf, rangeOf } from '../base/positions';
import type { Edge, Module } from '../graph/module';
import { exportsNamed } from '../graph/exports';
import type { ExportFact } from '../syntax/facts';
import { leadsToFileStart, mayDifferFromCompiler } from './built-in/definitions';
import { isCompilerFile } from './built-in/compiler';
import type { Root } from './root';
import type { Session } from './session';
import { loadSourceFile, locationIn, offsetIn } from './source-file';
import { isDerived, subjectAt } from './subject';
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
  const subject = await subjectAt(file, offset);
  if (!subject || subject.kind === 'export') return [];
  if (session.client.hasBuiltInTypeScript && (await mayDifferFromCompiler(file, subject))) {
    return [];
  }

  if (subject.kind === 'specifier') {
    const edges = file.module.edges.filter(({ fact }) => fact === subject.fact);
    return (await Promise.all(edges.map((edge) => targetsOf(session, file.root, edge)))).flat();
  }
  return isDerived(subject) ? [] : declarationsOf(session, file.root, subject.trail);
}

async function targetsOf(session: Session, root: Root, edge: Edge): Promise<Location[]> {
  const path = fileOf(edge.resolution);
  if (path === undefined) return [];
  if (!leadsToFileStart(edge.fact)) return [await wholeModule(session, root, path)];
  return [{ uri: session.documents.uriOf(path), range: FILE_START }];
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
