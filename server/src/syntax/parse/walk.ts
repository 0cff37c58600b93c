// Walks trees that hold TypeScript and JSX.
import type { AnyNode, Node } from 'acorn';
import { base, type RecursiveVisitors } from 'acorn-walk';
import { OTHER_TYPE_NODES } from './nodes';

type Continue = (node: Node, state: unknown, as?: string) => void;
type Visitor = (node: Node, state: unknown, next: Continue) => void;

function isNode(value: unknown): value is AnyNode {
  return typeof value === 'object' && value !== null && typeof (value as Node).type === 'string';
}

function collectNodes(value: unknown, nodes: AnyNode[]): void {
  if (!Array.isArray(value)) {
    if (isNode(value)) nodes.push(value);
    return;
  }
  for (const item of value) if (isNode(item)) nodes.push(item);
}

/** Every node directly under `node`, names and keys included, in no set order. */
export function childrenOf(node: Node): AnyNode[] {
  const children: AnyNode[] = [];
  for (const key in node) collectNodes(node[key as keyof Node], children);
  return children;
}

function fields(...names: string[]): Visitor {
  return (node, state, next) => {
    const children: AnyNode[] = [];
    for (const name of names) collectNodes(node[name as keyof Node], children);
    for (const child of children) next(child, state);
  };
}

const visitChildren: Visitor = (node, state, next) => {
  for (const child of childrenOf(node)) next(child, state);
};

function both(first: Visitor, second: Visitor): Visitor {
  return (node, state, next) => {
    first(node, state, next);
    second(node, state, next);
  };
}

const computedKey: Visitor = (node, state, next) => {
  const { computed, key } = node as Node & { computed?: boolean; key: Node };
  if (computed) next(key, state, 'Expression');
};

const parameters: Visitor = (node, state, next) => {
  const signature = node as Node & { params?: Node[]; parameters?: Node[] };
  for (const parameter of signature.params ?? signature.parameters ?? []) {
    next(parameter, state, 'Pattern');
  }
};

function createVisitors(): Record<string, Visitor> {
  const core = base as Record<string, Visitor>;
  const visitors = { ...core };
  const define = (types: string, visitor: Visitor): void => {
    for (const type of types.split(' ')) visitors[type] = visitor;
  };
  const extend = (types: string, extra: Visitor): void => {
    for (const type of types.split(' ')) visitors[type] = both(extra, core[type] ?? fields());
  };

  extend('Class', fields('decorators', 'typeParameters', 'superTypeParameters', 'implements'));
  extend('Function', fields('typeParameters', 'returnType'));
  extend('Pattern', fields('decorators', 'typeAnnotation'));
  extend('MethodDefinition Property', fields('decorators', 'typeParameters'));
  extend('PropertyDefinition', fields('decorators', 'typeAnnotation'));
  extend('CallExpression NewExpression TaggedTemplateExpression', fields('typeArguments'));

  const signature = both(parameters, fields('typeParameters', 'typeAnnotation', 'returnType'));
  define(OTHER_TYPE_NODES.join(' '), visitChildren);
  define('TSTypeParameter TSTypeParameterDeclaration TSInferType TSMappedType', visitChildren);
  define('TSTypeReference TSTypeQuery TSExpressionWithTypeArguments', visitChildren);
  define('TSIndexedAccessType TSLiteralType TSExternalModuleReference', visitChildren);
  define('TSAsExpression TSSatisfiesExpression TSNonNullExpression', visitChildren);
  define('TSTypeAssertion TSTypeCastExpression TSInstantiationExpression', visitChildren);
  define('TSExportAssignment TSModuleBlock Decorator', visitChildren);
  define('TSFunctionType TSConstructorType TSIndexSignature', signature);
  define('TSCallSignatureDeclaration TSConstructSignatureDeclaration', signature);
  define('TSDeclareFunction TSDeclareMethod', signature);
  define('TSMethodSignature TSPropertySignature', both(computedKey, signature));
  define('TSNamedTupleMember', fields('elementType'));
  define('TSQualifiedName', fields('left'));
  define('TSImportType', fields('argument', 'typeArguments'));
  define('TSEnumDeclaration', fields('members'));
  define('TSEnumMember', fields('initializer'));
  define('TSModuleDeclaration', fields('body'));
  define('TSInterfaceDeclaration', fields('typeParameters', 'extends', 'body'));
  define('TSTypeAliasDeclaration', fields('typeParameters', 'typeAnnotation'));
  define('TSImportEqualsDeclaration', fields('moduleReference'));
  define('TSParameterProperty', (node, state, next) => {
    for (const parameter of childrenOf(node)) next(parameter, state, 'Pattern');
  });

  define('JSXElement JSXFragment', fields('openingElement', 'children'));
  define('JSXOpeningElement', fields('name', 'typeArguments', 'attributes'));
  define('JSXAttribute', fields('value'));
  define('JSXMemberExpression', fields('object'));
  define('JSXExpressionContainer JSXSpreadAttribute JSXSpreadChild', visitChildren);
  define('JSXIdentifier JSXNamespacedName JSXText JSXEmptyExpression', fields());
  define('TSNamespaceExportDeclaration', fields());
  return visitors;
}

let visitors: Record<string, Visitor> | undefined;

/**
 * The `base` to give acorn-walk. As there, names that refer to nothing (keys, labels, the right of
 * a dot) are not visited. Walks recurse, so a very long chain of calls can throw a `RangeError`.
 */
export function baseVisitors<State>(): RecursiveVisitors<State> {
  visitors ??= createVisitors();
  return visitors;
}
