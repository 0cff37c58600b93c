// The state of one pass over a tree. It works from a queue, as trees can be very deep.
import type { AnyNode, Class, Identifier, Node } from 'acorn';
import type { NodeOf } from '../parse/nodes';
import type { BindingKind, Declaration, Scope } from './scope';

export type Name = Identifier | NodeOf<'JSXIdentifier'>;

/** What a name means where it stands. `query` is a value named in a type, as in `typeof a`. */
export type Mode = 'value' | 'write' | 'type' | 'query' | 'export';

export interface Visit {
  readonly node: AnyNode;
  readonly scope: Scope;
  readonly mode: Mode;
}

/** Where and how a name is declared. */
export interface Site {
  readonly kind: BindingKind;
  readonly node: AnyNode;
  readonly scope: Scope;
  readonly declare?: boolean;
}

export class Collector {
  readonly pending: Visit[] = [];
  /** Uses of names. They are looked up at the end, once every hoisted name is known. */
  readonly uses: { node: Name; scope: Scope; mode: Mode }[] = [];
  readonly declarations = new Map<Node, Declaration>();
  readonly classes: Class[] = [];
  jsx: { hasFragment: boolean } | undefined;

  visit(node: Node | null | undefined, scope: Scope, mode: Mode = 'value'): void {
    if (node) this.pending.push({ node: node as AnyNode, scope, mode });
  }

  visitAll(nodes: readonly (Node | null)[] | undefined, scope: Scope, mode?: Mode): void {
    if (nodes) for (const node of nodes) this.visit(node, scope, mode);
  }

  declare(identifier: Identifier, { kind, node, scope, declare }: Site): void {
    const declaration = describe(identifier.name, identifier, { kind, node, scope, declare });
    const winner = scope.add(declaration);
    const isRepeat = winner !== declaration && (kind === 'var' || kind === 'function');
    if (isRepeat && node.type !== 'TSDeclareFunction') winner.isReassigned = true;
    this.declarations.set(identifier, winner.kind === 'import' ? declaration : winner);
  }

  declareTypeParameter(node: NodeOf<'TSTypeParameter'>, scope: Scope): void {
    scope.add(describe(node.name, undefined, { kind: 'type', node, scope }));
  }
}

function describe(name: string, identifier: Identifier | undefined, site: Site): Declaration {
  const { kind, node, scope } = site;
  const isAmbient = scope.isAmbient || site.declare === true;
  const { isTopLevel } = scope;
  return { name, kind, identifier, node, isTopLevel, isAmbient, isReassigned: false };
}
