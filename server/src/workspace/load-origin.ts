import type { Graph } from '../graph/graph';
import type { Edge, Module } from '../graph/module';
import { edgeOf, exportsNamed, starEdgesOf } from '../graph/exports';
import { type Origin, originOfImport } from '../graph/names';

type Load = (edge: Edge) => Promise<Module | undefined>;

/** Finds where an imported name is declared, loading no more than the barrels on the way. */
export async function loadOrigin(
  graph: Graph,
  edge: Edge,
  name: string,
  load: Load,
): Promise<Origin> {
  const pending = [{ edge, name }];
  const seen = new Set<string>();

  for (let step = pending.pop(); step; step = pending.pop()) {
    const key = `${step.edge.to}\0${step.name}`;
    if (seen.has(key)) continue;
    seen.add(key);
    const module = await load(step.edge);
    if (!module) continue;
    if (step.name === '*') break;

    const [exported] = exportsNamed(module, step.name);
    if (exported) {
      const onward = exported.from && edgeOf(module, module.facts.imports[exported.from.index]);
      if (!onward) break;
      pending.push({ edge: onward, name: exported.from.name });
    } else if (step.name !== 'default') {
      for (const star of starEdgesOf(module).toReversed()) {
        pending.push({ edge: star, name: step.name });
      }
    }
  }
  return originOfImport(graph, edge, name);
}
