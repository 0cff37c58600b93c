import { getOrCreate } from '../base/collections';
import type { FileLookup } from '../base/file-lookup';
import type { Analysis } from './rule';

type Derivation<T> = (analysis: Analysis) => T;
type Values = Map<Derivation<unknown>, unknown>;

/**
 * Like `analysis.derived`, for a value that needs no runtime facts. It outlives the new analysis
 * that each round of full parses brings, as long as the graph, configs and file list stay.
 */
export function lasting<T>(analysis: Analysis, derive: Derivation<T>): T {
  if (analysis.onlyEntries) return analysis.derived(derive);
  return getOrCreate(analysis.derived(lastingValuesOf), derive, () => derive(analysis)) as T;
}

function lastingValuesOf({ graph, files, otherFiles }: Analysis): Values {
  const byFileList = getOrCreate(graph.derived(createMemo), files, () => new WeakMap());
  return getOrCreate(byFileList, otherFiles, () => new Map());
}

function createMemo(): WeakMap<FileLookup, WeakMap<object, Values>> {
  return new WeakMap();
}
