// A problem as `check --format json` and the library give it.
import { relative } from '../base/paths';
import type { RuleName, Severity } from '../settings/settings';
import type { Problem } from './rule';

/** Something that a rule found. Lines and columns count from 1, in UTF-16 units. */
export interface ProblemJson {
  readonly rule: RuleName;
  readonly severity: Severity;
  /** Relative to the root, with `/`. */
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  readonly message: string;
}

export function problemJson(root: string, problem: Problem): ProblemJson {
  const { rule, severity, line, column, endLine, endColumn, message } = problem;
  const file = relative(root, problem.file);
  return { rule, severity, file, line, column, endLine, endColumn, message };
}
