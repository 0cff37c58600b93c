import { getOrCreate } from '../base/collections';
import type { JobOptions } from '../base/job-options';
import { sortedModules } from '../graph/graph-json';
import type { JobDetail } from '../syntax/details/details';
import { readJobs } from '../syntax/details/read-details';
import type { ModuleFacts } from '../syntax/facts';
import { isDeclarationFile, languageOf } from '../syntax/language';
import { Pacer } from './pacer';
import type { Workspace } from './workspace';

interface WorkspaceJob extends JobDetail {
  /** The enqueuing file's id in the graph. */
  readonly file: string;
}

// A change to a file replaces its facts, and a change to the settings replaces the options.
const jobsByOptions = new WeakMap<JobOptions, WeakMap<ModuleFacts, readonly JobDetail[]>>();

/** The jobs in the files that have been read, by file and then in source order. */
export async function jobsOf(workspace: Workspace): Promise<WorkspaceJob[]> {
  const options = workspace.analysis.settings.jobs;
  const known = getOrCreate(jobsByOptions, options, () => new WeakMap());
  const jobs: WorkspaceJob[] = [];
  const pacer = new Pacer();

  for (const { path, facts } of sortedModules(workspace.graph)) {
    if (pacer.isDue) await pacer.giveWay();
    if (!known.has(facts) && !isDeclarationFile(path)) {
      const text = (await workspace.textOf(path)) ?? '';
      // Cloned, since a slice of the text would keep all of it in memory.
      known.set(facts, structuredClone(readJobs(text, languageOf(path) ?? 'js', options)));
    }
    for (const job of known.get(facts) ?? []) {
      jobs.push({ file: workspace.graph.idOf(path), ...job });
    }
  }
  return jobs;
}
