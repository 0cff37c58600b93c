import { problemJson } from '../../rules/problem-json';
import type { Report } from './report';

export function formatJson({ root, problems }: Report): string {
  return versionedList(problems.map((problem) => problemJson(root, problem)));
}

/** One problem a line, which reads and merges well. */
export function versionedList(problems: readonly object[]): string {
  const lines = problems.map((problem) => `\n    ${JSON.stringify(problem)}`);
  return `{\n  "version": 1,\n  "problems": [${lines.join(',')}${lines.length > 0 ? '\n  ' : ''}]\n}\n`;
}
