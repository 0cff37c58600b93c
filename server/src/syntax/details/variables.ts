import type { Identifier } from 'acorn';
import { nameSpanOf } from '../extract/syntax-values';
import { type Assigned, targetsOf } from './assignments';
import type { Value, VariableDetail } from './details';
import { chainTextOf } from './excerpts';
import { placeOf, type SourceTree } from './source-tree';
import { rootOf, traceToImport } from './trace';
import { valueOf } from './values';

export function variablesOf(tree: SourceTree): VariableDetail[] {
  const variables = tree.visits.declarations.flatMap(({ node, enclosing }) =>
    node.declarations
      .flatMap((declarator) => targetsOf(declarator.id))
      .map(({ identifier }): VariableDetail => {
        const { name } = identifier;
        const place = placeOf(tree.facts.lineStarts, nameSpanOf(identifier));
        return { name, kind: node.kind, ...place, enclosing, ...describeValue(tree, identifier) };
      }),
  );
  return variables.sort((a, b) => a.start - b.start);
}

function describeValue(tree: SourceTree, variable: Identifier): Partial<VariableDetail> {
  const first = tree.firstValues.get(variable);
  if (!first) return {};
  return {
    value: dataOf(tree.text, first),
    ...(first.isAssignedLater && { assignedLater: true }),
    ...sourceOf(tree, first),
  };
}

function dataOf(text: string, { expression, keys }: Assigned): Value {
  if (keys.length === 0) return valueOf(text, expression);
  const whole = chainTextOf(text, expression);
  return { kind: 'member', text: whole + keys.map(accessorOf).join('') };
}

function accessorOf(key: string | undefined): string {
  if (key === undefined) return '[…]';
  if (/^\d+$/.test(key)) return `[${key}]`;
  return /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(key)
    ? `.${key}`
    : `[${JSON.stringify(key)}]`;
}

function sourceOf(tree: SourceTree, value: Assigned): Pick<VariableDetail, 'import' | 'local'> {
  const trace = traceToImport(tree, value);
  // After `const made = make()`, `made` is this file's own, and no alias of `make`.
  if (trace && (trace.calledAfter ?? 0) === 0) return { import: trace.use };
  const declaration = tree.scopes.declarationOf(rootOf(value.expression));
  return declaration ? { local: declaration.name } : {};
}
