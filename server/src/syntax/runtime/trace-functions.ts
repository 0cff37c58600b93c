// What happens inside a function once it is called.
import type { AnyNode, Function as FunctionNode } from 'acorn';
import type { CallDetails } from './step';
import type { Tracer } from './tracer';

/** Without a `call`, the trace stands for any call, and marks the steps in parameters' defaults. */
export function traceFunction(node: FunctionNode, tracer: Tracer, call?: CallDetails): void {
  if (node.generator || (call && node.async && !call.isUnguarded)) return;
  tracer.call(node, () => {
    for (const [index, parameter] of node.params.entries()) {
      const fallback = defaultOf(parameter);
      if (call) {
        if ((call.argumentCount ?? Infinity) <= index) tracer.trace(fallback);
      } else {
        tracer.parameter = index;
        tracer.trace(fallback);
        tracer.parameter = undefined;
      }
    }
    tracer.trace(node.body);
  });
}

function defaultOf(parameter: AnyNode): AnyNode | undefined {
  if (parameter.type === 'TSParameterProperty') return defaultOf(parameter.parameter);
  return parameter.type === 'AssignmentPattern' ? parameter.right : undefined;
}
