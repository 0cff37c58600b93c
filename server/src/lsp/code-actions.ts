import {
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
  type Position,
  type Range,
} from 'vscode-languageserver';
import type { ClientCommands } from '../protocol/server';
import { fixesFor } from '../rules/check';
import type { Problem } from '../rules/rule';
import { toDiagnostic } from './diagnostics/to-diagnostic';
import type { Root } from './root';
import type { Session } from './session';
import { loadSourceFile } from './source-file';
import { nodeRefOf } from './view-requests';
import { toWorkspaceEdit } from './workspace-edit';

/** Editors ask whenever the selection changes, and a selection may be the whole file. */
const MAX_PROBLEMS = 20;
const SHOW_IN_GRAPH: keyof ClientCommands = 'importscope.showProblemInGraph';

export function provideCodeActions(session: Session): void {
  session.connection.onCodeAction(
    session.log.answering('codeAction', (params) => actionsFor(session, params)),
  );
}

async function actionsFor(
  session: Session,
  { textDocument, range, context }: CodeActionParams,
): Promise<CodeAction[]> {
  const { documents, roots } = session;
  const path = documents.pathOf(textDocument.uri);
  const root = path === undefined ? undefined : roots.ownerOf(path);
  if (path === undefined || !root) return [];
  if (context?.only && !context.only.includes(CodeActionKind.QuickFix)) return [];

  // The last check may be a keystroke behind, or yet to come.
  if (await loadSourceFile(session, textDocument.uri)) {
    root.problems.replaceFileScope(path, await root.workspace.fileProblems(path));
  }
  const text = await root.workspace.textOf(path);
  if (text === undefined) return [];
  return root.problems
    .in(path)
    .filter((problem) => overlap(documents.rangeIn(path, problem), range))
    .slice(0, MAX_PROBLEMS)
    .flatMap((problem) => actionsForProblem(session, root, problem, text));
}

function actionsForProblem(
  { client, documents }: Session,
  root: Root,
  problem: Problem,
  text: string,
): CodeAction[] {
  const { analysis } = root.workspace;
  const common = {
    kind: CodeActionKind.QuickFix,
    diagnostics: [toDiagnostic(problem, root, documents)],
  };
  const actions: CodeAction[] = fixesFor(problem, text, analysis).map(
    ({ title, edits, isPreferred }) => ({
      ...common,
      title,
      isPreferred,
      edit: toWorkspaceEdit(edits, analysis, documents),
    }),
  );

  if (client.hasViews && root.graph.get(problem.file)) {
    const { rule, line, column } = problem;
    const title = 'Show in graph';
    const commandArguments: ClientCommands['importscope.showProblemInGraph'] = [
      nodeRefOf(root, problem.file),
      { rule, line, column },
    ];
    const command = { title, command: SHOW_IN_GRAPH, arguments: commandArguments };
    actions.push({ ...common, title, command });
  }
  return actions;
}

function overlap(a: Range, b: Range): boolean {
  return !isBefore(a.end, b.start) && !isBefore(b.end, a.start);
}

function isBefore(a: Position, b: Position): boolean {
  return a.line < b.line || (a.line === b.line && a.character < b.character);
}
