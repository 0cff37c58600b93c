import { diagramOfGraph } from '../../views/formats/diagram';
import { toDot } from '../../views/formats/dot';
import type { Workspace } from '../../workspace/workspace';

export function formatDot(workspace: Workspace, options: { collapse?: number } = {}): string {
  return toDot(diagramOfGraph(workspace.graph, options.collapse));
}
