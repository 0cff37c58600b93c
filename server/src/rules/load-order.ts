import { groupBy } from '../base/collections';
import { crashesOf, type Crash } from './cycles/crashes';
import { searchLoadOrder } from './cycles/loading/search';
import { bypassFix } from './cycles/repair/fixes';
import type { Analysis, Rule } from './rule';

export const loadOrder: Rule = {
  name: 'load-order',
  scope: 'workspace',

  needsFullParse: (analysis) => searchLoadOrder(analysis).missing,

  checkModule(module, analysis) {
    const crashes = analysis.derived(crashesByFile).get(module.path) ?? [];
    return crashes.map(({ file, start, end, message, subject, related }) => {
      return { file, start, end, message, subject, related };
    });
  },

  fixes({ file, start }, text, analysis) {
    const crashes = analysis.derived(crashesByFile).get(file);
    const detour = crashes?.find((crash) => crash.start === start)?.detour;
    const fix = detour && bypassFix(detour, text, analysis);
    return fix ? [fix] : [];
  },
};

function crashesByFile(analysis: Analysis): Map<string, Crash[]> {
  return groupBy(crashesOf(analysis), ({ file }) => file);
}
