// A node together with the nodes around it, and what they say of when and how it runs.
import type { AnyNode } from 'acorn';
import { isTypeWrapper, withoutTypes } from '../parse/nodes';
import { childrenOf } from '../parse/walk';
import { keyOf } from './syntax-values';

export interface Place<N extends AnyNode = AnyNode> {
  readonly node: N;
  /** Absent for a top-level statement. */
  readonly parent?: Place;
}

/** Visits every node, parents first. It keeps its own stack, as a chain of calls can be long. */
export function visitPlaces(statements: readonly AnyNode[], visit: (place: Place) => void): void {
  for (const statement of statements) {
    const pending: Place[] = [{ node: statement }];
    for (let place = pending.pop(); place; place = pending.pop()) {
      visit(place);
      for (const node of childrenOf(place.node)) pending.push({ node, parent: place });
    }
  }
}

/** The outermost place that has the same value: past `as`, `!` and the like. */
export function outerPlace(place: Place): Place {
  let outer = place;
  while (outer.parent) {
    const { node } = outer.parent;
    const wraps = isTypeWrapper(node) || node.type === 'ChainExpression';
    if (!wraps || node.expression !== outer.node) break;
    outer = outer.parent;
  }
  return outer;
}

/** The call `value.method(…)` on the value at `place`. */
export function methodCallOn(
  place: Place,
): { method: string | undefined; args: AnyNode[]; call: Place } | undefined {
  const member = outerPlace(place).parent;
  const call = member?.parent;
  if (member?.node.type !== 'MemberExpression' || call?.node.type !== 'CallExpression') return;
  if (call.node.callee !== member.node || withoutTypes(member.node.object) !== place.node) return;
  return { method: keyOf(member.node), args: call.node.arguments, call };
}

export function isFunction(
  node: AnyNode,
): node is Extract<AnyNode, { params: unknown; body: unknown }> {
  return (
    node.type === 'FunctionDeclaration' ||
    node.type === 'FunctionExpression' ||
    node.type === 'ArrowFunctionExpression'
  );
}

function isCalledAtOnce(place: Place): boolean {
  const { node, parent } = outerPlace(place);
  if (parent?.node.type === 'CallExpression') return parent.node.callee === node;
  const method = methodCallOn(place)?.method;
  return method === 'call' || method === 'apply';
}

/** Whether what is inside this node runs later than the code around it. */
function defers(place: Place): boolean {
  const { node } = place;
  if (node.type === 'PropertyDefinition') return !node.static;
  return isFunction(node) && (node.generator || !isCalledAtOnce(place));
}

export function isDeferred(place: Place): boolean {
  for (let outer = place.parent; outer; outer = outer.parent) if (defers(outer)) return true;
  return false;
}

export function isInTry(place: Place): boolean {
  for (let inner = place; inner.parent && !defers(inner.parent); inner = inner.parent) {
    const { node } = inner.parent;
    if (node.type === 'TryStatement' && node.handler && node.block === inner.node) return true;
  }
  return false;
}
