import { cycleGroupsOf } from './cycles/groups';
import { neededForTangles } from './cycles/tangles';
import type { Rule } from './rule';

export const loadOrder: Rule = {
  name: 'load-order',
  scope: 'workspace',
  needsFullParse: neededForTangles,

  checkModule(module, analysis) {
    return cycleGroupsOf(analysis)
      .flatMap((group) => group.crashes)
      .filter(({ file }) => file === module.path)
      .map((crash) => ({ ...crash, subject: crash.name }));
  },
};
