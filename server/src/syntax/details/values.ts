// Expressions as data.
import type { AnyNode } from 'acorn';
import { stringOf } from '../extract/syntax-values';
import type { NodeOf } from '../parse/nodes';
import type { Value } from './details';
import { chainTextOf, excerptOf } from './excerpts';
import { bare, nameOfKey } from './expressions';

/** Deeper parts are given as text, so that no reader of the data runs out of stack. */
export const DEEPEST_SHAPE = 64;

const HOLE: Value = { kind: 'expression', text: '' };

export function valueOf(text: string, expression: AnyNode, depth = 0): Value {
  const node = bare(expression);
  const asText = (): Value => ({ kind: 'expression', text: excerptOf(text, node) });
  const inner = (part: AnyNode | null): Value => (part ? valueOf(text, part, depth + 1) : HOLE);
  if (depth >= DEEPEST_SHAPE) return asText();

  switch (node.type) {
    case 'Identifier':
      return { kind: 'identifier', name: node.name };
    case 'MemberExpression':
      return { kind: 'member', text: chainTextOf(text, node) };
    case 'ArrayExpression':
      return { kind: 'array', elements: node.elements.map(inner) };
    case 'ObjectExpression': {
      const entries = entriesOf(text, node).map(([key, part]) => [key, inner(part)] as const);
      return { kind: 'object', properties: Object.fromEntries(entries) };
    }
    case 'CallExpression':
    case 'NewExpression':
      return {
        kind: node.type === 'NewExpression' ? 'new' : 'call',
        callee: chainTextOf(text, node.callee),
        arguments: node.arguments.map(inner),
      };
    case 'ImportExpression':
      return { kind: 'call', callee: 'import', arguments: [inner(node.source)] };
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
      return { kind: 'function' };
    case 'ClassExpression':
      return { kind: 'class' };
    default: {
      const value = literalOf(node);
      return value === undefined ? asText() : { kind: 'literal', value };
    }
  }
}

/** An object's keys and values. A computed key is spelled `[key]`, and a spread `...name`. */
export function entriesOf(text: string, object: NodeOf<'ObjectExpression'>): [string, AnyNode][] {
  return object.properties.map((part) => {
    if (part.type === 'SpreadElement') return [excerptOf(text, part), part.argument];
    return [nameOfKey(part.key, part.computed) ?? `[${excerptOf(text, part.key)}]`, part.value];
  });
}

/** Only what JSON can hold: no regular expression, bigint or infinity. */
function literalOf(node: AnyNode): string | number | boolean | null | undefined {
  if (node.type === 'UnaryExpression' && node.operator === '-') {
    const amount = node.argument.type === 'Literal' ? literalOf(node.argument) : undefined;
    return typeof amount === 'number' ? 0 - amount : undefined;
  }
  if (node.type !== 'Literal') return stringOf(node);
  const { value } = node;
  if (node.regex || value instanceof RegExp || typeof value === 'bigint') return undefined;
  return value === Infinity ? undefined : value;
}
