// Sums up each top-level function, class and method that could be called while modules load.
import type { AnyNode, Program } from 'acorn';
import { withoutTypes } from '../parse/nodes';
import type { Scopes } from '../scope/analyze-scopes';
import { isFunction } from './control-flow';
import type { Routine } from './step';
import { keyName, StepRecorder } from './step-recorder';
import { fixedValueOf, isClass } from './trace-calls';
import { traceConstruction } from './trace-classes';
import { traceFunction } from './trace-functions';
import type { Tracer } from './tracer';

/** Leaves out those that touch no top-level name. */
export function routinesOf(
  program: Program,
  scopes: Scopes,
  createTracer: () => Tracer,
): Routine[] {
  const values = new Map<string, AnyNode>();
  for (const [name, declaration] of scopes.topLevel) {
    const value = fixedValueOf(declaration);
    if (value) values.set(name, value);
  }
  for (const statement of program.body) {
    if (statement.type !== 'ExportDefaultDeclaration') continue;
    const value = withoutTypes(statement.declaration);
    if (!isNamedDeclaration(value)) values.set('default', value);
  }

  const replaced = replacedMembers(program, scopes);
  const routines: Routine[] = [];
  for (const [name, value] of values) {
    routines.push(summarize(name, value, createTracer()));
    for (const [member, method] of methodsOf(value)) {
      const fullName = `${name}.${member}`;
      if (!replaced.has(fullName)) routines.push(summarize(fullName, method, createTracer()));
    }
  }
  return routines.filter(({ steps }) => steps.length > 0);
}

export function isNamedDeclaration(node: AnyNode): boolean {
  return (
    /^(?:Function|Class|TS\w+)Declaration$|^TSDeclareFunction$/.test(node.type) &&
    'id' in node &&
    Boolean(node.id)
  );
}

function summarize(name: string, value: AnyNode, tracer: Tracer): Routine {
  if (isFunction(value)) traceFunction(value, tracer);
  else if (isClass(value)) traceConstruction(value, tracer);
  // After `const a = b`, a call of `a` is a call of `b`.
  else tracer.record('call', tracer.chainOf(value));
  return { name, isAsync: isFunction(value) && value.async, steps: tracer.steps };
}

/** A class's static methods, or what an object literal holds. The last of a name wins. */
function methodsOf(value: AnyNode): Map<string, AnyNode> {
  const methods = new Map<string, AnyNode>();
  let members: AnyNode[] = [];
  if (isClass(value)) {
    members = value.body.body.filter((member) => 'static' in member && member.static);
  } else if (value.type === 'ObjectExpression') members = value.properties;

  for (const member of members) {
    if (member.type === 'SpreadElement') methods.clear();
    if (!('computed' in member && 'key' in member && 'value' in member && member.value)) continue;
    const name = keyName(member.key, member.computed);
    const isAccessor = 'kind' in member && (member.kind === 'get' || member.kind === 'set');
    if (name !== undefined && !isAccessor) methods.set(name, withoutTypes(member.value));
  }
  return methods;
}

/** The members that the top level assigns to, such as `a.b` in `a.b = c`. */
function replacedMembers(program: Program, scopes: Scopes): Set<string> {
  const reader = new StepRecorder(scopes, true);
  const names = program.body.flatMap((statement) => {
    const expression = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
    if (expression?.type !== 'AssignmentExpression') return [];
    return reader.chainOf(expression.left)?.path.join('.') ?? [];
  });
  return new Set(names);
}
