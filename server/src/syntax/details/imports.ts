import type { Span } from '../../base/positions';
import type { Binding, ImportFact } from '../facts';
import { commentsBoundTo } from './comments';
import type { BindingDetail, ImportDetail } from './details';
import { placeOf, type SourceTree } from './source-tree';
import { contains } from './spans';
import { outwardFrom } from './visits';

/** What may stand between a call such as `require('a')` and the statement that is about it. */
const AROUND_A_CALL = new Set([
  'ArrowFunctionExpression',
  'AssignmentExpression',
  'AwaitExpression',
  'CallExpression',
  'ExportDefaultDeclaration',
  'ExportNamedDeclaration',
  'ExpressionStatement',
  'MemberExpression',
  'Property',
  'ReturnStatement',
  'TSAsExpression',
  'TSImportEqualsDeclaration',
  'VariableDeclaration',
  'VariableDeclarator',
]);

export function importsOf(tree: SourceTree): ImportDetail[] {
  const { lineStarts, imports } = tree.facts;
  return imports.map((fact) => ({
    specifier: fact.specifier,
    kind: fact.kind,
    typeOnly: fact.typeOnly,
    ...placeOf(lineStarts, fact),
    statementStart: fact.statementStart,
    statementEnd: fact.statementEnd,
    bindings: fact.bindings.map((binding) => describeBinding(lineStarts, binding)),
    comments: commentsOf(tree, fact),
  }));
}

function describeBinding(lineStarts: readonly number[], binding: Binding): BindingDetail {
  const { imported, local, typeOnly } = binding;
  return { kind: kindOf(imported), imported, local, typeOnly, ...placeOf(lineStarts, binding) };
}

function kindOf(imported: string): BindingDetail['kind'] {
  if (imported === '*') return 'namespace';
  return imported === 'default' ? 'default' : 'named';
}

function commentsOf(tree: SourceTree, fact: ImportFact): string[] {
  if (fact.kind === 'jsdoc' || fact.kind === 'reference') return [];
  const own = { start: fact.statementStart, end: fact.statementEnd };
  return commentsBoundTo(tree.text, tree.comments, statementAround(tree, own), own);
}

function statementAround({ visits }: SourceTree, own: Span): Span {
  let statement = own;
  for (const { node } of outwardFrom(visits.startingAt.get(own.start))) {
    if (contains(own, node)) continue;
    if (!AROUND_A_CALL.has(node.type)) break;
    statement = node;
  }
  return statement;
}
