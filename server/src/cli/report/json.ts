import { relative } from '../../base/paths';
import type { Report } from './report';

export function formatJson({ root, problems }: Report): string {
  const entries = problems.map(
    ({ rule, severity, file, line, column, endLine, endColumn, message }) => {
      return {
        rule,
        severity,
        file: relative(root, file),
        line,
        column,
        endLine,
        endColumn,
        message,
      };
    },
  );
  return versionedList(entries);
}

/** One problem a line, which reads and merges well. */
export function versionedList(problems: readonly object[]): string {
  const lines = problems.map((problem) => `\n    ${JSON.stringify(problem)}`);
  return `{\n  "version": 1,\n  "problems": [${lines.join(',')}${lines.length > 0 ? '\n  ' : ''}]\n}\n`;
}
