// What a specifier's target exports, and how much it pulls in.
import { isAbsolute } from '../../base/paths';
import { count } from '../../base/wording';
import type { Graph } from '../../graph/graph';
import type { Edge, Module } from '../../graph/module';
import { offeredNames, starEdgesOf } from '../../graph/names';
import { dependenciesOf } from '../../graph/reach';
import { languageOf } from '../../syntax/language';
import type { Workspace } from '../../workspace/workspace';
import { fileOf } from '../trail';
import { type HoverContext, someOf } from './links';
import { type Block, line } from './markup';

const MAX_NAMES = 20;
/** A hover reads a handful of files at most, and says so where that is not all. */
const MAX_BARRELS_READ = 8;
/** While the scan runs the figure is partial anyway, so it need not cost a walk of a huge graph. */
const MAX_EDGES_WHILE_SCANNING = 20_000;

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
  return isPackage ? exports : [...exports, describeReach(context, path)];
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

function describeReach({ root }: HoverContext, path: string): Block {
  const { graph, state } = root;
  let budget = state === 'scanning' ? MAX_EDGES_WHILE_SCANNING : Infinity;
  const reached = [...dependenciesOf(graph, [path], () => budget-- > 0).keys()].slice(1);
  const files = reached.filter(isAbsolute);
  const packages = reached.filter((target) => target.startsWith('npm:'));
  const isPartial =
    state !== 'ready' && (budget < 0 || files.some((file) => languageOf(file) && !graph.get(file)));

  const fileCount = files.length === 0 ? 'no other file' : count(files.length, 'other file');
  const packageCount = count(packages.length, 'package');
  let amount = fileCount;
  if (packages.length > 0)
    amount = files.length > 0 ? `${fileCount} and ${packageCount}` : packageCount;
  if (!isPartial) return line(`Pulls in ${amount}.`);
  const cause = state === 'scanning' ? 'is still running' : 'was cancelled';
  return line(`Pulls in ${amount} so far. The scan ${cause}.`);
}
