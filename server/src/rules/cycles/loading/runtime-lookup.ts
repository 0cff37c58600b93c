// Runtime facts by name. It notes which modules were asked for in vain, so that only those are parsed.
import { getOrCreate } from '../../../base/collections';
import type { Edge, Module } from '../../../graph/module';
import type { RuntimeFacts } from '../../../syntax/runtime-facts';
import type { LateName, Routine } from '../../../syntax/runtime/step';
import type { Analysis } from '../../rule';
import { neededForErasure } from '../erasure';

const indexes = new WeakMap<readonly { name: string }[], Map<string, unknown>>();

export class RuntimeLookup {
  readonly missing = new Set<Module>();

  constructor(readonly analysis: Analysis) {}

  factsOf(module: Module): RuntimeFacts | undefined {
    const facts = this.analysis.runtimeFactsOf(module);
    if (!facts) this.missing.add(module);
    return facts;
  }

  lateName(module: Module, name: string): LateName | undefined {
    return named(this.factsOf(module)?.lateNames, name);
  }

  routine(module: Module, name: string): Routine | undefined {
    return named(this.factsOf(module)?.routines, name);
  }

  /** Whether it is known if the compiler keeps this import. */
  isSettled(edge: Edge): boolean {
    const [needed] = neededForErasure([edge], this.analysis);
    if (needed) this.missing.add(needed);
    return needed === undefined;
  }
}

function named<T extends { name: string }>(
  items: readonly T[] | undefined,
  name: string,
): T | undefined {
  if (!items) return undefined;
  const index = getOrCreate(indexes, items, () => new Map(items.map((item) => [item.name, item])));
  return index.get(name) as T | undefined;
}
