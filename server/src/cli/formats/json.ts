import type { Graph } from '../../graph/graph';
import { edgesJson, modulesJson, sortedModules } from '../../graph/graph-json';

/** One JSON document, in pieces. */
export function* formatJson(graph: Graph, jobs: readonly object[] | undefined): Generator<string> {
  yield '{\n  "version": 1';
  yield* list('modules', [modulesJson(graph)]);
  yield* list('edges', edgesByFile(graph));
  if (jobs) yield* list('jobs', [jobs]);
  yield '\n}\n';
}

/** The same items, each a document of its own with a `type`. */
export function* formatNdjson(graph: Graph, jobs: readonly object[] = []): Generator<string> {
  const line = (type: string, item: object): string => `${JSON.stringify({ type, ...item })}\n`;
  for (const module of modulesJson(graph)) yield line('module', module);
  for (const edges of edgesByFile(graph)) {
    for (const edge of edges) yield line('edge', edge);
  }
  for (const job of jobs) yield line('job', job);
}

function* edgesByFile(graph: Graph): Generator<readonly object[]> {
  for (const module of sortedModules(graph)) yield edgesJson(graph, module);
}

/** Each item gets a line, so that two outputs diff well. */
function* list(name: string, batches: Iterable<readonly object[]>): Generator<string> {
  yield `,\n  "${name}": [`;
  let separator = '\n    ';
  for (const items of batches) {
    if (items.length === 0) continue;
    yield separator + items.map((item) => JSON.stringify(item)).join(',\n    ');
    separator = ',\n    ';
  }
  yield '\n  ]';
}
