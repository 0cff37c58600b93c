// What a file does while it loads.
import type { AnyNode, Program } from 'acorn';
import type { Span } from '../../base/positions';
import type { Scopes } from '../scope/analyze-scopes';
import { findOutsideFunctions, isAwait } from './control-flow';
import { lateNamesOf } from './declared-names';
import { routinesOf } from './routines';
import type { LateName, Routine, Step, StepKind } from './step';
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

/** `scripts` are the parts of the text that run at load. `onBlock` hears of each block traced. */
export function loadFactsOf(
  program: Program,
  scopes: Scopes,
  scripts: readonly Span[],
  onBlock: (start: number) => void,
): LoadFacts {
  function trace(node: AnyNode, tracer: Tracer, kind: StepKind): void {
    if (node.type === 'BlockStatement') onBlock(node.start);
    traceNode(node, tracer, kind);
  }
  const isLoaded = (offset: number): boolean =>
    scripts.some(({ start, end }) => start <= offset && offset <= end);
  const loaded = { ...program, body: program.body.filter(({ start }) => isLoaded(start)) };

  try {
    const tracer = new Tracer(scopes, true, trace);
    tracer.traceAll(loaded.body);
    return {
      steps: tracer.steps,
      routines: routinesOf(loaded, scopes, () => new Tracer(scopes, false, trace)),
      lateNames: lateNamesOf(loaded, scopes).filter(({ readyAt }) => isLoaded(readyAt)),
      awaitsAt: findOutsideFunctions(loaded, isAwait)?.start,
    };
  } catch (error) {
    // Tracing recurses, and generated code can chain thousands of calls.
    if (error instanceof RangeError) return NOTHING_SURE;
    throw error;
  }
}
