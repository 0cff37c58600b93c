// Declarations and assignments.
import type { AnyNode, Node } from 'acorn';
import { nameOfKey } from '../details/expressions';
import { withoutTypes, type NodeOf } from '../parse/nodes';
import type { Tracer } from './tracer';

export function traceAssignment(node: NodeOf<'AssignmentExpression'>, tracer: Tracer): void {
  const { operator, right } = node;
  const left = withoutTypes(node.left);
  if (operator === '&&=' || operator === '||=' || operator === '??=') {
    tracer.trace(left, 'probe');
    tracer.passOver(right);
  } else if (operator !== '=' || left.type === 'MemberExpression') {
    tracer.traceAll([left, right]);
  } else {
    traceDestructuring(left, right, tracer);
    // Assigning to a `let` before its declaration throws like a read.
    if (left.type === 'Identifier') tracer.trace(left, 'probe');
  }
}

/** `const { a } = b` reads `b.a`, which matters where `b` is a namespace. */
export function traceDestructuring(
  pattern: AnyNode,
  value: Node | null | undefined,
  tracer: Tracer,
): void {
  if (!value) return;
  if (pattern.type === 'Identifier') return tracer.trace(value);
  tracer.trace(value, 'demand');

  const chain = tracer.chainOf(value);
  for (const property of pattern.type === 'ObjectPattern' ? pattern.properties : []) {
    if (property.type !== 'Property') continue;
    const { key, computed } = property;
    const member = nameOfKey(key, computed);
    if (member === undefined) {
      tracer.trace(key);
    } else if (chain?.declaration?.kind === 'import') {
      const path = [...chain.path, member];
      const kind = property.value.type === 'AssignmentPattern' ? 'probe' : 'read';
      tracer.record(kind, { ...chain, path, start: key.start, ends: path.map(() => key.end) });
    }
    tracer.passOver(property.value);
  }
  if (pattern.type === 'ArrayPattern') tracer.passOver(pattern);
}
