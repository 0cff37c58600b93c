import type { SliceEdge, SliceNode } from '../protocol/views';
import type { Lens } from './lens';
import type { SourceJob } from './source';

/** The jobs that these files hand on, or none while the switch is off. */
export async function jobsIn(lens: Lens, paths: readonly string[]): Promise<readonly SourceJob[]> {
  return lens.options.jobs ? lens.source.jobsIn(paths) : [];
}

export function workerNode(worker: string, prefix = ''): SliceNode {
  return { key: `${prefix}worker:${worker}`, kind: 'worker', label: worker };
}

export function jobEdge(lens: Lens, job: SourceJob, from: string, to: string): SliceEdge {
  const place = { id: lens.idOf(job.file), position: { line: job.line, column: job.column } };
  return { from, to, kind: 'job', count: 1, label: job.jobType, place };
}
