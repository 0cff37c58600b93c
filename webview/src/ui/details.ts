// The pane that tells all about the selected node or edge.
import { messageOf } from '../../../server/src/base/wording';
import type { Listing, Row, Section, Slice, SliceNode } from '../../../server/src/protocol/views';
import { DEFAULT_LIMIT } from '../../../server/src/views/options';
import { describeEdge } from '../stage/edge-look';
import { Pane, type PaneAction } from './pane';
import type { TreeServices } from './row-tree';

export interface Topic {
  readonly title: string;
  readonly hint?: string;
  readonly listing: Listing;
  readonly actions?: readonly PaneAction[];
  /** Shown before those that the server gives. */
  readonly sections?: readonly Section[];
}

export class Details {
  readonly pane: Pane;
  private topic: Topic | undefined;
  private limit = DEFAULT_LIMIT;
  private isAsking = false;

  constructor(private readonly services: TreeServices) {
    this.pane = new Pane('Details', services);
  }

  /** Asks anew even for the same topic, as the graph may have changed. */
  show(topic: Topic | undefined): void {
    const isSame = JSON.stringify(topic?.listing) === JSON.stringify(this.topic?.listing);
    if (!isSame) this.limit = DEFAULT_LIMIT;
    // The pane takes its room at once, so that the drawing is placed only once.
    if (!topic || !this.topic) this.render(topic, [], '');
    this.topic = topic;
    void this.catchUp();
  }

  /** One query at a time, however fast the selection moves. */
  private async catchUp(): Promise<void> {
    const { topic } = this;
    if (!topic || this.isAsking) return;
    this.isAsking = true;
    const { sections, note } = await this.services.ask(topic.listing, this.limit).then(
      (answer) => ({ sections: answer.sections, note: 'No imports, exports or importers.' }),
      (error) => ({ sections: [], note: messageOf(error) }),
    );
    this.isAsking = false;
    if (topic === this.topic) this.render(topic, sections, note);
    else await this.catchUp();
  }

  private render(topic: Topic | undefined, sections: readonly Section[], note: string): void {
    const showMore = (limit: number): void => {
      this.limit = limit;
      this.show(this.topic && { ...this.topic });
    };
    this.pane.show(
      topic && { ...topic, sections: [...(topic.sections ?? []), ...sections], note, showMore },
    );
  }
}

/** A folder's edges as rows, so that the keyboard too reaches the imports behind them. */
export function edgeSection(slice: Slice, node: SliceNode, onlyCyclic: boolean): Section[] {
  const nodes = new Map(slice.nodes.map((each) => [each.key, each]));
  const rows = slice.edges
    .filter(({ from, to }) => from === node.key || to === node.key)
    .sort((a, b) => b.count - a.count)
    .flatMap((edge): Row[] => {
      const [from, to] = [nodes.get(edge.from), nodes.get(edge.to)];
      if (from?.id === undefined || to?.id === undefined) return [];
      const other = edge.from === node.key ? to : from;
      const label = `${other === to ? '→' : '←'} ${other.label}`;
      const children = { kind: 'imports', from: from.id, to: to.id, onlyCyclic } as const;
      return [
        { icon: other.kind, label, note: describeEdge({ ...edge, isCyclic: false }), children },
      ];
    });
  return rows.length > 0 ? [{ title: 'Edges', total: rows.length, rows }] : [];
}
