// What runs when a class is defined, and what runs for each `new`.
import type { Class } from 'acorn';
import { withoutTypes, type Decorator } from '../parse/nodes';
import { constructorOf, decoratorsIn, metadataTypesOf } from './decorators';
import type { CallDetails } from './step';
import { traceFunction } from './trace-functions';
import type { Tracer } from './tracer';

export function traceClassDefinition(node: Class, tracer: Tracer): void {
  if (node.declare) return;
  const members = node.body.body;
  tracer.trace(node.superClass, 'demand');
  for (const member of members) {
    if (member.type === 'StaticBlock' || !member.computed) continue;
    const isErased =
      member.type === 'PropertyDefinition'
        ? member.declare
        : member.value.type !== 'FunctionExpression';
    if (!isErased) tracer.trace(member.key);
  }
  const declaration = node.id && tracer.scopes.declarationOf(node.id);
  tracer.withSelf(declaration?.isTopLevel ? [declaration.name] : undefined, () => {
    for (const member of members) {
      if (member.type === 'StaticBlock') tracer.trace(member);
      else if (member.type === 'PropertyDefinition' && member.static) tracer.trace(member.value);
    }
  });

  for (const decorator of decoratorsIn(node)) traceDecorator(decorator, tracer);
  for (const { name, isNullable, isInjected } of metadataTypesOf(node)) {
    if (!isNullable) tracer.record(isInjected ? 'injection' : 'metadata', tracer.chainOf(name));
  }
}

function traceDecorator({ expression }: Decorator, tracer: Tracer): void {
  tracer.trace(expression);
  tracer.record('call', tracer.chainOf(withoutTypes(expression)));
}

export function traceConstruction(node: Class, tracer: Tracer, call?: CallDetails): void {
  const constructor = constructorOf(node);
  function initialize(superCall: CallDetails): void {
    if (node.superClass) {
      tracer.record('call', tracer.chainOf(node.superClass), { ...superCall, hasOtherThis: true });
    }
    for (const member of node.body.body) {
      if (member.type === 'PropertyDefinition' && !member.static) tracer.trace(member.value);
    }
  }

  tracer.call(node, () => {
    const { onSuper } = tracer;
    tracer.onSuper = initialize;
    if (!node.superClass || !constructor) initialize({});
    if (constructor) traceFunction(constructor, tracer, call);
    tracer.onSuper = onSuper;
  });
}
