// Questions about where control goes, answered from syntax alone.
import type { AnyNode, Function as FunctionNode, Node } from 'acorn';
import { withoutTypes } from '../parse/nodes';
import { childrenOf } from '../parse/walk';

export function isFunction(node: AnyNode): node is AnyNode & FunctionNode {
  const { type } = node;
  return (
    type === 'FunctionDeclaration' ||
    type === 'FunctionExpression' ||
    type === 'ArrowFunctionExpression'
  );
}

export function isAwait(node: AnyNode): boolean {
  if (node.type === 'ForOfStatement') return node.await;
  if (node.type === 'VariableDeclaration') return node.kind === 'await using';
  return node.type === 'AwaitExpression';
}

export function isJump({ type }: AnyNode): boolean {
  return type === 'BreakStatement' || type === 'ContinueStatement';
}

/** The earliest match under `root`, leaving out nested functions. */
export function findOutsideFunctions(
  root: Node,
  matches: (node: AnyNode) => boolean,
): AnyNode | undefined {
  let earliest: AnyNode | undefined;
  const pending = [root as AnyNode];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (isFunction(node) || (earliest && earliest.start <= node.start)) continue;
    if (matches(node)) earliest = node;
    else for (const child of childrenOf(node)) pending.push(child);
  }
  return earliest;
}

/** Undefined unless the condition is a literal. */
export function truthOf(condition: Node): boolean | undefined {
  const node = withoutTypes(condition);
  return node.type === 'Literal' ? Boolean(node.value) : undefined;
}

/** Whether the expression is an array literal with a first element. */
export function isFilledArray(expression: Node): boolean {
  const node = withoutTypes(expression);
  const first = node.type === 'ArrayExpression' ? node.elements[0] : undefined;
  return first !== undefined && first !== null && first.type !== 'SpreadElement';
}
