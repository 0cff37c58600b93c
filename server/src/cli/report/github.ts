// Workflow commands, which GitHub Actions shows as annotations on a pull request.
import { isInside, relative } from '../../base/paths';
import type { Problem } from '../../rules/rule';
import type { Report } from './report';

const COMMANDS = { error: 'error', warning: 'warning', info: 'notice', hint: 'notice' };

/** GitHub wants paths from the top of the checkout, which may be above the root. */
export function formatGithub({ root, problems }: Report, checkout: string | undefined): string {
  const base = checkout !== undefined && isInside(checkout, root) ? checkout : root;
  return problems.map((problem) => `${annotationOf(problem, base)}\n`).join('');
}

function annotationOf(problem: Problem, base: string): string {
  const { line, endLine, column, endColumn, rule, severity, message } = problem;
  const file = relative(base, problem.file).replace(/[%\r\n:,]/g, encodeURIComponent);
  // Columns are refused on an annotation that spans lines.
  const columns = line === endLine ? `,col=${column},endColumn=${endColumn}` : '';
  const properties = `file=${file},line=${line},endLine=${endLine}${columns},title=${rule}`;
  return `::${COMMANDS[severity]} ${properties}::${message.replace(/[%\r\n]/g, encodeURIComponent)}`;
}
