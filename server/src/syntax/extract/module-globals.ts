// Tells the `require`, `module` and `exports` of the module system from variables of those names.
import type { AnyNode, VariableDeclarator } from 'acorn';
import { getOrCreate } from '../../base/collections';
import { withoutTypes } from '../parse/nodes';
import { childrenOf } from '../parse/walk';
import { declaredBy, isTypeKind, namesIn } from './declarations';
import { isFunction, visitPlaces, type Place } from './places';
import { dottedNameOf, isIdentifier, keyOf } from './syntax-values';

const SCOPE = /^(?:BlockS|StaticB|TSModuleB|SwitchS|For|Catch|Function|ArrowF)/;
/** Also as bundlers rename it: `__createRequire`, `createRequire$1`. */
const CREATE_REQUIRE = /createRequire(?:FromPath)?[\d$_]*$/;

export class ModuleGlobals {
  /** Variables that are given the result of `createRequire`. */
  private readonly requireAliases = new Set<string>();
  private readonly namesByScope = new Map<AnyNode, Set<string>>();
  private topLevelNames?: Set<string>;

  constructor(private readonly statements: readonly AnyNode[]) {}

  /** To be shown every node before any question is asked. */
  notice(node: AnyNode): void {
    const alias = requireAliasOf(node);
    if (alias !== undefined) this.requireAliases.add(alias);
  }

  isRequire(node: AnyNode, place: Place): boolean {
    const value = withoutTypes(node);
    if (value.type === 'Identifier') {
      const { name } = value;
      if (name === 'require') return !this.isShadowed(name, place);
      return this.requireAliases.has(name) && !this.isShadowed(name, place);
    }
    if (value.type === 'CallExpression') return makesRequire(value);
    return dottedNameOf(value) === 'module.require' && !this.isShadowed('module', place);
  }

  isModuleExports(node: AnyNode, place: Place): boolean {
    return dottedNameOf(node, 2) === 'module.exports' && !this.isShadowed('module', place);
  }

  /** `exports` or `module.exports`. */
  isExportsObject(node: AnyNode | undefined, place: Place): boolean {
    if (!node) return false;
    if (isIdentifier(withoutTypes(node), 'exports')) return !this.isShadowed('exports', place);
    return this.isModuleExports(node, place);
  }

  private isShadowed(name: string, place: Place): boolean {
    for (let outer = place.parent; outer; outer = outer.parent) {
      if (!SCOPE.test(outer.node.type)) continue;
      if (!getOrCreate(this.namesByScope, outer.node, namesOfScope).has(name)) continue;
      return isFunction(outer.node) ? !isModuleWrapper(outer) : !this.requireAliases.has(name);
    }
    // At the top, `var exports = module.exports = {}` keeps its meaning.
    if (name !== 'require' || this.requireAliases.has(name)) return false;
    this.topLevelNames ??= namesDeclaredIn(this.statements);
    return this.topLevelNames.has(name);
  }
}

/** In `define(function (require, exports) {…})` the parameters are the real ones. */
function isModuleWrapper({ parent }: Place): boolean {
  const callee = parent?.node.type === 'CallExpression' && dottedNameOf(parent.node.callee);
  return callee === 'define' || callee === 'require.ensure';
}

function namesOfScope(node: AnyNode): Set<string> {
  if (isFunction(node)) {
    const ids = node.params.flatMap(namesIn).concat(node.id ?? []);
    return new Set(ids.map((id) => id.name));
  }
  if (node.type === 'CatchClause') {
    return new Set(node.param ? namesIn(node.param).map((id) => id.name) : []);
  }
  const isSwitch = node.type === 'SwitchStatement';
  return namesDeclaredIn(isSwitch ? node.cases.flatMap(childrenOf) : childrenOf(node));
}

/** `declare const require` describes the real one, so it does not count. */
function namesDeclaredIn(statements: readonly AnyNode[]): Set<string> {
  const names = new Set<string>();
  for (const statement of statements) {
    if ('declare' in statement && statement.declare) continue;
    for (const { id, kind } of declaredBy(statement)) if (!isTypeKind(kind)) names.add(id.name);
  }
  return names;
}

export function requireAliasesIn(statements: readonly AnyNode[]): Set<string> {
  const aliases = new Set<string>();
  visitPlaces(statements, ({ node }) => {
    const alias = requireAliasOf(node);
    if (alias !== undefined) aliases.add(alias);
  });
  return aliases;
}

function requireAliasOf(node: AnyNode): string | undefined {
  if (node.type === 'VariableDeclarator' && isRequireForThisFile(node)) return 'require';
  let target: AnyNode | undefined;
  if (node.type === 'VariableDeclarator' && node.init && makesRequire(node.init)) target = node.id;
  if (node.type === 'AssignmentExpression' && makesRequire(node.right)) target = node.left;
  return target?.type === 'Identifier' ? target.name : undefined;
}

/** `const require = make(import.meta.url)`, where `createRequire` goes by another name. */
function isRequireForThisFile({ id, init }: VariableDeclarator): boolean {
  const argument = init?.type === 'CallExpression' && init.arguments[0];
  return isIdentifier(id, 'require') && !!argument && dottedNameOf(argument) === 'import.meta.url';
}

/** `createRequire(…)`, also as a member and in `require ?? createRequire(…)`. */
function makesRequire(node: AnyNode): boolean {
  const value = withoutTypes(node);
  if (value.type === 'LogicalExpression') return makesRequire(value.right);
  if (value.type === 'ConditionalExpression') {
    return makesRequire(value.consequent) || makesRequire(value.alternate);
  }
  if (value.type !== 'CallExpression') return false;
  const { callee } = value;
  const called = callee.type === 'SequenceExpression' ? callee.expressions.at(-1) : callee;
  const name = called?.type === 'Identifier' ? called.name : called && keyOf(called);
  return CREATE_REQUIRE.test(name ?? '');
}
