import type { TextEdit as EditorEdit, WorkspaceEdit } from 'vscode-languageserver';
import { groupBy } from '../base/collections';
import { rangeOf, type TextEdit } from '../base/positions';
import { lineStartsIn } from '../rules/check';
import type { Analysis } from '../rules/rule';
import type { Documents } from './documents';

export function toWorkspaceEdit(
  edits: readonly TextEdit[],
  analysis: Analysis,
  documents: Documents,
): Required<Pick<WorkspaceEdit, 'changes'>> {
  const changes: Record<string, EditorEdit[]> = {};
  for (const [file, editsInFile] of groupBy(edits, (edit) => edit.file)) {
    const lineStarts = lineStartsIn(file, analysis);
    changes[documents.uriOf(file)] = editsInFile.map((edit) => ({
      range: documents.rangeIn(file, rangeOf(lineStarts, edit)),
      newText: edit.text,
    }));
  }
  return { changes };
}
