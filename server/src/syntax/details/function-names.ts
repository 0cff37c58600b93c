// What people call a function: by its own name, or by the name that holds it.
import type { AnyNode } from 'acorn';
import { isTypeWrapper, type NodeOf } from '../parse/nodes';
import { isMember, nameOfKey, nameOfMember } from './expressions';

export type FunctionNode = NodeOf<
  'FunctionDeclaration' | 'FunctionExpression' | 'ArrowFunctionExpression'
>;

/** A node and the nodes around it. */
interface Ancestry {
  readonly node: AnyNode;
  readonly parent: Ancestry | undefined;
}

interface Naming {
  readonly name: string;
  readonly owner?: string;
  /** Where a method's name starts. Absent for the other kinds of function. */
  readonly methodStart?: number;
}

export function isFunction(node: AnyNode): node is FunctionNode {
  return (
    node.type === 'ArrowFunctionExpression' ||
    node.type === 'FunctionExpression' ||
    node.type === 'FunctionDeclaration'
  );
}

/** Undefined for a callback that nothing names. */
export function nameOfFunction(
  node: FunctionNode,
  parent: Ancestry | undefined,
): Naming | undefined {
  if (node.type === 'FunctionDeclaration') return { name: node.id?.name ?? 'default' };
  const holder = holderFrom(parent);
  const name = holder && nameGivenBy(holder.node);
  if (!holder || name === undefined) return node.id ? { name: node.id.name } : undefined;

  return { name, owner: ownerOf(holder), methodStart: methodStartOf(holder.node) };
}

function holderFrom(parent: Ancestry | undefined): Ancestry | undefined {
  let holder = parent;
  while (holder && isTypeWrapper(holder.node)) holder = holder.parent;
  return holder;
}

function nameGivenBy(holder: AnyNode): string | undefined {
  switch (holder.type) {
    case 'VariableDeclarator':
      return nameOfTarget(holder.id);
    case 'AssignmentExpression':
    case 'AssignmentPattern':
      return isModuleExports(holder.left) ? 'default' : nameOfTarget(holder.left);
    case 'Property':
    case 'PropertyDefinition':
    case 'MethodDefinition':
      return nameOfKey(holder.key, holder.computed) ?? `[${nameOfTarget(holder.key) ?? '…'}]`;
    case 'ExportDefaultDeclaration':
    case 'TSExportAssignment':
      return 'default';
    default:
      return undefined;
  }
}

function nameOfTarget(target: AnyNode): string | undefined {
  if (target.type === 'Identifier') return target.name;
  return isMember(target) ? nameOfMember(target) : undefined;
}

function isModuleExports(target: AnyNode): boolean {
  if (!isMember(target) || target.object.type !== 'Identifier') return false;
  return target.object.name === 'module' && nameOfMember(target) === 'exports';
}

function methodStartOf(holder: AnyNode): number | undefined {
  const isMethod =
    holder.type === 'MethodDefinition' ||
    (holder.type === 'Property' && (holder.method || holder.kind !== 'init'));
  return isMethod ? holder.key.start : undefined;
}

/** The name of the class or object that a member belongs to. */
function ownerOf({ node, parent }: Ancestry): string | undefined {
  if (node.type === 'AssignmentExpression') return prototypeOwnerOf(node.left);
  const container = parent?.node.type === 'ClassBody' ? parent.parent : parent;
  switch (container?.node.type) {
    case 'ClassDeclaration':
      return container.node.id?.name ?? 'default';
    case 'ClassExpression':
    case 'ObjectExpression': {
      const holder = holderFrom(container.parent);
      return holder && nameGivenBy(holder.node);
    }
    default:
      return undefined;
  }
}

/** `Queue` in `Queue.prototype.add`. */
function prototypeOwnerOf(target: AnyNode): string | undefined {
  if (!isMember(target) || !isMember(target.object)) return undefined;
  const isPrototype = nameOfMember(target.object) === 'prototype';
  return isPrototype ? nameOfTarget(target.object.object) : undefined;
}
