// What a specifier's target exports, and how much it pulls in.
import { count } from '../../base/wording';
import type { Graph } from '../../graph/graph';
import type { Edge, Module } from '../../graph/module';
import { starEdgesOf } from '../../graph/exports';
import { offeredNames } from '../../graph/names';
import { languageOf } from '../../syntax/language';
import type { Workspace } from '../../workspace/workspace';
import { fileOf } from '../trail';
import { type HoverContext, someOf } from './links';
import { type Block, line } from './markup';
import { describeReach } from './reach';

const MAX_NAMES = 20;
/** A hover reads a handful of files at most, and says so where that is not all. */
const MAX_BARRELS_READ = 8;

export async function describeContents(context: HoverContext, edge: Edge): Promise<Block[]> {
  const { root } = context;
  const { resolution } = edge;
  const path = fileOf(resolution);
  if (path === undefined || languageOf(path) === undefined) return [];
  if (resolution.kind === 'file' && resolution.transformed) return [];

  const isPackage = resolution.kind === 'package';
  const workspace = isPackage ? root.packages : root.workspace;
  const module = await workspace.load(path);
  if (!module) return [];
  await loadStarTargets(workspace, module);
  const exports = describeExports(workspace.graph, module);
  return isPackage ? exports : [...exports, describeReach(root, path)];
}

async function loadStarTargets(workspace: Workspace, module: Module): Promise<void> {
  const barrels = new Set([module]);
  let reads = 0;
  for (const barrel of barrels) {
    for (const { resolution } of starEdgesOf(barrel)) {
      if (resolution.kind !== 'file') continue;
      const known = workspace.graph.get(resolution.path);
      if (!known && reads++ === MAX_BARRELS_READ) return;
      const target = known ?? (await workspace.load(resolution.path));
      if (target) barrels.add(target);
    }
  }
}

function describeExports(graph: Graph, module: Module): Block[] {
  const { names, isComplete } = offeredNames(graph, module);
  if (names.size === 0) return isComplete ? [line('Exports nothing.')] : [];
  const amount = (isComplete ? '' : 'at least ') + count(names.size, 'name');
  return [line(`Exports ${amount}: `, ...someOf([...names], MAX_NAMES, (code) => ({ code })))];
}
