import { dependenciesOf } from '../graph/reach';
import { entryPointsOf } from '../rules/entries/entry-points';
import { isTestFile, startsProduct } from '../rules/entries/roles';
import { lasting } from '../rules/lasting';
import type { Analysis } from '../rules/rule';
import type { Workspace } from './workspace';

/** A path such as `actions/test/mine.ts` names a test, unless the product itself imports the file. */
export function isTestIn(workspace: Workspace, id: string): boolean {
  return isTestFile(id) && !isProductCode(workspace, id);
}

/** False until the scan has ended. */
export function isProductCode(workspace: Workspace, id: string): boolean {
  return workspace.progress.state === 'ready' && lasting(workspace.analysis, productIds).has(id);
}

function productIds(analysis: Analysis): Set<string> {
  const { graph } = analysis;
  const starts = [...entryPointsOf(analysis).files].flatMap(([path, entry]) =>
    startsProduct(entry) ? path : [],
  );
  // A glob often takes in the tests that lie beside the files that it is meant for.
  const reached = dependenciesOf(graph, starts, ({ fact }) => fact.kind !== 'glob');
  return new Set([...reached.keys()].map((path) => graph.idOf(path)));
}
