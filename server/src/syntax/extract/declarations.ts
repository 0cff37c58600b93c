// The names that a statement or a pattern declares.
import type { AnyNode, Identifier } from 'acorn';
import type { DeclarationKind } from '../facts';

export interface Declared {
  readonly id: Identifier;
  readonly kind: DeclarationKind;
}

export function isTypeKind(kind: DeclarationKind): boolean {
  return kind === 'interface' || kind === 'type';
}

export function declaredBy(node: AnyNode): Declared[] {
  switch (node.type) {
    case 'VariableDeclaration': {
      const kind = node.kind === 'let' || node.kind === 'var' ? node.kind : 'const';
      const ids: Identifier[] = [];
      for (const declarator of node.declarations) collectNames(declarator.id, ids);
      return ids.map((id) => ({ id, kind }));
    }
    case 'FunctionDeclaration':
    case 'TSDeclareFunction':
      return node.id ? [{ id: node.id, kind: 'function' }] : [];
    case 'ClassDeclaration':
      return node.id ? [{ id: node.id, kind: 'class' }] : [];
    case 'TSEnumDeclaration':
      return [{ id: node.id, kind: node.const ? 'const-enum' : 'enum' }];
    case 'TSInterfaceDeclaration':
      return [{ id: node.id, kind: 'interface' }];
    case 'TSTypeAliasDeclaration':
      return [{ id: node.id, kind: 'type' }];
    case 'TSModuleDeclaration':
      return node.id.type === 'Identifier' && !node.global
        ? [{ id: node.id, kind: 'namespace' }]
        : [];
    case 'TSImportEqualsDeclaration':
      // `import a = b.c` compiles to a variable.
      return [{ id: node.id, kind: 'var' }];
    case 'ExportNamedDeclaration':
    case 'ExportDefaultDeclaration':
      return node.declaration ? declaredBy(node.declaration) : [];
    default:
      return [];
  }
}

export function namesIn(pattern: AnyNode): Identifier[] {
  const ids: Identifier[] = [];
  collectNames(pattern, ids);
  return ids;
}

function collectNames(pattern: AnyNode | null, ids: Identifier[]): void {
  switch (pattern?.type) {
    case 'Identifier':
      ids.push(pattern);
      break;
    case 'ObjectPattern':
      for (const property of pattern.properties) collectNames(property, ids);
      break;
    case 'ArrayPattern':
      for (const element of pattern.elements) collectNames(element, ids);
      break;
    case 'Property':
      return collectNames(pattern.value, ids);
    case 'AssignmentPattern':
      return collectNames(pattern.left, ids);
    case 'RestElement':
      return collectNames(pattern.argument, ids);
    case 'TSParameterProperty':
      return collectNames(pattern.parameter, ids);
  }
}
