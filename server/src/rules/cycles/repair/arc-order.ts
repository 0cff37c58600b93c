// Lines up the nodes of a weighted graph so that little weight points backwards, by the heuristic
// of Eades, Lin and Smyth: sinks go last, sources first, and else the node that gives most.
import { getOrCreate } from '../../../base/collections';

export interface Arc {
  readonly from: string;
  readonly to: string;
  /** A small whole number above 0. */
  readonly cost: number;
}

interface Node {
  readonly name: string;
  readonly incoming: Arc[];
  readonly outgoing: Arc[];
  /** The cost of its arcs from and to nodes that have no place yet. */
  costIn: number;
  costOut: number;
  isPlaced: boolean;
}

/** `arcs` must hold no arc from a node to itself. */
export function orderByArcs(arcs: readonly Arc[]): string[] {
  const nodes = new Map<string, Node>();
  const nodeNamed = (name: string): Node =>
    getOrCreate(nodes, name, () => {
      return { name, incoming: [], outgoing: [], costIn: 0, costOut: 0, isPlaced: false };
    });
  for (const arc of arcs) {
    const [from, to] = [nodeNamed(arc.from), nodeNamed(arc.to)];
    from.outgoing.push(arc);
    from.costOut += arc.cost;
    to.incoming.push(arc);
    to.costIn += arc.cost;
  }

  const queue = new NodeQueue();
  for (const node of nodes.values()) queue.add(node);
  const first: string[] = [];
  const last: string[] = [];
  for (let node = queue.take(); node; node = queue.take()) {
    node.isPlaced = true;
    (node.costOut === 0 ? last : first).push(node.name);
    for (const { to, cost } of node.outgoing) {
      nodeNamed(to).costIn -= cost;
      queue.add(nodeNamed(to));
    }
    for (const { from, cost } of node.incoming) {
      nodeNamed(from).costOut -= cost;
      queue.add(nodeNamed(from));
    }
  }
  return [...first, ...last.reverse()];
}

/** A node is added again whenever its costs change, and outdated entries are passed over. */
class NodeQueue {
  private readonly ends: Node[] = [];
  private readonly bySurplus = new Map<number, Node[]>();
  private highest = -Infinity;
  private waiting = 0;

  add(node: Node): void {
    if (node.isPlaced) return;
    if (node.costIn === 0 || node.costOut === 0) {
      this.ends.push(node);
      return;
    }
    getOrCreate(this.bySurplus, surplusOf(node), () => []).push(node);
    this.highest = Math.max(this.highest, surplusOf(node));
    this.waiting++;
  }

  take(): Node | undefined {
    for (let node = this.ends.pop(); node; node = this.ends.pop()) {
      if (!node.isPlaced) return node;
    }
    while (this.waiting > 0) {
      const node = this.bySurplus.get(this.highest)?.pop();
      if (!node) {
        this.highest--;
        continue;
      }
      this.waiting--;
      if (!node.isPlaced && surplusOf(node) === this.highest) return node;
    }
    return undefined;
  }
}

/** Clamped, so that the walk down from one surplus to the next stays short beside a hub. */
function surplusOf({ costIn, costOut }: Node): number {
  return Math.max(-200, Math.min(200, costOut - costIn));
}
