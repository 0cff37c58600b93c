// Tells, for each kind of node, which of its parts are names and what they mean.
import type { AnyNode } from 'acorn';
import { childrenOf } from '../parse/walk';
import type { Collector, Mode, Visit } from './collector';
import {
  declarePattern,
  visitClass,
  visitEnum,
  visitImportEquals,
  visitMember,
  visitNamespace,
  visitSignature,
  visitVariables,
} from './declarations';
import type { Scope } from './scope';

export function visitNode({ node, scope, mode }: Visit, out: Collector): void {
  switch (node.type) {
    case 'Identifier':
      out.uses.push({ node, scope, mode });
      return;
    case 'Literal':
    case 'BreakStatement':
    case 'ContinueStatement':
    case 'MetaProperty':
    case 'ExportAllDeclaration':
      return;
    case 'MemberExpression':
      out.visit(node.object, scope, mode === 'write' ? 'value' : mode);
      return node.computed ? out.visit(node.property, scope) : undefined;
    case 'AssignmentExpression':
    case 'AssignmentPattern':
      out.visit(node.left, scope, 'write');
      return out.visit(node.right, scope);
    case 'UpdateExpression':
      return out.visit(node.argument, scope, 'write');
    case 'Property':
      if (mode !== 'write') return visitMember(node, scope, out);
      if (node.computed) out.visit(node.key, scope);
      return out.visit(node.value, scope, mode);
    case 'MethodDefinition':
    case 'PropertyDefinition':
      return visitMember(node, scope, out);
    case 'LabeledStatement':
      return out.visit(node.body, scope);

    case 'BlockStatement':
      return out.visitAll(node.body, scope.block());
    case 'StaticBlock':
    case 'TSModuleBlock':
      return out.visitAll(node.body, scope.body());
    case 'ForStatement':
      return out.visitAll(childrenOf(node), scope.block());
    case 'ForInStatement':
    case 'ForOfStatement': {
      const inner = scope.block();
      out.visit(node.left, inner, 'write');
      return out.visitAll([node.right, node.body], inner);
    }
    case 'SwitchStatement':
      out.visit(node.discriminant, scope);
      return out.visitAll(node.cases, scope.block());
    case 'CatchClause': {
      const inner = scope.block();
      const site = { kind: 'parameter', node, scope: inner } as const;
      if (node.param) declarePattern(node.param, site, inner, out);
      return out.visit(node.body, inner);
    }

    case 'VariableDeclaration':
      return visitVariables(node, scope, out);
    case 'FunctionDeclaration':
    case 'TSDeclareFunction': {
      const declare = node.type === 'TSDeclareFunction' && node.declare;
      if (node.id) out.declare(node.id, { kind: 'function', node, scope, declare });
      return visitSignature(node, scope, out);
    }
    case 'FunctionExpression': {
      const inner = node.id ? scope.block() : scope;
      if (node.id) out.declare(node.id, { kind: 'function', node, scope: inner });
      return visitSignature(node, inner, out);
    }
    case 'ArrowFunctionExpression':
      return visitSignature(node, scope, out);
    case 'ClassDeclaration':
    case 'ClassExpression':
      return visitClass(node, scope, out);

    case 'ImportDeclaration':
      for (const specifier of node.specifiers) {
        out.declare(specifier.local, { kind: 'import', node: specifier, scope });
      }
      return;
    case 'ExportNamedDeclaration':
      for (const { local, exportKind } of node.source ? [] : node.specifiers) {
        const isType = node.exportKind === 'type' || exportKind === 'type';
        out.visit(local, scope, isType ? 'type' : 'export');
      }
      return out.visit(node.declaration, scope);
    case 'ExportDefaultDeclaration':
      return visitExported(node.declaration, scope, out);

    default:
      if (node.type.startsWith('TS')) return visitTypeScript(node, scope, mode, out);
      if (node.type.startsWith('JSX')) return visitJsx(node, scope, out);
      return out.visitAll(childrenOf(node), scope, mode);
  }
}

function visitExported(node: AnyNode, scope: Scope, out: Collector): void {
  out.visit(node, scope, node.type === 'Identifier' ? 'export' : 'value');
}

function visitTypeScript(node: AnyNode, scope: Scope, mode: Mode, out: Collector): void {
  switch (node.type) {
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSTypeAssertion':
    case 'TSTypeCastExpression':
    case 'TSInstantiationExpression':
      out.visit(node.expression, scope, mode);
      return out.visit(node.typeAnnotation ?? node.typeArguments, scope, 'type');
    case 'TSQualifiedName':
      return out.visit(node.left, scope, mode);
    case 'TSTypeQuery':
      out.visit(node.exprName, scope, 'query');
      return out.visit(node.typeArguments, scope, 'type');
    case 'TSTypePredicate':
      return out.visitAll(childrenOf(node), scope, 'query');
    case 'TSImportType':
    case 'TSNamedTupleMember': {
      const types = childrenOf(node).filter((child) => !isName(child));
      return out.visitAll(types, scope, 'type');
    }

    case 'TSPropertySignature':
    case 'TSMethodSignature':
      if (node.computed) out.visit(node.key, scope, 'query');
      return visitSignature(node, scope, out);
    case 'TSDeclareMethod':
    case 'TSFunctionType':
    case 'TSConstructorType':
    case 'TSCallSignatureDeclaration':
    case 'TSConstructSignatureDeclaration':
    case 'TSIndexSignature':
      return visitSignature(node, scope, out);
    case 'TSTypeParameter':
      out.declareTypeParameter(node, scope);
      return out.visitAll(childrenOf(node), scope, 'type');
    case 'TSMappedType':
    case 'TSConditionalType':
      return out.visitAll(childrenOf(node), scope.block(), 'type');
    case 'TSInterfaceDeclaration':
    case 'TSTypeAliasDeclaration': {
      out.declare(node.id, { kind: 'type', node, scope, declare: node.declare });
      const parts = childrenOf(node).filter((child) => child !== node.id);
      return out.visitAll(parts, scope.inside(node), 'type');
    }

    case 'TSEnumDeclaration':
      return visitEnum(node, scope, out);
    case 'TSModuleDeclaration':
      return visitNamespace(node, scope, out);
    case 'TSImportEqualsDeclaration':
      return visitImportEquals(node, scope, out);
    case 'TSExportAssignment':
      return visitExported(node.expression, scope, out);
    case 'TSNamespaceExportDeclaration':
      return;
    default:
      return out.visitAll(childrenOf(node), scope, 'type');
  }
}

function isName(node: AnyNode): boolean {
  return node.type === 'Identifier' || node.type === 'TSQualifiedName';
}

function visitJsx(node: AnyNode, scope: Scope, out: Collector): void {
  out.jsx ??= { hasFragment: false };
  out.jsx.hasFragment ||= node.type === 'JSXFragment';
  switch (node.type) {
    case 'JSXIdentifier':
      // `<div>` and `<my-tag>` are strings.
      if (!/^[a-z]|-/.test(node.name)) out.uses.push({ node, scope, mode: 'value' });
      return;
    case 'JSXMemberExpression':
      if (node.object.type !== 'JSXIdentifier') out.visit(node.object, scope);
      else if (node.object.name !== 'this') {
        out.uses.push({ node: node.object, scope, mode: 'value' });
      }
      return;
    case 'JSXAttribute':
      return out.visit(node.value, scope);
    case 'JSXNamespacedName':
      return;
    default:
      return out.visitAll(childrenOf(node), scope);
  }
}
