// A scope and the names declared in it.
import type { AnyNode, Identifier } from 'acorn';

export type BindingKind =
  | 'var'
  | 'let'
  | 'const'
  | 'function'
  | 'class'
  | 'parameter'
  | 'import'
  | 'enum'
  | 'enum-member'
  | 'namespace'
  /** `import a = b.c`. */
  | 'alias'
  /** An interface, a type alias or a type parameter. */
  | 'type';

export interface Declaration {
  readonly name: string;
  readonly kind: BindingKind;
  /** Absent for a type parameter, whose name is no node. */
  readonly identifier: Identifier | undefined;
  /** The declarator, function, class, import specifier or other node that declares it. */
  readonly node: AnyNode;
  readonly isTopLevel: boolean;
  /** It says `declare`, or stands in a block that does. */
  readonly isAmbient: boolean;
  /** Something assigns to it, or declares it again with a value. */
  isReassigned: boolean;
}

/** Values and types have separate names: a type parameter `T` does not hide a constant `T`. */
type Space = 'values' | 'types';

const BOTH: readonly Space[] = ['values', 'types'];
const SPACES: Partial<Record<BindingKind, readonly Space[]>> = {
  class: BOTH,
  import: BOTH,
  enum: BOTH,
  namespace: BOTH,
  alias: BOTH,
  type: ['types'],
};

export class Scope {
  // Most scopes declare nothing, so the maps are made on demand.
  values: Map<string, Declaration> | undefined;
  types: Map<string, Declaration> | undefined;
  /** Where a `var` declared here lands. */
  readonly hoistsTo: Scope;

  private constructor(
    private readonly parent: Scope | undefined,
    holdsVars: boolean,
    readonly isAmbient: boolean,
    readonly isTopLevel: boolean,
  ) {
    this.hoistsTo = holdsVars || !parent ? this : parent.hoistsTo;
  }

  static ofModule(): Scope {
    return new Scope(undefined, true, false, true);
  }

  block(): Scope {
    return new Scope(this, false, this.isAmbient, false);
  }

  /** The scope of a function's body, a static block or a namespace. */
  body(): Scope {
    return new Scope(this, true, this.isAmbient, false);
  }

  /** The scope inside a declaration, which is ambient if that says `declare`. */
  inside({ declare = false }: { declare?: boolean }): Scope {
    return new Scope(this, false, this.isAmbient || declare, false);
  }

  /** Returns the declaration that the name stands for: the first, where several merge. */
  add(declaration: Declaration): Declaration {
    let winner: Declaration | undefined;
    for (const space of SPACES[declaration.kind] ?? ['values']) {
      const names = (this[space] ??= new Map<string, Declaration>());
      const earlier = names.get(declaration.name);
      const kept = earlier && !givesWay(earlier, declaration) ? earlier : declaration;
      names.set(declaration.name, kept);
      winner ??= kept;
    }
    return winner ?? declaration;
  }

  find(name: string, space: Space): Declaration | undefined {
    let found = this[space]?.get(name);
    for (let scope = this.parent; scope && !found; scope = scope.parent) {
      found = scope[space]?.get(name);
    }
    return found;
  }
}

/** An import or a namespace that shares its name with a value is a type, or adds to the value. */
function givesWay(earlier: Declaration, later: Declaration): boolean {
  if (earlier.kind === 'import') return true;
  if (earlier.kind === 'namespace') return later.kind !== 'namespace' && later.kind !== 'type';
  return earlier.node.type === 'TSDeclareFunction' && later.node.type === 'FunctionDeclaration';
}
