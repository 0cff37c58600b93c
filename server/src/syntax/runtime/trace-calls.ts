// Calls. A function inside another is followed on the spot; a top-level one becomes a step.
import type { AnyNode, Node } from 'acorn';
import { nameOfMember } from '../details/expressions';
import { isFunction } from '../details/function-names';
import { withoutTypes, type NodeOf } from '../parse/nodes';
import { fixedValueOf, isClass, isFilledArray, valueBehind } from './known-values';
import type { CallDetails } from './step';
import { traceConstruction } from './trace-classes';
import { traceFunction } from './trace-functions';
import type { Tracer } from './tracer';

type Call = NodeOf<'CallExpression' | 'NewExpression' | 'TaggedTemplateExpression'>;

/** These call their argument at once for an array's first element. */
const ITERATING_METHODS = /^(?:forEach|map|flatMap|filter|find|findIndex|some|every)$/;

/** For an expression whose value is dropped or awaited. */
export function traceDiscarded(expression: Node, tracer: Tracer): void {
  const node = withoutTypes(expression);
  if (node.type === 'CallExpression') traceCall(node, tracer, true);
  else tracer.trace(node);
}

export function traceCall(node: Call, tracer: Tracer, isUnguarded: boolean): void {
  const isTagged = node.type === 'TaggedTemplateExpression';
  const callee = withoutTypes(isTagged ? node.tag : node.callee);
  const args = isTagged ? [node.quasi] : node.arguments;
  tracer.trace(callee);
  tracer.traceAll(args);

  const isCounted = !isTagged && !args.some(({ type }) => type === 'SpreadElement');
  const call = {
    argumentCount: isCounted ? args.length : undefined,
    isUnguarded: isUnguarded || undefined,
  };
  if (callee.type === 'Super') return tracer.onSuper?.(call);
  if (callee.type === 'MemberExpression') traceMethodCall(callee, args, call, tracer);
  enter(callee, call, tracer, node.type === 'NewExpression' ? isConstructible : isFunction);
}

function traceMethodCall(
  callee: NodeOf<'MemberExpression'>,
  args: readonly Node[],
  call: CallDetails,
  tracer: Tracer,
): void {
  const method = nameOfMember(callee);
  if (method === undefined) return;
  const object = valueBehind(callee.object, tracer.scopes);
  if (method === 'call' || method === 'apply') {
    enter(callee.object, { isUnguarded: call.isUnguarded, hasOtherThis: true }, tracer, isFunction);
  } else if (object.type === 'ThisExpression') {
    const { self } = tracer;
    // `const that = this` may have been set where `this` was something else.
    if (!self || object !== withoutTypes(callee.object)) return;
    tracer.recordCall([...self, method], callee, { ...call, isOnThis: true });
  } else if (object.type === 'NewExpression') {
    const maker = tracer.chainOf(object.callee);
    if (!maker?.declaration?.isTopLevel) return;
    tracer.recordCall([...maker.path, 'prototype', method], callee, call);
  } else if (args[0] && isFilledArray(object, tracer.scopes)) {
    // Without a first value, `reduce` starts at the second element.
    const isIterating = ITERATING_METHODS.test(method) || (method === 'reduce' && args.length > 1);
    if (isIterating) enter(args[0], { hasOtherThis: true }, tracer, isFunction);
  }
}

function enter(
  callee: Node,
  call: CallDetails,
  tracer: Tracer,
  canRun: (node: AnyNode) => boolean,
): void {
  const chain = tracer.chainOf(callee);
  if (chain?.declaration?.isTopLevel) return tracer.record('call', chain, call);
  const local = chain?.path.length === 1 ? chain.declaration : undefined;
  const target = local ? fixedValueOf(local) : withoutTypes(callee);
  if (!target || !canRun(target)) return;
  tracer.withSelf(target.type === 'ArrowFunctionExpression' ? tracer.self : undefined, () => {
    if (isFunction(target)) traceFunction(target, tracer, call);
    else if (isClass(target)) traceConstruction(target, tracer, call);
  });
}

function isConstructible(node: AnyNode): boolean {
  return isClass(node) || isFunction(node);
}
