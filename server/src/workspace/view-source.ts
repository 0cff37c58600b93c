// A live workspace as the views see it.
import { getOrCreate } from '../base/collections';
import { isInside, join } from '../base/paths';
import { cycleGroupsOf, type CycleGroup } from '../rules/cycles/groups';
import { entryPointsOf } from '../rules/entries/entry-points';
import type { Entry } from '../rules/entries/roles';
import type { Problem } from '../rules/rule';
import type { FileDetails } from '../syntax/details/details';
import { namesTakenBy } from '../views/links';
import type { Inside, Member, SourceCycle, SourceJob, ViewSource } from '../views/source';
import { detailsOf } from './file-details';
import { jobsOf } from './jobs';
import { isProductCode, isTestIn } from './test-files';
import type { Workspace } from './workspace';

const NO_CYCLES: readonly SourceCycle[] = [];
const cyclesByGroups = new WeakMap<readonly CycleGroup[], SourceCycle[]>();

export function viewSourceOf(workspace: Workspace, problems: readonly Problem[]): ViewSource {
  const isPartial = workspace.progress.state !== 'ready';
  return {
    graph: workspace.graph,
    isPartial,
    problems,
    entryPoints() {
      const { files } = entryPointsOf(workspace.analysis);
      const isMistaken = (path: string, { role }: Entry): boolean =>
        role === 'test' && isProductCode(workspace, workspace.graph.idOf(path));
      const entries = [...files].filter(([path, entry]) => !isMistaken(path, entry));
      return new Map(entries.map(([path, { reason }]) => [path, reason]));
    },
    packageFolders: () =>
      workspace.analysis.resolver.workspacePackages().map(({ directory }) => directory),
    // During a scan each answer would search a new graph for cycles, and slow the scan down.
    cycles: () => (isPartial ? NO_CYCLES : cyclesOf(cycleGroupsOf(workspace.analysis))),
    isTest: (id) => isTestIn(workspace, id),
    load: (path, throughBarrels) => load(workspace, path, throughBarrels),
    async insideOf(path) {
      const details = await detailsOf(workspace, path);
      return details && insideOf(details);
    },
    jobs: (path) => jobsIn(workspace, path),
  };
}

function cyclesOf(groups: readonly CycleGroup[]): SourceCycle[] {
  return getOrCreate(cyclesByGroups, groups, () =>
    groups.map((group) => ({
      files: group.files,
      edges: group.edges,
      crashes: group.crashes.length > 0,
      get cuts() {
        return group.cuts;
      },
    })),
  );
}

async function load(workspace: Workspace, path: string, throughBarrels: boolean): Promise<void> {
  // An id comes from a webview. It must not bring a file from elsewhere into the graph.
  if (!workspace.graph.get(path) && !isInside(workspace.root, path)) return;
  const module = await workspace.load(path);
  if (!module || !throughBarrels) return;
  await Promise.all(
    module.edges.flatMap((edge) =>
      namesTakenBy(edge).map((name) => workspace.loadOrigin(edge, name)),
    ),
  );
}

function insideOf({ functions, exports, calls }: FileDetails): Inside {
  const exportsByLocal = new Map(
    exports
      .filter(({ kind }) => kind !== 're-export')
      .map((item) => [item.local ?? item.name, item]),
  );
  const members = functions
    .filter(({ enclosing }) => enclosing === null)
    .map(({ name, owner, line, column, start, end }): Member => {
      const isExported = owner === undefined && exportsByLocal.delete(name);
      const fullName = owner === undefined ? name : `${owner}.${name}`;
      return { name: fullName, isFunction: true, isExported, line, column, start, end };
    });
  for (const [name, { line, column, ...item }] of exportsByLocal) {
    const span = { start: item.valueStart ?? item.start, end: item.valueEnd ?? item.end };
    members.push({ name, isFunction: false, isExported: true, line, column, ...span });
  }
  return {
    members: members.sort((a, b) => a.start - b.start),
    calls: calls.flatMap(({ origin, ...call }) => (origin ? { ...call, origin } : [])),
  };
}

async function jobsIn(workspace: Workspace, path: string | undefined): Promise<SourceJob[]> {
  const jobs =
    path === undefined
      ? await jobsOf(workspace)
      : ((await detailsOf(workspace, path))?.jobs ?? []).map((job) => ({ ...job, file: path }));
  return jobs.map(({ file, worker, callee, jobType, line, column, start }) => ({
    file: join(workspace.root, file),
    worker: worker ?? `${callee}(…)`,
    jobType: jobType ?? undefined,
    line,
    column,
    start,
  }));
}
