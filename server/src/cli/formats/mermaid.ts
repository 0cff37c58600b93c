import { diagramOfGraph } from '../../views/formats/diagram';
import { toMermaid } from '../../views/formats/mermaid';
import type { Workspace } from '../../workspace/workspace';

export function formatMermaid(workspace: Workspace, options: { collapse?: number } = {}): string {
  return toMermaid(diagramOfGraph(workspace.graph, options.collapse));
}
