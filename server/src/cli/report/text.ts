import { groupBy } from '../../base/collections';
import { isInside, relative } from '../../base/paths';
import { count } from '../../base/wording';
import { foldProblems } from '../../rules/check';
import type { Problem } from '../../rules/rule';
import type { Severity } from '../../settings/settings';
import { printable } from '../output';
import type { Report } from './report';

interface TextOptions {
  /** Paths start here where they can, so that a terminal can open them. */
  readonly cwd: string;
  readonly hasColour: boolean;
}

type Paint = (style: keyof typeof ANSI_CODES, text: string) => string;

const ANSI_CODES = { error: 31, warning: 33, info: 34, hint: 36, bold: 1, dim: 2 };
const SEVERITIES: readonly Severity[] = ['error', 'warning', 'info', 'hint'];

export function formatText(report: Report, { cwd, hasColour }: TextOptions): string {
  const paint: Paint = (style, text) =>
    hasColour ? `\x1b[${ANSI_CODES[style]}m${text}\x1b[0m` : text;
  const base = isInside(cwd, report.root) ? cwd : report.root;
  const problems = foldProblems(report.problems);
  const bySeverity = groupBy(problems, ({ severity }) => severity);
  // The gravest come last, where the eye lands.
  const blocks = SEVERITIES.toReversed().map((severity) =>
    (bySeverity.get(severity) ?? []).map((problem) => lineOf(problem, base, paint)),
  );
  blocks.push(tallyOf(problems, paint), summaryOf(report, bySeverity, paint));
  return `${blocks.flatMap((lines) => (lines.length > 0 ? lines.join('\n') : [])).join('\n\n')}\n`;
}

function lineOf(
  { file, line, column, severity, message, rule }: Problem,
  base: string,
  paint: Paint,
): string {
  const place = paint('bold', `${printable(relative(base, file) || '.')}:${line}:${column}`);
  return `${place}  ${paint(severity, severity)}  ${printable(message)}  ${paint('dim', rule)}`;
}

/** A count by rule, where the list is too long to take in at a glance. */
function tallyOf(problems: readonly Problem[], paint: Paint): string[] {
  if (problems.length <= 20) return [];
  return SEVERITIES.flatMap((severity) => {
    const own = problems.filter((problem) => problem.severity === severity);
    return [...groupBy(own, ({ rule }) => rule)]
      .sort(([, a], [, b]) => b.length - a.length)
      .map(([rule, { length }]) => `${String(length).padStart(6)}  ${paint(severity, rule)}`);
  });
}

function summaryOf(
  { fileCount, baseline }: Report,
  bySeverity: ReadonlyMap<Severity, readonly Problem[]>,
  paint: Paint,
): string[] {
  const amounts = SEVERITIES.flatMap((severity) => {
    const amount = bySeverity.get(severity)?.length;
    return amount
      ? paint(severity, count(amount, severity, severity === 'info' ? 'info' : undefined))
      : [];
  });
  const found = amounts.join(', ') || `no ${baseline ? 'new ' : ''}problems`;
  const lines = [`Checked ${count(fileCount, 'file')}: ${found}.`];
  if (baseline?.known) lines.push(`The baseline hides ${count(baseline.known, 'known problem')}.`);
  if (baseline?.mended) {
    lines.push(
      `The baseline lists ${count(baseline.mended, 'problem')} now gone: run again with --update-baseline.`,
    );
  }
  return lines;
}
