// Sums up each top-level function, class and method that could be called while modules load.
import type { AnyNode, Program } from 'acorn';
import { isFunction } from '../details/function-names';
import { withoutTypes } from '../parse/nodes';
import type { Scopes } from '../scope/analyze-scopes';
import { fixedValueOf, isClass } from './known-values';
import { assignedMembersIn, methodsOf } from './methods';
import type { Routine } from './step';
import { traceConstruction } from './trace-classes';
import { traceFunction } from './trace-functions';
import type { Tracer } from './tracer';

/** Leaves out those that touch no top-level name. */
export function routinesOf(
  program: Program,
  text: string,
  scopes: Scopes,
  createTracer: () => Tracer,
): Routine[] {
  const assigned = assignedMembersIn(text);
  const routines: Routine[] = [];
  for (const [name, value] of topLevelValuesOf(program, scopes)) {
    const instance = isClass(value) ? [name, 'prototype'] : undefined;
    routines.push(summarize(name, value, instance, createTracer()));
    for (const { path, node, self } of methodsOf(name, value, scopes)) {
      if (assigned.has(path.at(-1) ?? '')) continue;
      routines.push(summarize(path.join('.'), node, self, createTracer()));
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

function topLevelValuesOf(program: Program, scopes: Scopes): Map<string, AnyNode> {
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
  return values;
}

function summarize(name: string, value: AnyNode, self: Tracer['self'], tracer: Tracer): Routine {
  tracer.self = self;
  if (isFunction(value)) traceFunction(value, tracer);
  else if (isClass(value)) traceConstruction(value, tracer);
  // After `const a = b`, a call of `a` is a call of `b`.
  else tracer.record('call', tracer.chainOf(value), { hasOtherThis: true });
  return { name, isAsync: isFunction(value) && value.async, steps: tracer.steps };
}
