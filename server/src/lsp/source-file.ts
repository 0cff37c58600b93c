import type { Location, Position, Range } from 'vscode-languageserver';
import { offsetAt, rangeOf, type Span } from '../base/positions';
import type { Module } from '../graph/module';
import { languageOf } from '../syntax/language';
import type { Root } from './root';
import type { Session } from './session';

/** The file that a request is about. It need not be open. */
export interface SourceFile {
  readonly root: Root;
  readonly module: Module;
}

/** Reads the file ahead of the scan, with every change reported so far applied. */
export async function loadSourceFile(
  session: Session,
  uri: string,
): Promise<SourceFile | undefined> {
  const path = session.documents.pathOf(uri);
  const root = path === undefined ? undefined : session.roots.ownerOf(path);
  if (path === undefined || !root || languageOf(path) === undefined) return undefined;
  session.diskChanges.flush();
  const module = await root.workspace.load(path);
  return module && { root, module };
}

export function offsetIn({ documents }: Session, module: Module, position: Position): number {
  return (
    documents.at(module.path)?.offsetAt(position) ??
    offsetAt(module.facts.lineStarts, { line: position.line + 1, column: position.character + 1 })
  );
}

export function rangeIn({ documents }: Session, module: Module, span: Span): Range {
  return documents.rangeIn(module.path, rangeOf(module.facts.lineStarts, span));
}

export function locationIn(session: Session, module: Module, span: Span): Location {
  return { uri: session.documents.uriOf(module.path), range: rangeIn(session, module, span) };
}

/** A specifier's span without its quotes. A computed one has none. */
export function withoutQuotes(span: Span): Span {
  return span.end - span.start < 2 ? span : { start: span.start + 1, end: span.end - 1 };
}
