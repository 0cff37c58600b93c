// Chains of imports, as messages and related information show them.
import { count } from '../../base/wording';
import type { Graph } from '../../graph/graph';
import type { Edge } from '../../graph/module';
import type { Related } from '../rule';

const NAMED_AT_EACH_END = 4;
const LINKED_AT_EACH_END = 10;

/** `a.ts → b.ts → c.ts`, with the middle of a long chain left out. */
export function chainText(paths: readonly string[], graph: Graph): string {
  const names = (part: readonly string[]): string[] => part.map((path) => graph.idOf(path));
  const hidden = paths.length - 2 * NAMED_AT_EACH_END;
  if (hidden < 3) return names(paths).join(' → ');
  return [
    ...names(paths.slice(0, NAMED_AT_EACH_END)),
    `(${count(hidden, 'more file')})`,
    ...names(paths.slice(-NAMED_AT_EACH_END)),
  ].join(' → ');
}

/** A link to each import, but for the middle of a long chain. */
export function relatedSteps(edges: readonly Edge[], graph: Graph): Related[] {
  const shown =
    edges.length > 2 * LINKED_AT_EACH_END
      ? [...edges.slice(0, LINKED_AT_EACH_END), ...edges.slice(-LINKED_AT_EACH_END)]
      : edges;
  return shown.map(({ from, to = '', fact }, index) => {
    const previous = shown[index - 1];
    const isAfterGap = previous !== undefined && previous.to !== from;
    const step = `${graph.idOf(from)} imports ${graph.idOf(to)}`;
    const message = isAfterGap ? `Further on, ${step}` : step;
    return { file: from, start: fact.start, end: fact.end, message };
  });
}
