import { count } from '../base/wording';
import { isData } from '../rules/expected-failure';
import type { Workspace } from '../workspace/workspace';
import { printable } from './output';

const MOST_NAMED = 3;

/** For the commands that print no problems, so that a gap in their answer is never silent. */
export function warnOfUnreadable({ graph, analysis }: Workspace): void {
  if (analysis.settings.rules['unreadable-file'] === 'off') return;
  const files = new Set(
    [...analysis.faults, ...analysis.resolver.faults()].map(({ file }) => file),
  );
  for (const module of graph.modules()) {
    const hasGap = module.facts.issues.some(({ kind }) => kind !== 'dynamic-specifier');
    if (module.checked && hasGap && !isData(module, analysis)) files.add(module.path);
  }
  if (files.size === 0) return;

  const ids = Array.from(files, (path) => graph.idOf(path)).sort();
  const names =
    printable(ids.slice(0, MOST_NAMED).join(', ')) + (ids.length > MOST_NAMED ? ', …' : '');
  const what = `${count(ids.length, 'file')} could not be read whole (${names})`;
  process.stderr.write(`importscope: ${what}. "importscope check" says why.\n`);
}
