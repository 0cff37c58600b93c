import type { Edge } from '../graph/module';
import { changeSpecifierFix, edgeAt, findingAtSpecifier } from './findings';
import type { Rule } from './rule';

export const caseMismatch: Rule = {
  name: 'case-mismatch',
  scope: 'file',

  *checkModule(module) {
    for (const edge of module.edges) {
      const corrected = correctionOf(edge);
      if (corrected === undefined) continue;
      yield findingAtSpecifier(
        edge,
        `'${edge.fact.specifier}' differs from the disk in letter case, so it fails on Linux. ` +
          `Write '${corrected}'.`,
      );
    }
  },

  fixes(problem, text, analysis) {
    const edge = edgeAt(problem, analysis);
    const corrected = edge && correctionOf(edge);
    return edge && corrected ? [changeSpecifierFix(edge, corrected, text)] : [];
  },
};

function correctionOf({ resolution }: Edge): string | undefined {
  return 'correctedSpecifier' in resolution ? resolution.correctedSpecifier : undefined;
}
