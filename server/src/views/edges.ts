import { isLazy } from '../graph/module';
import { getOrCreate } from '../base/collections';
import type { EdgeKind, SliceEdge } from '../protocol/views';
import { isPackageId, kindOfId } from './ids';
import type { Lens } from './lens';
import { isTypeOnly, type Link } from './links';

type Draft = { -readonly [Field in keyof SliceEdge]: SliceEdge[Field] };

/** Where edges of several kinds are drawn as one, the earliest here gives it its look. */
const KINDS_BY_STRENGTH: readonly EdgeKind[] = [
  'unresolved',
  'import',
  'package',
  're-export',
  'dynamic',
  'type',
  'call',
  'job',
];

/** Gathers edges, and merges those that join the same two nodes. */
export class EdgeSet {
  private readonly drafts = new Map<string, Map<string, Draft>>();

  add(edge: SliceEdge): void {
    const row = getOrCreate(this.drafts, edge.from, () => new Map<string, Draft>());
    const draft = row.get(edge.to);
    if (!draft) {
      row.set(edge.to, { ...edge });
      return;
    }
    draft.count += edge.count;
    draft.isCyclic ||= edge.isCyclic;
    draft.isLit ||= edge.isLit;
    if (draft.severity !== 'error') draft.severity = edge.severity ?? draft.severity;
    if (edge.label !== undefined && !draft.label?.split(', ').includes(edge.label)) {
      draft.label = draft.label === undefined ? edge.label : `${draft.label}, ${edge.label}`;
    }
    if (KINDS_BY_STRENGTH.indexOf(edge.kind) < KINDS_BY_STRENGTH.indexOf(draft.kind)) {
      draft.kind = edge.kind;
      draft.place = edge.place;
    }
  }

  list(): SliceEdge[] {
    return [...this.drafts.values()].flatMap((row) => [...row.values()]);
  }
}

/** The edge that draws `link` between the nodes with these keys. */
export function edgeOfLink(lens: Lens, link: Link, from: string, to: string): SliceEdge {
  return {
    from,
    to,
    kind: kindOfLink(link, lens.idOf(link.to)),
    count: 1,
    place: lens.placeOf(link.edge.from, link.edge.fact.start),
    // Seen through a barrel, the edge may well lead out of the cycle that its statement is in.
    isCyclic: (link.names === undefined && lens.isCyclic(link.edge)) || undefined,
    severity: severityOf(lens, link),
  };
}

/** `id` is that of the link's target. */
export function kindOfLink(link: Link, id: string): EdgeKind {
  if (kindOfId(id) === 'unresolved') return 'unresolved';
  if (isTypeOnly(link)) return 'type';
  if (isLazy(link.edge)) return 'dynamic';
  if (link.edge.fact.kind === 're-export') return 're-export';
  return isPackageId(id) ? 'package' : 'import';
}

function severityOf(lens: Lens, { edge }: Link): SliceEdge['severity'] {
  let worst: SliceEdge['severity'];
  for (const problem of lens.problemsIn(edge.from)) {
    // A cycle has a look of its own.
    if (problem.rule === 'import-cycle' || !lens.covers(edge, problem)) continue;
    if (problem.severity === 'error') return 'error';
    if (problem.severity === 'warning') worst = 'warning';
  }
  return worst;
}
