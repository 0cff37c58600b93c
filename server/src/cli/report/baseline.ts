// A baseline lists the problems that a project has accepted for now. It holds no positions.
import { compareText, groupBy } from '../../base/collections';
import { relative } from '../../base/paths';
import { objectOf } from '../../resolve/json';
import type { Problem } from '../../rules/rule';
import { versionedList } from './json';
import type { Report } from './report';

/** How often each problem may occur, by its identity. */
export type Baseline = ReadonlyMap<string, number>;

/** What stays the same about a problem when lines shift. */
export function identityOf({ file, rule, subject }: Problem, root: string): string {
  return keyOf(relative(root, file), rule, subject);
}

/** File systems disagree on the Unicode form of a name, and a baseline travels between them. */
function keyOf(file: string, rule: string, subject: string): string {
  return [file, rule, subject].join('\0').normalize();
}

export function formatBaseline({ root, problems }: Report): string {
  const groups = [...groupBy(problems, (problem) => identityOf(problem, root))];
  const entries = groups
    .sort(([a], [b]) => compareText(a, b))
    .map(([identity, { length }]) => {
      const [file, rule, subject] = identity.split('\0');
      return { file, rule, subject, count: length };
    });
  return [...versionedList(entries)].join('');
}

/** Throws an error that says what is wrong with the text. */
export function parseBaseline(text: string): Baseline {
  const { version, problems } = objectOf(JSON.parse(text));
  if (typeof version === 'number' && version !== 1) {
    throw new Error(`it has version ${version}, and this Importscope reads version 1`);
  }
  if (version !== 1 || !Array.isArray(problems)) throw new Error('it is not a baseline');
  const baseline = new Map<string, number>();
  for (const [index, entry] of problems.entries()) {
    const { file, rule, subject, count } = objectOf(entry);
    const isNamed =
      typeof file === 'string' && typeof rule === 'string' && typeof subject === 'string';
    if (!isNamed || typeof count !== 'number') {
      throw new Error(`entry ${index + 1} lacks a file, rule, subject or count`);
    }
    const key = keyOf(file, rule, subject);
    baseline.set(key, (baseline.get(key) ?? 0) + count);
  }
  return baseline;
}

export function withoutKnown(report: Report, baseline: Baseline): Report {
  const left = new Map(baseline);
  const problems = report.problems.filter((problem) => {
    const identity = identityOf(problem, report.root);
    const allowed = left.get(identity) ?? 0;
    if (allowed > 0) left.set(identity, allowed - 1);
    return allowed <= 0;
  });
  const known = report.problems.length - problems.length;
  const mended = [...left.values()].reduce((sum, amount) => sum + amount, 0);
  return { ...report, problems, baseline: { known, mended } };
}
