import { getOrCreate } from '../../base/collections';
import { isAbsolute } from '../../base/paths';
import { count } from '../../base/wording';
import type { Graph } from '../../graph/graph';
import { dependenciesOf } from '../../graph/reach';
import { languageOf } from '../../syntax/language';
import type { Root } from '../root';
import { type Block, line } from './markup';

/** While the scan runs the figure is partial anyway, so it need not cost a walk of a huge graph. */
const MAX_EDGES_WHILE_SCANNING = 20_000;

interface Reach {
  readonly files: number;
  readonly packages: number;
  /** The walk stopped short, or met files that are not read yet. */
  readonly isPartial: boolean;
}

/** How much a file pulls in, directly or not. */
export function describeReach({ graph, state }: Root, path: string): Block {
  const reach =
    state === 'scanning'
      ? measure(graph, path, MAX_EDGES_WHILE_SCANNING)
      : getOrCreate(graph.derivedFromShape(createMemo), path, () => measure(graph, path, Infinity));
  if (state === 'ready' || !reach.isPartial) return line(`Pulls in ${amountOf(reach)}.`);
  const cause = state === 'scanning' ? 'is still running' : 'was cancelled';
  return line(`Pulls in ${amountOf(reach)} so far. The scan ${cause}.`);
}

function createMemo(): Map<string, Reach> {
  return new Map();
}

function measure(graph: Graph, path: string, maxEdges: number): Reach {
  let followed = 0;
  const reached = [...dependenciesOf(graph, [path], () => ++followed <= maxEdges).keys()].slice(1);
  const files = reached.filter(isAbsolute);
  return {
    files: files.length,
    packages: reached.filter((target) => target.startsWith('npm:')).length,
    isPartial: followed > maxEdges || files.some((file) => !graph.get(file) && languageOf(file)),
  };
}

function amountOf({ files, packages }: Reach): string {
  const amounts = [
    ...(files > 0 ? [count(files, 'other file')] : []),
    ...(packages > 0 ? [count(packages, 'package')] : []),
  ];
  return amounts.join(' and ') || 'no other file';
}
