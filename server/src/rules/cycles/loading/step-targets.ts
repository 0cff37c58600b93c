// Follows the name in a step to where its value is held, through barrels and namespaces.
import { getOrCreate } from '../../../base/collections';
import type { Graph } from '../../../graph/graph';
import type { Edge, Module } from '../../../graph/module';
import { originOf, originOfImport } from '../../../graph/names';
import type { Binding } from '../../../syntax/facts';
import type { Step } from '../../../syntax/runtime/step';
import { isTypeOnlyHop } from '../meaning';

/** A top-level name that a step needs. */
export interface Place {
  readonly module: Module;
  readonly name: string;
  /** How many parts of the step's path lead to it. */
  readonly depth: number;
  /** It is exported as `default`, which may be a copy made by `export default name`. */
  readonly isDefault: boolean;
}

export interface StepTarget {
  /** The import that the step goes through, and the re-exports behind it. Empty for an own name. */
  readonly route: readonly Edge[];
  /** The declaration, after any `export default name` on the way to it. */
  readonly places: readonly Place[];
}

const importsByModule = new WeakMap<Module, Map<string, { edge: Edge; binding: Binding }>>();

export function targetOfStep({ path }: Step, module: Module, graph: Graph): StepTarget {
  const [root = ''] = path;
  const imported = importsOf(module).get(root);
  if (!imported) return { route: [], places: [{ module, name: root, depth: 1, isDefault: false }] };

  const route = [imported.edge];
  const places: Place[] = [];
  let origin = originOfImport(graph, imported.edge, imported.binding.imported);
  for (let depth = 1; !origin.via.some(isTypeOnlyHop); depth++) {
    for (const { edge, name } of origin.via) {
      route.push(edge);
      const barrel = name === 'default' && edge.fact.kind === 'import' && graph.get(edge.from);
      if (barrel) places.push({ module: barrel, name, depth, isDefault: true });
    }
    if (origin.kind === 'declared') {
      const { name, local = 'default', typeOnly } = origin.export;
      if (typeOnly || origin.module.facts.format !== 'esm') break;
      places.push({ module: origin.module, name: local, depth, isDefault: name === 'default' });
    }
    const member = path[depth];
    if (origin.kind !== 'namespace' || member === undefined) break;
    origin = originOf(graph, origin.module, member);
  }
  return { route, places };
}

function importsOf(module: Module): Map<string, { edge: Edge; binding: Binding }> {
  return getOrCreate(importsByModule, module, () => {
    const imports = module.edges.filter(({ fact }) => fact.kind === 'import');
    return new Map(
      imports.flatMap((edge) =>
        edge.fact.bindings
          .filter(({ typeOnly }) => !typeOnly)
          .map((binding) => [binding.local, { edge, binding }] as const),
      ),
    );
  });
}
