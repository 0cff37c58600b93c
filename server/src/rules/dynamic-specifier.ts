import { edgeOf } from '../graph/exports';
import { isData } from './expected-failure';
import type { Rule } from './rule';

export const dynamicSpecifier: Rule = {
  name: 'dynamic-specifier',
  scope: 'file',

  *checkModule(module, analysis) {
    const { path, facts } = module;
    for (const { kind, start, end, glob } of facts.issues) {
      if (kind !== 'dynamic-specifier' || edgeOf(module, glob)) continue;
      if (isData(module, analysis)) return;
      yield {
        file: path,
        start,
        end,
        subject: '',
        message:
          'The target is computed, so the graph cannot show it. Write a string, or a template ' +
          'with a fixed folder, or list the targets under "entries" in importscope.json.',
      };
    }
  },
};
