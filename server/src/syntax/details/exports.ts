import type { AnyNode } from 'acorn';
import type { ExportFact, ImportFact } from '../facts';
import type { ExportDetail } from './details';
import { bare, partOf } from './expressions';
import { IdentifierFinder } from './identifiers';
import { placeOf, type SourceTree } from './source-tree';
import { outwardFrom, type Visit } from './visits';

export function exportsOf(tree: SourceTree): ExportDetail[] {
  const { exports, imports } = tree.facts;
  const named = exports.length > 0 ? namedExportsOf(tree) : [];
  const stars = imports.filter((fact) => fact.star).map((fact) => describeStar(tree, fact));
  return [...named, ...stars].sort((a, b) => a.start - b.start);
}

function namedExportsOf(tree: SourceTree): ExportDetail[] {
  const finder = new IdentifierFinder(tree);
  // Overloads and repeated assignments are one export: the first place, with the last value.
  const merged = new Map<unknown, { fact: ExportFact; value: AnyNode | undefined }>();
  for (const fact of tree.facts.exports) {
    const key = fact.kind === 'function' || fact.kind === 'expression' ? fact.name : fact;
    merged.set(key, { fact: merged.get(key)?.fact ?? fact, value: valueNodeOf(tree, fact) });
  }

  return Array.from(merged.values(), ({ fact, value }): ExportDetail => {
    const { name, kind, typeOnly, local, from } = fact;
    return {
      name,
      kind,
      typeOnly,
      ...placeOf(tree.facts.lineStarts, fact),
      ...(local !== undefined && { local }),
      ...(from && { source: tree.facts.imports[from.index]?.specifier, imported: from.name }),
      ...(value && {
        value: tree.text.slice(value.start, value.end),
        valueStart: value.start,
        valueEnd: value.end,
      }),
      identifiers: value ? finder.namesIn(value) : [],
      identifierTree: value ? finder.treeOf(value) : [],
    };
  });
}

function describeStar(tree: SourceTree, fact: ImportFact): ExportDetail {
  const statement = { start: fact.statementStart, end: fact.statementEnd };
  return {
    name: '*',
    kind: 're-export',
    typeOnly: fact.typeOnly,
    ...placeOf(tree.facts.lineStarts, statement),
    source: fact.specifier,
    imported: '*',
    identifiers: [],
    identifierTree: [],
  };
}

function valueNodeOf(tree: SourceTree, fact: ExportFact): AnyNode | undefined {
  const { startingAt } = tree.visits;
  // The word `default` is no node, so its statement stands in for it.
  const name = startingAt.get(fact.start) ?? startingAt.get(fact.statementStart);
  const isListed = name?.parent?.node.type === 'ExportSpecifier';
  return valueNamedBy(tree, isListed ? startingAt.get(fact.declarationStart) : name);
}

function valueNamedBy(tree: SourceTree, name: Visit | undefined): AnyNode | undefined {
  if (!name) return undefined;
  const declaration = tree.scopes.declarationOf(name.node);
  if (declaration?.node.type === 'VariableDeclarator' && isDeclaredBy(name, declaration.node)) {
    return declaration.identifier && tree.firstValues.get(declaration.identifier)?.expression;
  }

  for (const { node } of outwardFrom(name)) {
    switch (node.type) {
      case 'ClassDeclaration':
      case 'FunctionDeclaration':
      case 'TSDeclareFunction':
      case 'TSEnumDeclaration':
      case 'TSInterfaceDeclaration':
      case 'TSModuleDeclaration':
        return node;
      case 'TSTypeAliasDeclaration':
        return node.typeAnnotation as AnyNode;
      case 'TSImportEqualsDeclaration':
        return node.moduleReference;
      case 'ExportDefaultDeclaration':
        return node.declaration;
      case 'TSExportAssignment':
        return node.expression;
      case 'Property':
        return node.method ? node : node.value;
      case 'AssignmentExpression':
        return lastAssigned(node);
      case 'CallExpression':
        return definedValueOf(node.arguments[2]);
    }
  }
  return undefined;
}

function isDeclaredBy({ node }: Visit, declarator: AnyNode & { id: AnyNode }): boolean {
  return declarator.id.start <= node.start && node.start < declarator.id.end;
}

/** The end of `exports.a = exports.b = value`. */
function lastAssigned(assignment: AnyNode): AnyNode {
  let node = assignment;
  while (node.type === 'AssignmentExpression') node = node.right;
  return node;
}

/** From the descriptor in `Object.defineProperty(exports, 'a', descriptor)`. */
function definedValueOf(descriptor: AnyNode | undefined): AnyNode | undefined {
  if (!descriptor) return undefined;
  return partOf(bare(descriptor), 'value') ?? partOf(bare(descriptor), 'get');
}
