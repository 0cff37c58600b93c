import type { SliceEdge, SliceNode } from '../protocol/views';
import type { Lens } from './lens';
import type { SourceJob } from './source';

/** The jobs that one file hands on, or else all files. None while the switch is off. */
export async function jobsIn(lens: Lens, path?: string): Promise<readonly SourceJob[]> {
  return lens.options.jobs ? lens.source.jobs(path) : [];
}

/** The hint lists the types of the jobs that it is given. */
export function workerNode(worker: string, jobs: readonly SourceJob[], prefix = ''): SliceNode {
  const types = new Set(jobs.flatMap(({ jobType }) => jobType ?? []));
  const hint = [...types].join(', ') || undefined;
  return { key: `${prefix}worker:${worker}`, kind: 'worker', label: worker, hint };
}

export function jobEdge(lens: Lens, job: SourceJob, from: string, to: string): SliceEdge {
  const place = { id: lens.idOf(job.file), position: { line: job.line, column: job.column } };
  return { from, to, kind: 'job', count: 1, label: job.jobType, place };
}
