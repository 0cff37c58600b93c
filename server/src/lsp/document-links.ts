import type { DocumentLink } from 'vscode-languageserver';
import type { Session } from './session';
import { loadSourceFile, rangeIn, withoutQuotes } from './source-file';
import { fileOf } from './trail';

export function provideDocumentLinks(session: Session): void {
  session.connection.onDocumentLinks(
    session.log.answering('documentLink', ({ textDocument }) => linksIn(session, textDocument.uri)),
  );
}

async function linksIn(session: Session, uri: string): Promise<DocumentLink[]> {
  const file = await loadSourceFile(session, uri);
  if (!file) return [];
  return file.module.edges.flatMap(({ fact, resolution }) => {
    const path = fileOf(resolution);
    if (path === undefined || fact.kind === 'glob') return [];
    return {
      range: rangeIn(session, file.module, withoutQuotes(fact)),
      target: session.documents.uriOf(path),
    };
  });
}
