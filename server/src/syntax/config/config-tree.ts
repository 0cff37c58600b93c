// One pass over a config's tree, noting where names are declared and where values are stored.
import type { AnyNode, Program } from 'acorn';
import { getOrCreate } from '../../base/collections';
import type { Span } from '../../base/positions';
import { childrenOf } from '../parse/walk';
import { chainOf, keyOf, type Keys } from './keys';

/** What a name stands for: a value, or an export of another module, and then a path into it. */
interface Declaration {
  /** The block or function in which the name is visible. */
  readonly scope: Span;
  readonly value?: AnyNode;
  readonly specifier?: string;
  readonly keys: readonly string[];
}

/** A value in an object literal, or on the right of an assignment. */
export interface Store {
  /** The keys around it, outermost first. */
  readonly keys: Keys;
  readonly value: AnyNode;
  /** It is not in a literal, so the object that holds it has no store of its own. */
  readonly isAssigned: boolean;
}

export interface ConfigTree {
  readonly declarations: ReadonlyMap<string, readonly Declaration[]>;
  /** In source order. */
  readonly stores: readonly Store[];
  readonly exports: ReadonlyMap<string, AnyNode>;
  readonly imports: readonly string[];
}

/** Marks the keys inside a destructuring pattern. */
const PATTERN = '{}';

export function indexConfig(program: Program): ConfigTree {
  const index = new ConfigIndex();
  const pending: { node: AnyNode; scope: Span; keys: Keys }[] = [
    { node: program, scope: program, keys: [] },
  ];
  for (let step = pending.pop(); step; step = pending.pop()) {
    const { node, scope } = step;
    const keys = index.visit(node, scope, step.keys);
    const isScope = node.type === 'BlockStatement' || node.type.includes('Function');
    for (const child of childrenOf(node)) {
      pending.push({ node: child, scope: isScope ? node : scope, keys });
    }
  }
  index.stores.sort((a, b) => a.value.start - b.value.start);
  return index;
}

class ConfigIndex implements ConfigTree {
  readonly declarations = new Map<string, Declaration[]>();
  readonly stores: Store[] = [];
  readonly exports = new Map<string, AnyNode>();
  readonly imports: string[] = [];

  /** Returns the keys around the node's children. */
  visit(node: AnyNode, scope: Span, keys: Keys): Keys {
    switch (node.type) {
      case 'Property':
        return this.store([...keys.slice(-3), keyOf(node.key, node.computed)], node.value, false);
      case 'AssignmentExpression':
        return this.visitAssignment(chainOf(node.left), node.right);
      case 'CallExpression':
        this.visitCall(node.callee, node.arguments);
        break;
      case 'ObjectPattern':
        // Its properties read values and store none.
        return [PATTERN];
      case 'VariableDeclarator':
        if (node.init) this.declare(node.id, { scope, value: node.init, keys: [] });
        return node.id.type === 'Identifier' ? [node.id.name] : [];
      case 'FunctionDeclaration':
        if (node.id) this.declare(node.id, { scope, value: node, keys: [] });
        break;
      default:
        this.visitModuleStatement(node, scope);
    }
    return keys;
  }

  private visitModuleStatement(node: AnyNode, scope: Span): void {
    if (node.type === 'ImportDeclaration') {
      const specifier = String(node.source.value);
      this.imports.push(specifier);
      for (const binding of node.specifiers) {
        const named =
          binding.type === 'ImportSpecifier' ? keyOf(binding.imported, false) : 'default';
        const keys =
          binding.type === 'ImportNamespaceSpecifier' || typeof named !== 'string' ? [] : [named];
        this.declare(binding.local, { scope, specifier, keys });
      }
    } else if (node.type === 'ExportDefaultDeclaration') {
      this.exports.set('default', node.declaration);
    } else if (node.type === 'ExportNamedDeclaration') {
      if (node.source) this.imports.push(String(node.source.value));
      const { declaration } = node;
      const declared =
        declaration?.type === 'VariableDeclaration' ? declaration.declarations : [declaration];
      for (const id of declared.map((it) => it?.id)) {
        if (id?.type === 'Identifier') this.exports.set(id.name, id);
      }
      for (const { exported, local } of node.source ? [] : node.specifiers) {
        if (exported.type === 'Identifier') this.exports.set(exported.name, local);
      }
    }
  }

  private visitAssignment(keys: Keys, value: AnyNode): Keys {
    const [first, second] = keys[0] === 'module' ? keys.slice(1) : keys;
    if (first === 'exports') {
      this.exports.set(typeof second === 'string' ? second : 'default', value);
    }
    return this.store(keys, value);
  }

  private visitCall(callee: AnyNode, [first, second]: readonly AnyNode[]): void {
    const keys = chainOf(callee);
    const name = keys.at(-1);
    if (name === 'require' && first?.type === 'Literal') this.imports.push(String(first.value));
    // webpack-chain's `alias.set('@', path)`, and `modules.push(path)`.
    if (name === 'set' && first && second) {
      this.store([...keys.slice(0, -1), keyOf(first, true)], second);
    }
    if ((name === 'push' || name === 'unshift') && first) {
      const list: AnyNode = {
        type: 'ArrayExpression',
        start: first.start,
        end: first.end,
        elements: [first],
      } as AnyNode;
      this.store(keys.slice(0, -1), list);
    }
    if (name === 'assign' && first && second) this.store(chainOf(first), second);
    // `alias({ … })` and `addWebpackAlias({ … })` take the map itself.
    if (typeof name === 'string' && /^(?:add\w*Alias|alias)$/.test(name) && first) {
      this.store(['alias'], first);
    }
  }

  private store(keys: Keys, value: AnyNode, isAssigned = true): Keys {
    if (!keys.includes(PATTERN)) this.stores.push({ keys, value, isAssigned });
    return keys;
  }

  private declare(target: AnyNode, declaration: Declaration): void {
    if (target.type === 'Identifier') {
      getOrCreate(this.declarations, target.name, () => []).push(declaration);
    } else if (target.type === 'ObjectPattern') {
      for (const property of target.properties) {
        if (property.type !== 'Property') continue;
        const key = keyOf(property.key, property.computed);
        if (typeof key === 'string') {
          this.declare(property.value, { ...declaration, keys: [...declaration.keys, key] });
        }
      }
    }
  }
}
