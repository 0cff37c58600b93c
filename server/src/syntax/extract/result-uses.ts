// What becomes of the module that a `require()` or an `import()` gives.
import type { AnyNode, ObjectPattern } from 'acorn';
import type { Span } from '../../base/positions';
import type { Binding } from '../facts';
import { createBinding, detach, type Collector, type ImportDraft } from './collector';
import { isFunction, isInTry, methodCallOn, outerPlace, type Place } from './places';
import { keyOf, nameSpanOf } from './syntax-values';

/** `place` is an expression whose value is the module. */
export function followModule(fact: ImportDraft, place: Place, collector: Collector): void {
  const { node, parent } = outerPlace(place);
  const user = parent?.node;
  if (!parent || user?.type === 'ExpressionStatement') return;

  if (user?.type === 'MemberExpression' && user.object === node) {
    const key = keyOf(user);
    fact.members = key === undefined ? 'all' : [detach(key)];
  } else if (user?.type === 'VariableDeclarator' && parent.parent) {
    followDeclarator(fact, user.id, parent.parent, collector);
  } else if (user?.type === 'AssignmentExpression' && user.left.type === 'ObjectPattern') {
    const isWholeStatement = parent.parent?.node.type === 'ExpressionStatement';
    fact.members = isWholeStatement ? keysOf(user.left) : 'all';
  } else {
    fact.members = 'all';
  }
}

/** `place` is an `import()`. */
export function followPromise(fact: ImportDraft, place: Place, collector: Collector): void {
  if (isCaught(place)) fact.optional = true;
  const { parent } = outerPlace(place);
  const user = parent?.node;
  if (parent && user?.type === 'AwaitExpression') return followModule(fact, parent, collector);
  if (user?.type === 'ExpressionStatement') return;
  if (user?.type === 'UnaryExpression' && user.operator === 'void') return;

  const then = methodCallOn(place);
  const callback = then?.method === 'then' ? then.args[0] : undefined;
  if (callback?.type !== 'ArrowFunctionExpression' && callback?.type !== 'FunctionExpression') {
    fact.members = 'all';
  } else if (callback.params[0]) {
    followPattern(fact, callback.params[0], callback, collector);
  }
}

function isCaught(place: Place): boolean {
  let promise = place;
  for (let link = methodCallOn(promise); link; link = methodCallOn(promise)) {
    if (link.method === 'catch' || (link.method === 'then' && link.args.length > 1)) return true;
    promise = link.call;
  }
  return isAwaited(promise) && isInTry(promise);
}

/** Also as one of the promises in `await Promise.all([…])`. */
function isAwaited(place: Place): boolean {
  const { parent } = outerPlace(place);
  const call = parent?.node.type === 'ArrayExpression' ? parent.parent : undefined;
  return (call ?? outerPlace(place)).parent?.node.type === 'AwaitExpression';
}

function followDeclarator(
  fact: ImportDraft,
  pattern: AnyNode,
  declaration: Place,
  collector: Collector,
): void {
  const around = declaration.parent?.node;
  if (around?.type === 'ExportNamedDeclaration') {
    fact.members = pattern.type === 'ObjectPattern' ? keysOf(pattern) : 'all';
  } else if (around) {
    followPattern(fact, pattern, scopeOf(declaration), collector);
  } else if (pattern.type === 'ObjectPattern') {
    fact.bindings = bindingsIn(pattern);
    const keys = keysOf(pattern);
    if (keys === 'all') fact.members = keys;
    else if (keys.length > fact.bindings.length) fact.members = keys;
  } else {
    if (pattern.type === 'Identifier') {
      fact.bindings = [createBinding('*', nameSpanOf(pattern), pattern.name, pattern.start, false)];
    }
    followPattern(fact, pattern, undefined, collector);
  }
}

function followPattern(
  fact: ImportDraft,
  pattern: AnyNode,
  scope: Span | undefined,
  collector: Collector,
): void {
  if (pattern.type === 'Identifier') {
    collector.moduleVariables.push({ fact, name: pattern.name, declaredAt: pattern.start, scope });
  } else {
    fact.members = pattern.type === 'ObjectPattern' ? keysOf(pattern) : 'all';
  }
}

/** The text that can see a nested declaration. Undefined for the whole file. */
function scopeOf({ node, parent }: Place): Span | undefined {
  const isVar = node.type === 'VariableDeclaration' && node.kind === 'var';
  for (let outer = parent; outer; outer = outer.parent) {
    if (isFunction(outer.node) || (!isVar && outer.node.type === 'BlockStatement')) {
      return outer.node;
    }
  }
  return undefined;
}

function keysOf(pattern: ObjectPattern): string[] | 'all' {
  const keys = pattern.properties.map(keyOf);
  return keys.every((key) => key !== undefined) ? keys.map(detach) : 'all';
}

/** A name with a default value may well be missing, so it is read but not bound. */
function bindingsIn(pattern: ObjectPattern): Binding[] {
  return pattern.properties.flatMap((property) => {
    const key = keyOf(property);
    if (property.type !== 'Property' || key === undefined) return [];
    const { value } = property;
    if (value.type !== 'Identifier') return [];
    return [createBinding(key, property.key, value.name, value.start, false)];
  });
}
