// What a file does while it loads.
import type { Program } from 'acorn';
import type { Span } from '../../base/positions';
import type { Scopes } from '../scope/analyze-scopes';
import { findOutsideFunctions, isAwait } from './control-flow';
import { lateNamesOf } from './declared-names';
import { routinesOf } from './routines';
import type { LateName, Routine, Step } from './step';
import { traceNode } from './trace-node';
import { Tracer } from './tracer';

export interface LoadFacts {
  /** What the top level surely does. */
  readonly steps: readonly Step[];
  readonly routines: readonly Routine[];
  readonly lateNames: readonly LateName[];
  /** Where the first top-level `await` stands, whether or not it surely runs. */
  readonly awaitsAt?: number;
}

export const NOTHING_SURE: LoadFacts = { steps: [], routines: [], lateNames: [] };

/** `scripts` are the parts of the text that run at load. */
export function loadFactsOf(
  program: Program,
  text: string,
  scopes: Scopes,
  scripts: readonly Span[],
): LoadFacts {
  const isLoaded = (offset: number): boolean =>
    scripts.some(({ start, end }) => start <= offset && offset <= end);
  const loaded = { ...program, body: program.body.filter(({ start }) => isLoaded(start)) };

  try {
    const tracer = new Tracer(scopes, true, traceNode);
    tracer.traceAll(loaded.body);
    return {
      steps: tracer.steps,
      routines: routinesOf(loaded, text, scopes, () => new Tracer(scopes, false, traceNode)),
      lateNames: lateNamesOf(loaded, scopes).filter(({ readyAt }) => isLoaded(readyAt)),
      awaitsAt: findOutsideFunctions(loaded, isAwait)?.start,
    };
  } catch (error) {
    // Tracing recurses, and generated code can chain thousands of calls.
    if (error instanceof RangeError) return NOTHING_SURE;
    throw error;
  }
}
