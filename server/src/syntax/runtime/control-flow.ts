// Questions about where control goes, answered from syntax alone.
import type { AnyNode, Node } from 'acorn';
import { isFunction } from '../details/function-names';
import { withoutTypes } from '../parse/nodes';
import { childrenOf } from '../parse/walk';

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
