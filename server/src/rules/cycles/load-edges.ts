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
  return LOADING_KINDS.has(fact.kind) && !fact.typeOnly && !fact.lazy;
}
