// The methods that can be called by way of a top-level name.
import type { AnyNode } from 'acorn';
import { nameOfKey } from '../details/expressions';
import { isFunction } from '../details/function-names';
import { withoutTypes } from '../parse/nodes';
import type { Scopes } from '../scope/analyze-scopes';
import { type ClassNode, isClass, valueBehind } from './known-values';

interface Method {
  /** Such as `a.b`, or `A.prototype.b` for that of a class's instances. */
  readonly path: readonly string[];
  readonly node: AnyNode;
  /** The path of what `this` is in it. */
  readonly self: readonly string[] | undefined;
}

/** Those of a class, an object literal, or an instance of one of the file's classes. */
export function methodsOf(name: string, value: AnyNode, scopes: Scopes): Method[] {
  if (value.type === 'ObjectExpression') return methodsAmong(value.properties, [name]);
  if (isClass(value)) {
    return [
      ...methodsAmong(membersOf(value, true), [name]),
      ...methodsAmong(membersOf(value, false), [name, 'prototype']),
    ];
  }
  const maker = value.type === 'NewExpression' && valueBehind(value.callee, scopes);
  return maker && isClass(maker) ? methodsAmong(membersOf(maker, false), [name]) : [];
}

/** Every `b` of an `a.b = c`, whatever `a` is: a method of that name may have been replaced. */
export function assignedMembersIn(text: string): Set<string> {
  return new Set(text.match(/(?<=\.)[\w$#]+(?=\s*=[^=>])/g));
}

function membersOf({ body }: ClassNode, isStatic: boolean): AnyNode[] {
  return body.body.filter((member) => 'static' in member && member.static === isStatic);
}

/** The last of a name wins. */
function methodsAmong(members: readonly AnyNode[], owner: readonly string[]): Method[] {
  const methods = new Map<string, Method>();
  for (const member of members) {
    if (member.type === 'SpreadElement') methods.clear();
    if (!('computed' in member && 'key' in member && 'value' in member && member.value)) continue;
    const name = nameOfKey(member.key, member.computed);
    if (name === undefined || !isCalledAsWritten(member)) continue;
    const node = withoutTypes(member.value);
    // An arrow in an object literal has the `this` of the code around it.
    const isOuterThis = member.type === 'Property' && node.type === 'ArrowFunctionExpression';
    const self = isFunction(node) && !isOuterThis ? owner : undefined;
    methods.set(name, { path: [...owner, name], node, self });
  }
  return [...methods.values()];
}

/** A decorator may put another function in a method's place. */
function isCalledAsWritten(member: AnyNode): boolean {
  if ('decorators' in member && member.decorators?.length) return false;
  return !('kind' in member) || member.kind === 'method' || member.kind === 'init';
}
