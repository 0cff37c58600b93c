// What a name surely holds.
import type { AnyNode, Node } from 'acorn';
import { withoutTypes, type NodeOf } from '../parse/nodes';
import type { Scopes } from '../scope/analyze-scopes';
import type { Declaration } from '../scope/scope';

export type ClassNode = NodeOf<'ClassDeclaration' | 'ClassExpression'>;

export function isClass(node: AnyNode): node is ClassNode {
  return node.type === 'ClassDeclaration' || node.type === 'ClassExpression';
}

/** The function, class or initial value that a name stands for, unless that can change. */
export function fixedValueOf({ kind, node, isReassigned }: Declaration): AnyNode | undefined {
  if (isReassigned) return undefined;
  if (kind === 'function' || kind === 'class') return node;
  const isPlain = node.type === 'VariableDeclarator' && node.id.type === 'Identifier';
  return isPlain && node.init ? withoutTypes(node.init) : undefined;
}

/** The value behind a name, or else the expression itself. */
export function valueBehind(expression: Node, scopes: Scopes): AnyNode {
  const node = withoutTypes(expression);
  const declaration = scopes.declarationOf(node);
  // A `var` may stand under a condition.
  return (declaration && declaration.kind !== 'var' && fixedValueOf(declaration)) || node;
}

/** Whether the expression is an array literal with a first element, or a name for one. */
export function isFilledArray(expression: Node, scopes: Scopes): boolean {
  const node = valueBehind(expression, scopes);
  const first = node.type === 'ArrayExpression' ? node.elements[0] : undefined;
  return first !== undefined && first !== null && first.type !== 'SpreadElement';
}
