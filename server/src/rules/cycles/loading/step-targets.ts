// Follows the name in a step to where its value is held, through barrels and namespaces.
import { getOrCreate } from '../../../base/collections';
import type { Edge, Module } from '../../../graph/module';
import { originOf, originOfImport, type Hop, type Origin } from '../../../graph/names';
import type { Binding } from '../../../syntax/facts';
import type { LateName, Routine, Step } from '../../../syntax/runtime/step';
import type { Tangle } from '../tangles';
import type { RuntimeLookup } from './runtime-lookup';

/** A name of the tangle that must have its value for a step to succeed. */
export interface Holder {
  readonly module: Module;
  readonly late: LateName;
  /** How many parts of the step's path lead to it. */
  readonly depth: number;
}

export interface StepTarget {
  /** The import that the step goes through. Absent for the module's own name. */
  readonly edge?: Edge;
  readonly holders: readonly Holder[];
  /** What a `call` step runs. */
  readonly callee?: { readonly module: Module; readonly routine: Routine };
}

const importsByModule = new WeakMap<Module, Map<string, { edge: Edge; binding: Binding }>>();

/** Whatever lies outside the tangle has run before any of it, and cannot call back into it. */
export class StepTargets {
  private readonly known = new Map<Step, StepTarget>();

  constructor(
    private readonly tangle: Tangle,
    private readonly lookup: RuntimeLookup,
  ) {}

  of(step: Step, module: Module): StepTarget {
    return getOrCreate(this.known, step, () => this.follow(step, module));
  }

  /** False where the module's facts alone show that its code can touch nothing in the tangle. */
  mayTouchTangle(module: Module): boolean {
    const { graph } = this.lookup.analysis;
    return (this.tangle.links.get(module.path) ?? []).some(({ edge }) => {
      if (edge.fact.kind !== 'import') return false;
      return edge.fact.bindings.some(({ imported, typeOnly }) => {
        if (typeOnly) return false;
        const origin = originOfImport(graph, edge, imported);
        return ('module' in origin && this.has(origin.module)) || origin.via.some(mayHoldDefault);
      });
    });
  }

  private follow(step: Step, module: Module): StepTarget {
    const { graph } = this.lookup.analysis;
    const [root = ''] = step.path;
    const imported = importsOf(module).get(root);
    if (!imported) {
      return {
        holders: this.holderOf(module, root, 1),
        callee: this.calleeOf(step, module, root, 1),
      };
    }

    const { edge, binding } = imported;
    const holders: Holder[] = [];
    let origin: Origin = originOfImport(graph, edge, binding.imported);
    for (let depth = 1; ; depth++) {
      if (origin.via.some((hop) => hop.edge.fact.typeOnly || hop.export?.typeOnly)) break;
      for (const hop of origin.via.filter(mayHoldDefault)) {
        holders.push(...this.holderOf(graph.get(hop.edge.from), 'default', depth));
      }
      if (origin.kind === 'declared' && !origin.export.typeOnly) {
        const { name, local = 'default' } = origin.export;
        // `export default a` copies `a` when that statement runs.
        const copy = name === 'default' ? this.holderOf(origin.module, name, depth) : [];
        holders.push(...(copy.length > 0 ? copy : this.holderOf(origin.module, local, depth)));
        return { edge, holders, callee: this.calleeOf(step, origin.module, local, depth) };
      }
      const member = step.path[depth];
      if (origin.kind !== 'namespace' || member === undefined) break;
      origin = originOf(graph, origin.module, member);
    }
    return { edge, holders };
  }

  private holderOf(module: Module | undefined, name: string, depth: number): Holder[] {
    const late = module && this.has(module) && this.lookup.lateName(module, name);
    return late ? [{ module, late, depth }] : [];
  }

  private calleeOf(step: Step, module: Module, name: string, depth: number): StepTarget['callee'] {
    if (step.kind !== 'call' || !this.has(module)) return undefined;
    const routine = this.lookup.routine(module, [name, ...step.path.slice(depth)].join('.'));
    return routine && { module, routine };
  }

  private has(module: Module): boolean {
    return this.tangle.links.has(module.path) && module.facts.format === 'esm';
  }
}

/** The hop may be `export default a`, where `a` is an import. */
function mayHoldDefault({ name, edge }: Hop): boolean {
  return name === 'default' && edge.fact.kind === 'import';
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
