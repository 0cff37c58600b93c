// Small questions about expressions that need no knowledge of scopes.
import type { AnyNode, Node } from 'acorn';
import { stringOf } from '../extract/syntax-values';
import { type NodeOf, withoutTypes } from '../parse/nodes';

/** The expression under what does not change where its value comes from. */
export function bare(expression: Node): AnyNode {
  let node = withoutTypes(expression);
  for (let inner = innerOf(node); inner; inner = innerOf(node)) node = withoutTypes(inner);
  return node;
}

function innerOf(node: AnyNode): Node | undefined {
  switch (node.type) {
    case 'AwaitExpression':
      return node.argument;
    case 'ChainExpression':
    case 'ParenthesizedExpression':
      return node.expression;
    // Compilers write `(0, module.name)()`.
    case 'SequenceExpression':
      return node.expressions.at(-1);
    default:
      return undefined;
  }
}

/** The name that a key spells. Undefined where only running the code would tell. */
export function nameOfKey(key: AnyNode, isComputed: boolean): string | undefined {
  if (key.type === 'Identifier') return isComputed ? undefined : key.name;
  if (key.type === 'JSXIdentifier') return key.name;
  if (key.type === 'PrivateIdentifier') return `#${key.name}`;
  if (key.type === 'Literal' && typeof key.value === 'number') return String(key.value);
  return stringOf(key);
}

type Member = NodeOf<'MemberExpression' | 'JSXMemberExpression'>;

export function isMember(node: AnyNode): node is Member {
  return node.type === 'MemberExpression' || node.type === 'JSXMemberExpression';
}

export function nameOfMember(node: Member): string | undefined {
  return nameOfKey(node.property, node.type === 'MemberExpression' && node.computed);
}

/** What a call, `new`, tagged template or JSX tag calls. Undefined for any other node. */
export function calleeOf(node: AnyNode): AnyNode | undefined {
  if (node.type === 'CallExpression' || node.type === 'NewExpression') return node.callee;
  if (node.type === 'TaggedTemplateExpression') return node.tag;
  return node.type === 'JSXOpeningElement' ? node.name : undefined;
}

/** What an object or array literal spells out under `key`. */
export function partOf(literal: AnyNode, key: string): AnyNode | undefined {
  if (literal.type === 'ArrayExpression') {
    const index = Number(key);
    const upToIndex = literal.elements.slice(0, index + 1);
    if (upToIndex.some((element) => element?.type === 'SpreadElement')) return undefined;
    return literal.elements[index] ?? undefined;
  }
  if (literal.type !== 'ObjectExpression') return undefined;
  const property = literal.properties.findLast(
    (part) => part.type === 'Property' && nameOfKey(part.key, part.computed) === key,
  );
  return property?.type === 'Property' ? property.value : undefined;
}
