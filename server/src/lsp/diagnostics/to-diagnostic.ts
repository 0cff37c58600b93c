import { join } from 'node:path';
import {
  type Diagnostic,
  type DiagnosticRelatedInformation,
  DiagnosticSeverity,
  DiagnosticTag,
} from 'vscode-languageserver';
import { URI } from 'vscode-uri';
import { getOrCreate } from '../../base/collections';
import { rangeOf } from '../../base/positions';
import { lineStartsIn } from '../../rules/check';
import type { Problem } from '../../rules/rule';
import type { RuleName, Severity } from '../../settings/settings';
import type { Documents } from '../documents';
import type { Root } from '../root';

const SEVERITIES: Record<Severity, DiagnosticSeverity> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
  hint: DiagnosticSeverity.Hint,
};

const FADED_RULES: readonly RuleName[] = ['unused-dependency', 'unused-export', 'unused-file'];

/** The manual ships beside `dist/`, where this code runs from. */
const RULES_PAGE = join(__dirname, '..', 'docs', 'rules.md');

/** Kept, since the offsets are those of the texts as they were when the problem was found. */
const knownRelated = new WeakMap<object, DiagnosticRelatedInformation[]>();

export function toDiagnostic(problem: Problem, root: Root, documents: Documents): Diagnostic {
  const { rule, related } = problem;
  const relatedInformation =
    related &&
    getOrCreate(knownRelated, related, () =>
      related().map(({ file, message, ...span }) => {
        const range = rangeOf(lineStartsIn(file, root.workspace.analysis), span);
        const location = { uri: documents.uriOf(file), range: documents.rangeIn(file, range) };
        return { location, message };
      }),
    );
  return {
    range: documents.rangeIn(problem.file, problem),
    severity: SEVERITIES[problem.severity],
    code: rule,
    codeDescription: { href: URI.file(RULES_PAGE).with({ fragment: rule }).toString() },
    source: 'importscope',
    message: problem.message,
    tags: FADED_RULES.includes(rule) ? [DiagnosticTag.Unnecessary] : undefined,
    relatedInformation: relatedInformation?.length ? relatedInformation : undefined,
  };
}
