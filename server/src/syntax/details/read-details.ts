import type { JobOptions } from '../../base/job-options';
import type { ModuleFacts } from '../facts';
import type { Language } from '../language';
import type { SourceOptions } from '../parse/parse-source';
import { callsOf } from './calls';
import type { FileDetails, IssueDetail, JobDetail } from './details';
import { exportsOf } from './exports';
import { functionsOf } from './functions';
import { importsOf } from './imports';
import { mayHoldJobs } from './job-matcher';
import { jobsIn } from './jobs';
import { placeOf, readTree } from './source-tree';
import { variablesOf } from './variables';

interface DetailOptions extends SourceOptions {
  readonly jobs?: JobOptions;
}

/** All the facts of a text with no byte-order mark, but for origins. Bad source gives `issues`. */
export function readDetails(
  text: string,
  language: Language,
  options: DetailOptions = {},
): FileDetails {
  const tree = readTree(text, language, options);
  return {
    imports: importsOf(tree),
    exports: exportsOf(tree),
    variables: variablesOf(tree),
    functions: functionsOf(tree),
    calls: callsOf(tree),
    jobs: jobsIn(tree, options.jobs ?? {}),
    issues: issuesOf(tree.facts),
  };
}

/** The jobs alone. Most texts cannot hold one, and are not parsed. */
export function readJobs(text: string, language: Language, options: JobOptions): JobDetail[] {
  return mayHoldJobs(text, options) ? jobsIn(readTree(text, language), options) : [];
}

/** For a file whose text cannot be had. */
export function detailsOfUnread(facts: Pick<ModuleFacts, 'issues' | 'lineStarts'>): FileDetails {
  const nothing = { imports: [], exports: [], variables: [], functions: [], calls: [], jobs: [] };
  return { ...nothing, issues: issuesOf(facts) };
}

function issuesOf(facts: Pick<ModuleFacts, 'issues' | 'lineStarts'>): IssueDetail[] {
  return facts.issues.map((issue) => ({
    kind: issue.kind,
    message: issue.message,
    ...placeOf(facts.lineStarts, issue),
  }));
}
