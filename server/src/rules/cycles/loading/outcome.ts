// What comes of using a name before it has its value.
import type { Module } from '../../../graph/module';
import type { LateName, Step } from '../../../syntax/runtime/step';

/** A name that has no value yet. */
export interface Holder {
  readonly module: Module;
  readonly late: LateName;
  /** How many parts of the step's path lead to it. */
  readonly depth: number;
}

/** With `undefined`, the load goes on with the wrong value. */
export type Outcome = 'ReferenceError' | 'TypeError' | 'undefined';

interface Output {
  readonly isCommonJs: boolean;
  readonly emitsMetadata: boolean;
}

/** Undefined where it does no harm, or where the code seems to expect it. */
export function outcomeOf(
  step: Step,
  { late, depth }: Holder,
  output: Output,
): Outcome | undefined {
  const { kind, path } = step;
  if (kind === 'metadata' || kind === 'injection') {
    if (!output.emitsMetadata || !late.isClass || path.length > depth) return undefined;
    if (!output.isCommonJs) return 'ReferenceError';
    // An ORM or `forwardRef` names the class again, in a function.
    return kind === 'injection' ? 'undefined' : undefined;
  }
  // The compiler writes another enum's member, or a constant's literal, in place of the read.
  if (kind === 'constant' && (late.kind !== 'lexical' || path.length === depth)) return undefined;
  if (late.kind === 'lexical' && !output.isCommonJs) return 'ReferenceError';
  if (path.length > depth || kind === 'demand' || kind === 'call') return 'TypeError';
  return kind === 'probe' || late.kind === 'var' ? undefined : 'undefined';
}
