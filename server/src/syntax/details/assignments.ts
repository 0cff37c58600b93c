// Which value each variable first holds.
import type { AnyNode, Identifier, Node } from 'acorn';
import type { Scopes } from '../scope/analyze-scopes';
import type { Declaration } from '../scope/scope';
import { bare, nameOfKey, partOf } from './expressions';
import type { Visits } from './visits';

/** A property taken by destructuring. Undefined for a rest element or a computed key. */
export type Key = string | undefined;

/** A value that a name is given: `expression`, or the part of it that `keys` lead to. */
export interface Assigned {
  readonly expression: AnyNode;
  readonly keys: readonly Key[];
}

export interface FirstValue extends Assigned {
  readonly isAssignedLater: boolean;
  /** Nothing else is ever assigned. */
  readonly isOnly: boolean;
}

interface Target {
  readonly identifier: Identifier;
  readonly keys: readonly Key[];
}

/** The names that a pattern binds, in source order. */
export function targetsOf(pattern: AnyNode, keys: readonly Key[] = []): Target[] {
  switch (pattern.type) {
    case 'Identifier':
      return [{ identifier: pattern, keys }];
    case 'AssignmentPattern':
      return targetsOf(pattern.left, keys);
    case 'RestElement':
      return targetsOf(pattern.argument, [...keys, undefined]);
    case 'ArrayPattern':
      return pattern.elements.flatMap((element, index) => {
        if (!element) return [];
        return targetsOf(element, element.type === 'RestElement' ? keys : [...keys, `${index}`]);
      });
    case 'ObjectPattern':
      return pattern.properties.flatMap((part) => {
        if (part.type === 'RestElement') return targetsOf(part, keys);
        return targetsOf(part.value, [...keys, nameOfKey(part.key, part.computed)]);
      });
    default:
      return [];
  }
}

/** Goes into array and object literals as far as the keys allow: `[a] = [1]` gives `a` the `1`. */
function assignedPart(whole: AnyNode, allKeys: readonly Key[]): Assigned {
  let expression = whole;
  for (const [index, key] of allKeys.entries()) {
    const part = key === undefined ? undefined : partOf(bare(expression), key);
    if (!part) return { expression, keys: allKeys.slice(index) };
    expression = part;
  }
  return { expression, keys: [] };
}

const PLAIN_ASSIGNMENTS = new Set(['=', '??=', '||=']);

/** By the identifier that declares each variable. */
export function firstValuesOf(visits: Visits, scopes: Scopes): Map<Node, FirstValue> {
  const writes = new Map<Declaration | undefined, number>();
  for (const { declaration, isWrite } of scopes.references) {
    if (isWrite) writes.set(declaration, (writes.get(declaration) ?? 0) + 1);
  }

  const values = new Map<Node, FirstValue>();
  for (const { id, init } of visits.declarations.flatMap(({ node }) => node.declarations)) {
    if (!init) continue;
    for (const { identifier, keys } of targetsOf(id)) {
      const isOnly = !scopes.declarationOf(identifier)?.isReassigned;
      values.set(identifier, { ...assignedPart(init, keys), isAssignedLater: false, isOnly });
    }
  }

  for (const { node } of visits.assignments) {
    if (!PLAIN_ASSIGNMENTS.has(node.operator)) continue;
    for (const { identifier, keys } of targetsOf(node.left)) {
      const declaration = scopes.declarationOf(identifier);
      if (declaration?.node.type !== 'VariableDeclarator' || !declaration.identifier) continue;
      if (values.has(declaration.identifier)) continue;
      values.set(declaration.identifier, {
        ...assignedPart(node.right, keys),
        isAssignedLater: true,
        isOnly: writes.get(declaration) === 1,
      });
    }
  }
  return values;
}
