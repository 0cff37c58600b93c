// When each top-level name gets its value, and which never get one.
import type { AnyNode, Program } from 'acorn';
import type { NodeOf } from '../parse/nodes';
import type { Scopes } from '../scope/analyze-scopes';
import type { Declaration } from '../scope/scope';
import { isNamedDeclaration } from './routines';
import type { LateName } from './step';

export function lateNamesOf(program: Program, scopes: Scopes): LateName[] {
  const names = [...scopes.topLevel.values()].flatMap((declaration) => lateName(declaration) ?? []);
  for (const statement of program.body) {
    if (statement.type !== 'ExportDefaultDeclaration') continue;
    const value = statement.declaration as AnyNode;
    if (value.type === 'FunctionDeclaration' || isNamedDeclaration(value)) continue;
    if (value.type === 'TSDeclareFunction') continue;
    if (value.type === 'Identifier' && scopes.declarationOf(value)?.kind === 'type') continue;
    names.push({ name: 'default', kind: 'lexical', readyAt: statement.end });
  }
  return names;
}

function lateName({
  name,
  kind,
  node,
  identifier,
  isAmbient,
  isReassigned,
}: Declaration): LateName | undefined {
  if (isAmbient) return undefined;
  // A pattern binds its names one by one.
  const isPlain = node.type === 'VariableDeclarator' && node.id === identifier;
  const readyAt = isPlain ? node.end : node.start;
  switch (kind) {
    case 'const':
    case 'let':
      return { name, kind: 'lexical', readyAt };
    case 'class':
      return { name, kind: 'lexical', readyAt, isClass: true };
    case 'enum':
      // Compilers and bundlers write a `const enum`'s values where they are used.
      return 'const' in node && node.const ? undefined : { name, kind: 'enum', readyAt };
    case 'var':
      return isReassigned ? undefined : { name, kind: 'var', readyAt };
    case 'namespace':
      return holdsValues(node) ? { name, kind: 'var', readyAt } : undefined;
    default:
      return undefined;
  }
}

/** The top-level namespaces that hold only types, and so leave nothing behind. */
export function typeNamespacesOf(program: Program): string[] {
  const hasValues = new Map<string, boolean>();
  for (const statement of program.body) {
    const node = declarationIn(statement);
    if (node.type !== 'TSModuleDeclaration' || node.id.type !== 'Identifier') continue;
    hasValues.set(node.id.name, hasValues.get(node.id.name) === true || holdsValues(node));
  }
  return [...hasValues].flatMap(([name, isValue]) => (isValue ? [] : name));
}

function holdsValues(statement: AnyNode): boolean {
  const node = declarationIn(statement);
  switch (node.type) {
    case 'TSModuleDeclaration':
      return node.body !== undefined && holdsValues(node.body);
    case 'TSModuleBlock':
      return node.body.some(holdsValues);
    case 'TSEnumDeclaration':
      return !node.const;
    case 'TSImportEqualsDeclaration':
      return node.isExport;
    case 'ExportNamedDeclaration':
      return exportsValues(node);
    default:
      return !/^(?:TSInterfaceDeclaration|TSTypeAliasDeclaration|EmptyStatement)$/.test(node.type);
  }
}

function exportsValues({ exportKind, specifiers }: NodeOf<'ExportNamedDeclaration'>): boolean {
  return exportKind !== 'type' && specifiers.some((specifier) => specifier.exportKind !== 'type');
}

function declarationIn(node: AnyNode): AnyNode {
  return node.type === 'ExportNamedDeclaration' ? (node.declaration ?? node) : node;
}
