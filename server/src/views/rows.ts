// The rows that several lists share.
import { dirname } from '../base/paths';
import type { Row, Scene, Section, ViewAnswer } from '../protocol/views';
import { isFileId, kindOfId, shortNameOf } from './ids';
import type { Lens } from './lens';
import type { SourceProblem } from './source';

/** An answer, but for what the lens adds to every one. */
export type Findings = Pick<ViewAnswer, 'summary' | 'slice' | 'sections'>;

/** A section with as many rows as the query asks for, or none where there are no items. */
export function sectionOf<T>(
  lens: Lens,
  heading: Omit<Section, 'rows' | 'total'>,
  items: readonly T[],
  rowOf: (item: T) => Row,
): Section[] {
  if (items.length === 0) return [];
  const rows = items.slice(0, lens.limit).map((item) => rowOf(item));
  return [{ ...heading, total: items.length, rows }];
}

export function targetRow(lens: Lens, target: string): Row {
  const id = lens.idOf(target);
  const label = shortNameOf(id);
  if (!isFileId(id)) return { icon: kindOfId(id), label };
  const icon = lens.source.isTest(id) ? 'test' : kindOfId(id);
  return { icon, label, hint: dirname(id), place: { id } };
}

export function problemRow(lens: Lens, problem: SourceProblem): Row {
  const id = lens.idOf(problem.file);
  const position = { line: problem.line, column: problem.column };
  return {
    icon: problem.severity,
    label: problem.message,
    hint: `${id}:${problem.line}`,
    place: { id, position },
  };
}

export function focusOn(lens: Lens, target: string): Scene {
  return { kind: 'focus', id: lens.idOf(target) };
}

export function notInGraph(id: string): Findings {
  return { summary: `${id} is not in the graph.`, sections: [] };
}
