// The edges that make one file load another.
import type { Graph } from '../../graph/graph';
import type { Edge } from '../../graph/module';
import { moduleBehind } from '../../graph/exports';
import type { ImportKind } from '../../syntax/facts';
import { isDeclarationFile } from '../../syntax/language';

/** An edge that loads its target while its own file loads, unless the compiler erases it. */
export interface Link {
  readonly edge: Edge;
  /** The file that runs: the edge's target, or the code behind a declaration file. */
  readonly to: string;
}

const LOADING_KINDS = new Set<ImportKind>(['import', 'side-effect', 're-export', 'require']);

/** The links out of a file, in source order. */
export function linksFrom(graph: Graph, path: string): Link[] {
  const links: Link[] = [];
  for (const edge of graph.get(path)?.edges ?? []) {
    const to = mayLoad(edge) && moduleBehind(graph, edge) && fileRunBy(edge);
    if (to) links.push({ edge, to });
  }
  return links;
}

/** The file that an edge runs, if any. */
export function fileRunBy({ resolution }: Edge): string | undefined {
  if (resolution.kind !== 'file') return undefined;
  if (!isDeclarationFile(resolution.path)) return resolution.path;
  return resolution.companions?.find((path) => !isDeclarationFile(path));
}

/** Whether the statement, as it is written, loads its target at once. */
export function mayLoad({ fact }: Edge): boolean {
  return fact.loads === 'all' || (LOADING_KINDS.has(fact.kind) && !fact.typeOnly && !fact.lazy);
}

/** Whether only running the file would show if the edge loads its target at once. */
export function isUnsureLoad({ fact }: Edge): boolean {
  return fact.loads === 'some';
}

/** Vite puts an eager glob above all imports, and those load before any `require` runs. */
export function inLoadOrder(links: readonly Link[]): Link[] {
  const rank = ({ edge: { fact } }: Link): number =>
    fact.kind === 'glob' ? -1 : Number(fact.kind === 'require');
  return [...links].sort((a, b) => rank(a) - rank(b));
}
