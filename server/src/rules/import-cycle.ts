import { count } from '../base/wording';
import { neededForTangles, tangleWith } from './cycles/tangles';
import { findingAtSpecifier } from './findings';
import type { Rule } from './rule';

export const importCycle: Rule = {
  name: 'import-cycle',
  scope: 'workspace',
  needsFullParse: neededForTangles,

  *checkModule(module, analysis) {
    const tangle = tangleWith(module.path, analysis);
    if (!tangle) return;
    const summary = `This import is part of a cycle of ${count(tangle.files.length, 'file')}.`;
    const group = { key: analysis.graph.idOf(tangle.files[0] ?? ''), summary };
    for (const { edge } of tangle.links.get(module.path) ?? []) {
      yield { ...findingAtSpecifier(edge, summary), group };
    }
  },
};
