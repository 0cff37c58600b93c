import { compareText } from '../base/collections';
import { count } from '../base/wording';
import type { Module } from '../graph/module';
import { sortedEdgesTo } from '../graph/reach';
import { FILE_START } from './findings';
import type { Package } from './packages';
import type { Analysis, Finding, Rule } from './rule';
import { isGenerated } from './usage/generated';
import { isUnreadable, reachOf } from './usage/reached-files';

const ADVICE = '"entries" in importscope.json';

export const unusedFile: Rule = {
  name: 'unused-file',
  scope: 'workspace',

  checkModule(module, analysis) {
    const notice = analysis.derived(noticesByFile).get(module.path);
    if (notice) return [notice];
    const isReached = reachOf(analysis).reached.has(module.path);
    if (isReached || isUnreadable(module) || isGenerated(module, analysis)) return [];
    return [findingOf(module, analysis)];
  },

  checkProject(analysis) {
    const notices = [...analysis.derived(noticesByFile).values()];
    return notices.filter(({ file }) => !analysis.graph.get(file));
  },
};

function findingOf({ path }: Module, { graph }: Analysis): Finding {
  const isImported = graph.edgesTo(path).size > 0;
  const cause = isImported ? 'only unused files import it' : 'nothing imports it';
  return {
    file: path,
    ...FILE_START,
    subject: '',
    message: `No entry point reaches this file: ${cause}. Delete it, or add it to ${ADVICE}.`,
    related: () =>
      sortedEdgesTo(graph, path).map(({ from, fact: { start, end } }) => {
        return { file: from, start, end, message: 'Imported here, by a file that is unused too.' };
      }),
  };
}

function noticesByFile(analysis: Analysis): Map<string, Finding> {
  const notices = new Map<string, Finding>();
  for (const [owner, doubt] of reachOf(analysis).doubts) {
    if (doubt === 'unspoken') continue;
    const cause =
      doubt === 'no-entries'
        ? 'No entry point was found here'
        : `The entry points found here reach few of ${count(owner.modules.length, 'file')}`;
    const file = placeOfNotice(owner);
    const message = `${cause}, so unused files and exports are not reported. List them under ${ADVICE}.`;
    notices.set(file, { file, ...FILE_START, subject: 'entry points', message });
  }
  return notices;
}

/** With no manifest or config to carry the notice, the first source file does. */
function placeOfNotice({ directory, manifest, modules, otherFiles }: Package): string {
  const config = otherFiles.find((path) =>
    /^\/?[jt]sconfig\.json$/.test(path.slice(directory.length)),
  );
  return (
    manifest?.path ?? config ?? modules.map(({ path }) => path).sort(compareText)[0] ?? directory
  );
}
