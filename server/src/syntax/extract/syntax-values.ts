// Small questions about nodes that several parts of the extractor ask.
import type { AnyNode, Identifier, Literal, Node } from 'acorn';
import type { Span } from '../../base/positions';
import { withoutTypes } from '../parse/nodes';

/** The value of a string, or of a template with no holes. */
export function stringOf(node: Node | null | undefined): string | undefined {
  const value = node && withoutTypes(node);
  if (value?.type === 'Literal') return typeof value.value === 'string' ? value.value : undefined;
  if (value?.type !== 'TemplateLiteral' || value.expressions.length > 0) return undefined;
  return value.quasis[0]?.value.cooked ?? undefined;
}

export function nameOf(node: Identifier | Literal): string {
  return node.type === 'Identifier' ? node.name : String(node.value);
}

/** The name alone: an identifier's node also covers its type annotation. */
export function nameSpanOf(node: AnyNode): Span {
  const isAnnotated = node.type === 'Identifier' && node.typeAnnotation;
  return isAnnotated ? { start: node.start, end: node.start + node.name.length } : node;
}

export function isIdentifier(node: Node | null | undefined, name: string): boolean {
  return node?.type === 'Identifier' && (node as Identifier).name === name;
}

/** The fixed name in `a.name`, `a['name']` or `{ name: … }`. */
export function keyOf(node: AnyNode): string | undefined {
  if (node.type !== 'MemberExpression' && node.type !== 'Property') return undefined;
  const key = node.type === 'Property' ? node.key : node.property;
  return key.type === 'Identifier' && !node.computed ? key.name : stringOf(key);
}

/** `a.b.c` as text, for a short chain that starts at a name or at `import.meta`. */
export function dottedNameOf(node: Node, maxParts = 3): string | undefined {
  const value = withoutTypes(node);
  if (value.type === 'Identifier') return value.name;
  if (value.type === 'MetaProperty') return `${value.meta.name}.${value.property.name}`;
  if (value.type !== 'MemberExpression' || maxParts === 1) return undefined;
  const key = keyOf(value);
  const object = key === undefined ? undefined : dottedNameOf(value.object, maxParts - 1);
  return object && `${object}.${key}`;
}

/** The value of a property of an object literal. */
export function propertyOf(object: Node | null | undefined, name: string): AnyNode | undefined {
  const value = object && withoutTypes(object);
  if (value?.type !== 'ObjectExpression') return undefined;
  const property = value.properties.find((candidate) => keyOf(candidate) === name);
  return property?.type === 'Property' ? property.value : undefined;
}

export function isBoolean(node: AnyNode | undefined, value: boolean): boolean {
  return node?.type === 'Literal' && node.value === value;
}
