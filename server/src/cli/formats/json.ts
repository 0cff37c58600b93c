import type { Graph } from '../../graph/graph';
import { edgesJson, modulesJson, sortedModules } from '../../graph/graph-json';

/** One JSON document, in pieces, with an item on each line so that two of them diff well. */
export function* formatJson(graph: Graph, jobs: readonly object[] | undefined): Generator<string> {
  yield '{\n  "version": 1';
  yield* list('modules', modulesJson(graph));
  yield* list('edges', edgesOf(graph));
  if (jobs) yield* list('jobs', jobs);
  yield '\n}\n';
}

/** The same items, each a document of its own with a `type`. */
export function* formatNdjson(graph: Graph, jobs: readonly object[] = []): Generator<string> {
  const line = (type: string, item: object): string => `${JSON.stringify({ type, ...item })}\n`;
  for (const module of modulesJson(graph)) yield line('module', module);
  for (const edge of edgesOf(graph)) yield line('edge', edge);
  for (const job of jobs) yield line('job', job);
}

function* edgesOf(graph: Graph): Generator<object> {
  for (const module of sortedModules(graph)) yield* edgesJson(graph, module);
}

function* list(name: string, items: Iterable<object>): Generator<string> {
  yield `,\n  "${name}": [`;
  let separator = '';
  for (const item of items) {
    yield `${separator}\n    ${JSON.stringify(item)}`;
    separator = ',';
  }
  yield separator === '' ? ']' : '\n  ]';
}
