import type { AnyNode } from 'acorn';

/** A way into nested objects. A node is a key that has yet to be evaluated. */
export type Keys = readonly (string | AnyNode)[];

/** The name of a key that is not computed, or the node to evaluate. */
export function keyOf(key: AnyNode, isComputed: boolean): string | AnyNode {
  if (key.type === 'Literal') return String(key.value);
  return key.type === 'Identifier' && !isComputed ? key.name : key;
}

/** `a`, `b` and `c` for `a.b.c`. Calls of `set` along the way are passed over. */
export function chainOf(node: AnyNode): Keys {
  const keys: (string | AnyNode)[] = [];
  for (let current = unwrap(node); ; current = unwrap(current)) {
    if (current.type === 'MemberExpression') {
      keys.unshift(keyOf(current.property, current.computed));
      current = current.object;
    } else if (current.type === 'CallExpression' && current.callee.type === 'MemberExpression') {
      current = current.callee.object;
    } else {
      return current.type === 'Identifier' ? [current.name, ...keys] : keys;
    }
  }
}

const WRAPPERS =
  /^(?:TS(?:As|Satisfies|NonNull)Expression|TSTypeAssertion|(?:Chain|Parenthesized)Expression)$/;

/** The expression inside casts and their like, which leave its value as it is. */
export function unwrap(node: AnyNode): AnyNode {
  let inner = node;
  while (WRAPPERS.test(inner.type)) {
    inner = (inner as unknown as { expression: AnyNode }).expression;
  }
  return inner.type === 'AwaitExpression' ? unwrap(inner.argument) : inner;
}
