// What is wrong: the problems by rule, beside the map or the file of the one that was chosen.
import { compareText, groupBy } from '../../base/collections';
import type { Position } from '../../base/positions';
import { count } from '../../base/wording';
import type { Row } from '../../protocol/views';
import type { Severity } from '../../settings/settings';
import type { Lens } from '../lens';
import { problemRow, sectionOf, type Findings } from '../rows';
import type { SourceCycle, SourceProblem } from '../source';
import { groupRow, shownCycles } from './cycles';
import { focusScene } from './focus';
import { mapScene } from './map';

const SEVERITIES: readonly Severity[] = ['error', 'warning', 'info', 'hint'];

export async function problemsScene(lens: Lens, id?: string, at?: Position): Promise<Findings> {
  const problems = lens.source.problems.filter(({ file }) => lens.shows(file));
  const isInGraph = id !== undefined && lens.graph.targetWithId(id) !== undefined;
  const { slice } = isInGraph ? await focusScene(lens, id, at) : await mapScene(lens);

  function rowOf(problem: SourceProblem): Row {
    const row = problemRow(lens, problem);
    return {
      ...row,
      scene: { kind: 'problems', id: row.place?.id, at: row.place?.position },
      isCurrent: row.place?.id === id && problem.line === at?.line && problem.column === at.column,
    };
  }

  const sorted = problems.toSorted((a, b) => rankOf(a) - rankOf(b) || compareText(a.rule, b.rule));
  const sections = [...groupBy(sorted, ({ rule }) => rule)].flatMap(([rule, found], index) => {
    const heading = { title: rule, isMinor: index > 0 };
    // Each import in a tangle has a warning of its own. A row for the group says the same.
    const tangles = rule === 'import-cycle' ? tanglesOf(lens, found) : [];
    return tangles.length > 0
      ? sectionOf(lens, heading, tangles, (cycle) => groupRow(lens, cycle))
      : sectionOf(lens, { ...heading, isProse: true }, found, rowOf);
  });
  return { summary: summarize(problems, lens.source.isPartial), slice, sections };
}

function tanglesOf(lens: Lens, problems: readonly SourceProblem[]): SourceCycle[] {
  const reported = new Set(problems.map(({ file }) => file));
  return shownCycles(lens).filter(({ files }) => files.some((file) => reported.has(file)));
}

function rankOf({ severity }: SourceProblem): number {
  return SEVERITIES.indexOf(severity);
}

function summarize(problems: readonly SourceProblem[], isPartial: boolean): string {
  if (problems.length === 0) return isPartial ? 'No problems so far' : 'No problems';
  const bySeverity = groupBy(problems, ({ severity }) => severity);
  return SEVERITIES.flatMap((severity) => {
    const amount = bySeverity.get(severity)?.length;
    return amount ? [count(amount, severity === 'info' ? 'note' : severity)] : [];
  }).join(' · ');
}
