import { problemJson } from '../../rules/problem-json';
import type { Report } from './report';

export function formatJson({ root, problems }: Report): Iterable<string> {
  return versionedList(problems, (problem) => problemJson(root, problem));
}

/** One problem a line, which reads and merges well. In pieces, as there may be very many. */
export function* versionedList<T>(
  problems: readonly T[],
  jsonOf: (problem: T) => unknown = (problem) => problem,
): Generator<string> {
  yield '{\n  "version": 1,\n  "problems": [';
  for (const [index, problem] of problems.entries()) {
    yield `${index > 0 ? ',' : ''}\n    ${JSON.stringify(jsonOf(problem))}`;
  }
  yield `${problems.length > 0 ? '\n  ' : ''}]\n}\n`;
}
