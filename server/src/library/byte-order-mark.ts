// The engine reads text with no byte-order mark, but a caller's offsets count it.
import type { Span } from '../base/positions';
import type { FileDetails } from '../syntax/details/details';

export function splitMark(code: string): { mark: string; text: string } {
  const mark = code.startsWith('\uFEFF') ? '\uFEFF' : '';
  return { mark, text: code.slice(mark.length) };
}

/** Moves each offset on by one. Lines and columns stay. */
export function countingMark(details: FileDetails): FileDetails {
  return {
    imports: details.imports.map((item) => ({
      ...moved(item),
      statementStart: item.statementStart + 1,
      statementEnd: item.statementEnd + 1,
      bindings: item.bindings.map(moved),
    })),
    exports: details.exports.map((item) => ({
      ...moved(item),
      ...(item.valueStart !== undefined && { valueStart: item.valueStart + 1 }),
      ...(item.valueEnd !== undefined && { valueEnd: item.valueEnd + 1 }),
    })),
    variables: details.variables.map(moved),
    functions: details.functions.map(moved),
    calls: details.calls.map(moved),
    jobs: details.jobs.map(moved),
    issues: details.issues.map(moved),
  };
}

function moved<Item extends Span>(item: Item): Item {
  return { ...item, start: item.start + 1, end: item.end + 1 };
}
