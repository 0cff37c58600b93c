// Why a file or package is included: the shortest chains of imports that lead to it.
import { count } from '../../base/wording';
import type { Edge } from '../../graph/module';
import { shortestChains } from '../../graph/reach';
import type { Row, Slice } from '../../protocol/views';
import { EdgeSet, edgeOfLink } from '../edges';
import { shortNameOf } from '../ids';
import type { Lens } from '../lens';
import { directLink } from '../links';
import { nodeOf, withFolders } from '../nodes';
import { notInGraph, sectionOf, targetRow, type Findings } from '../rows';

/** The rest are listed, and drawn when chosen. */
const CHAINS_DRAWN = 4;

export async function whyScene(lens: Lens, id: string, from?: string): Promise<Findings> {
  const target = await lens.find(id);
  if (target === undefined) return notInGraph(id);
  const chosen = from === undefined ? undefined : await lens.find(from);
  if (from !== undefined && chosen === undefined) return notInGraph(from);

  const entries = lens.source.entryPoints();
  const chainsFrom = (starts: Iterable<string>): Edge[][] =>
    shortestChains(lens.graph, starts, target, (edge) => lens.follows(edge));
  const startOf = (chain: readonly Edge[]): string => chain[0]?.from ?? target;
  const isFromTest = (chain: Edge[]): boolean => lens.source.isTest(lens.idOf(startOf(chain)));
  const chains = chainsFrom(entries.keys()).sort(
    (a, b) => Number(isFromTest(a)) - Number(isFromTest(b)),
  );
  const drawn = chosen === undefined ? chains.slice(0, CHAINS_DRAWN) : chainsFrom([chosen]);

  const rowOf = (chain: Edge[]): Row => ({
    ...targetRow(lens, startOf(chain)),
    place: undefined,
    note: count(chain.length, 'step'),
    scene: { kind: 'why', id, from: lens.idOf(startOf(chain)) },
    isCurrent: startOf(chain) === chosen,
  });
  return {
    summary:
      from === undefined
        ? summarizeEntries(chains, entries.get(target), entries.size)
        : summarizeChoice(drawn[0], shortNameOf(from)),
    slice: sliceOf(lens, target, drawn),
    sections: sectionOf(lens, { title: 'Entry points that reach it' }, chains, rowOf),
  };
}

function summarizeEntries(chains: Edge[][], ownReason: string | undefined, known: number): string {
  if (ownReason !== undefined) return `It is an entry point: ${ownReason}`;
  if (chains.length > 0) return `Reached from ${count(chains.length, 'entry point')}`;
  return known > 0 ? 'No entry point reaches it' : 'No entry points are known: choose a start';
}

function summarizeChoice(chain: Edge[] | undefined, start: string): string {
  return chain ? `${count(chain.length, 'step')} from ${start}` : `${start} does not reach it`;
}

/** Where chains meet they go on as one, so that the shortest ends up unbroken, at the end. */
function sliceOf(lens: Lens, target: string, chains: readonly Edge[][]): Slice {
  const steps = new Set<Edge>();
  const order = [target];
  for (const chain of chains) {
    const fresh = chain.filter((edge) => !steps.has(edge));
    for (const edge of fresh) steps.add(edge);
    order.unshift(...fresh.map((edge) => edge.from));
  }
  const edges = new EdgeSet();
  for (const edge of steps) {
    const link = directLink(edge);
    const drawn = edgeOfLink(lens, link, lens.idOf(edge.from), lens.idOf(link.to));
    edges.add({ ...drawn, isLit: true });
  }
  const starts = new Set(chains.map(([first]) => first?.from));
  const nodes = order.map((path) => ({
    ...nodeOf(lens, path),
    isSubject: path === target,
    isStart: starts.has(path),
  }));
  return { shape: 'chain', nodes: withFolders(nodes), edges: edges.list() };
}
