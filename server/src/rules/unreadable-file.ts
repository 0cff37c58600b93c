import type { ConfigFault } from '../base/file-lookup';
import { isFixtureOrScaffold } from './entries/roles';
import { isData } from './expected-failure';
import { asSentence } from './findings';
import { idleGlobs } from './idle-globs';
import type { Analysis, Finding, Rule } from './rule';

export const unreadableFile: Rule = {
  name: 'unreadable-file',
  scope: 'file',

  checkModule(module, analysis) {
    const { path, facts } = module;
    const issue =
      facts.issues.find(({ kind }) => kind === 'unreadable') ??
      // One slip sets off others, and the first is the one to mend.
      facts.issues.find(({ kind }) => kind === 'syntax');
    if (!issue || isData(module, analysis)) return [];
    const cause = asSentence(issue.message);
    const message =
      issue.kind === 'unreadable'
        ? `${cause} The file's imports and exports are not in the graph. Mend it, or add it to ` +
          '"exclude" in importscope.json.'
        : `Part of this file could not be parsed: ${cause} The rest was read, but an import or ` +
          'export near here may be left out until that is mended.';
    return [{ file: path, start: issue.start, end: issue.end, subject: issue.kind, message }];
  },

  checkProject(analysis) {
    const faults = [
      ...analysis.faults,
      ...idleGlobs(analysis),
      ...analysis.resolver.faults(),
    ].filter(({ file }) => !isFixtureOrScaffold(analysis.graph.idOf(file)));
    const distinct = new Map(faults.map((fault) => [JSON.stringify(fault), fault]));
    return [...distinct.values()].map((fault) => findingOf(fault, analysis));
  },
};

function findingOf({ file, offset, message }: ConfigFault, { files }: Analysis): Finding {
  const rest = offset > 0 ? (files.readText(file)?.slice(offset, offset + 200) ?? '') : '';
  const token = /^(?:"[^"\r\n]*"|[^\s,]+)/.exec(rest)?.[0] ?? '';
  const end = offset + token.length;
  return { file, start: offset, end, subject: message, message: asSentence(message) };
}
