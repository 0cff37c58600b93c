// Links each name in a tree to its declaration.
import type { Class, Node, Program } from 'acorn';
import { Collector, type Mode, type Name } from './collector';
import { Scope, type Declaration } from './scope';
import { visitNode } from './visit';

interface Reference {
  readonly identifier: Name;
  /** Undefined for a global. */
  readonly declaration: Declaration | undefined;
  /**
   * `type`: the compiler erases this use, as in an annotation, `typeof a` or a `declare` block.
   * `export`: it is passed on whatever it is, as in `export { a }` or `import b = a.b`.
   */
  readonly position: 'value' | 'type' | 'export';
  readonly isWrite: boolean;
}

export interface Scopes {
  /** Every use of a name, in no set order. Keys, labels and the right of a dot are not uses. */
  readonly references: readonly Reference[];
  /** The module's own values, imports among them. */
  readonly topLevel: ReadonlyMap<string, Declaration>;
  /** Classes and JSX can use names that no expression spells: in metadata, or as the factory. */
  readonly classes: readonly Class[];
  readonly jsx: { readonly hasFragment: boolean } | undefined;
  /** For an identifier that uses a name or declares one. Undefined for a global. */
  declarationOf(identifier: Node): Declaration | undefined;
}

export function analyzeScopes(program: Program): Scopes {
  const collector = new Collector();
  const { pending, uses, declarations } = collector;
  const top = Scope.ofModule();
  collector.visitAll(program.body, top);
  // Breadth first keeps siblings in source order, so that the first of merged declarations wins.
  for (const visit of pending) visitNode(visit, collector);

  const references = uses.map(({ node, scope, mode }): Reference => {
    const declaration = lookUp(node.name, scope, mode);
    const isWrite = mode === 'write';
    if (declaration) declarations.set(node, declaration);
    if (declaration && isWrite) declaration.isReassigned = true;
    return { identifier: node, declaration, position: positionOf(mode, scope), isWrite };
  });
  return {
    references,
    topLevel: top.values ?? new Map(),
    classes: collector.classes,
    jsx: collector.jsx,
    declarationOf: (identifier) => declarations.get(identifier),
  };
}

function lookUp(name: string, scope: Scope, mode: Mode): Declaration | undefined {
  // `export type { a }` may name a value, and `export { A }` a type.
  if (mode === 'type') return scope.find(name, 'types') ?? scope.find(name, 'values');
  const value = scope.find(name, 'values');
  return mode === 'export' ? (value ?? scope.find(name, 'types')) : value;
}

function positionOf(mode: Mode, scope: Scope): Reference['position'] {
  if (mode === 'type' || mode === 'query' || scope.isAmbient) return 'type';
  return mode === 'export' ? 'export' : 'value';
}
