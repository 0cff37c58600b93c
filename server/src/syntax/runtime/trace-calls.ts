// Calls. A function inside another is followed on the spot; a top-level one becomes a step.
import type { AnyNode, Node } from 'acorn';
import { withoutTypes, type NodeOf } from '../parse/nodes';
import type { Declaration } from '../scope/scope';
import { isFilledArray, isFunction } from './control-flow';
import type { CallDetails } from './step';
import { keyName } from './step-recorder';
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
  if (callee.type === 'MemberExpression') {
    const method = keyName(callee.property, callee.computed) ?? '';
    if (method === 'call' || method === 'apply') {
      enter(callee.object, { isUnguarded: call.isUnguarded }, tracer, isFunction);
    } else if (args[0] && isFilledArray(callee.object) && ITERATING_METHODS.test(method)) {
      enter(args[0], {}, tracer, isFunction);
    }
  }
  enter(callee, call, tracer, node.type === 'NewExpression' ? isConstructible : isFunction);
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
  if (isFunction(target)) traceFunction(target, tracer, call);
  else if (isClass(target)) traceConstruction(target, tracer, call);
}

/** The function, class or initial value that a name stands for, unless that can change. */
export function fixedValueOf({ kind, node, isReassigned }: Declaration): AnyNode | undefined {
  if (isReassigned) return undefined;
  if (kind === 'function' || kind === 'class') return node;
  const isPlain = node.type === 'VariableDeclarator' && node.id.type === 'Identifier';
  return isPlain && node.init ? withoutTypes(node.init) : undefined;
}

export function isClass(node: AnyNode): node is NodeOf<'ClassDeclaration' | 'ClassExpression'> {
  return node.type === 'ClassDeclaration' || node.type === 'ClassExpression';
}

function isConstructible(node: AnyNode): boolean {
  return isClass(node) || isFunction(node);
}
