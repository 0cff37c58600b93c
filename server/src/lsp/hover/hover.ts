import type { Hover, HoverParams } from 'vscode-languageserver';
import type { Session } from '../session';
import { loadSourceFile, offsetIn, rangeIn } from '../source-file';
import { declaredSubjectAt, type Subject, useAt } from '../subject';
import { describeExport } from './export';
import type { HoverContext } from './links';
import { type Block, render } from './markup';
import { describeName, describeUse } from './name';
import { describeSpecifier } from './specifier';

export function provideHovers(session: Session): void {
  session.connection.onHover(session.log.answering('hover', (params) => hoverAt(session, params)));
}

async function hoverAt(
  session: Session,
  { textDocument, position }: HoverParams,
): Promise<Hover | null> {
  const file = await loadSourceFile(session, textDocument.uri);
  if (!file) return null;
  const offset = offsetIn(session, file.module, position);
  const declared = await declaredSubjectAt(file, offset);
  // An exported variable may itself come from an import.
  const mayBeUse = !declared || (declared.kind === 'export' && mayHoldImport(declared));
  const subjects = [mayBeUse ? await useAt(file, offset) : undefined, declared].flatMap(
    (subject) => subject ?? [],
  );
  const [first] = subjects;
  if (!first) return null;

  const context = { session, ...file };
  const blocks = await Promise.all(subjects.map((subject) => describe(context, subject)));
  return {
    contents: render(blocks.flat(), session.client.showsMarkdown),
    range: rangeIn(session, file.module, first.span),
  };
}

function mayHoldImport({ exported }: Extract<Subject, { kind: 'export' }>): boolean {
  return exported.kind === 'const' || exported.kind === 'let' || exported.kind === 'var';
}

async function describe(context: HoverContext, subject: Subject): Promise<Block[]> {
  switch (subject.kind) {
    case 'specifier':
      return describeSpecifier(context, subject.fact);
    case 'export':
      return describeExport(context, subject.exported);
    case 'use':
      return describeUse(context, subject);
    case 'binding': {
      const importers = subject.exported ? describeExport(context, subject.exported) : [];
      return [...(await describeName(context, subject.trail)), ...importers];
    }
  }
}
