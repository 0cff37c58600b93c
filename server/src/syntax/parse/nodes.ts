// The TypeScript and JSX nodes of our parser. They join acorn's own, so `AnyNode` covers them all.
import type {
  AnyNode,
  AssignmentPattern,
  Expression,
  Identifier,
  Literal,
  Node,
  Pattern,
  Statement,
} from 'acorn';

export type NodeOf<Type extends AnyNode['type']> = Extract<AnyNode, { type: Type }>;

type Shape<Type extends string, Fields = unknown> = Node & { type: Type } & Fields;
type Shapes<Type extends string, Fields = unknown> = Type extends string
  ? Shape<Type, Fields>
  : never;

type ImportOrExportKind = 'type' | 'value';
export type EntityName = Identifier | QualifiedName;
export type Decorator = Shape<'Decorator', { expression: Expression }>;

interface QualifiedName extends Node {
  type: 'TSQualifiedName';
  left: EntityName;
  right: Identifier;
}

interface ModuleDeclaration extends Node {
  type: 'TSModuleDeclaration';
  id: Identifier | Literal;
  /** Another declaration in `namespace a.b {}`; absent in `declare module 'a';`. */
  body?: ModuleBlock | ModuleDeclaration;
  global?: boolean;
  declare?: boolean;
}

type ModuleBlock = Shape<'TSModuleBlock', { body: Statement[] }>;
type EnumMember = Shape<'TSEnumMember', { id: Identifier | Literal; initializer?: Expression }>;
type TypeParameter = Shape<'TSTypeParameter', { name: string; constraint?: Node; default?: Node }>;
type TypeParameters = Shape<'TSTypeParameterDeclaration', { params: TypeParameter[] }>;
type ExternalReference = Shape<'TSExternalModuleReference', { expression: Literal }>;

interface Named {
  id: Identifier;
  declare?: boolean;
  typeParameters?: TypeParameters;
}

interface Signature {
  typeParameters?: TypeParameters;
  parameters: Pattern[];
  typeAnnotation?: Node;
}

type TypeScriptDeclaration =
  | ModuleDeclaration
  | ModuleBlock
  | EnumMember
  | ExternalReference
  | Shape<'TSEnumDeclaration', Named & { const?: boolean; members: EnumMember[] }>
  | Shape<'TSInterfaceDeclaration', Named & { extends?: Node[]; body: Node }>
  | Shape<'TSTypeAliasDeclaration', Named & { typeAnnotation: Node }>
  | Shapes<
      'TSDeclareFunction' | 'TSDeclareMethod',
      { id: Identifier | null; params: Pattern[]; declare?: boolean }
    >
  | Shape<
      'TSImportEqualsDeclaration',
      {
        id: Identifier;
        isExport: boolean;
        importKind: ImportOrExportKind;
        moduleReference: EntityName | ExternalReference;
      }
    >
  | Shape<'TSExportAssignment', { expression: Expression }>
  | Shape<'TSNamespaceExportDeclaration', { id: Identifier }>
  | Shape<'TSParameterProperty', { parameter: Identifier | AssignmentPattern }>;

/** An expression with something about types around it. `TSTypeCastExpression` is Flow's `(a: T)`. */
export type TypeWrapper = Shapes<
  | 'TSAsExpression'
  | 'TSSatisfiesExpression'
  | 'TSNonNullExpression'
  | 'TSTypeAssertion'
  | 'TSTypeCastExpression'
  | 'TSInstantiationExpression',
  { expression: Expression; typeAnnotation?: Node; typeArguments?: Node }
>;

type TypeNode =
  | QualifiedName
  | TypeParameter
  | TypeParameters
  | Shape<'TSImportType', { argument: Literal; options?: Expression; qualifier?: EntityName }>
  | Shape<'TSTypeReference', { typeName: EntityName; typeArguments?: Node }>
  | Shape<'TSTypeQuery', { exprName: Node; typeArguments?: Node }>
  | Shape<'TSExpressionWithTypeArguments', { expression: EntityName; typeParameters?: Node }>
  | Shape<'TSIndexedAccessType', { objectType: Node; indexType: Node }>
  | Shape<'TSLiteralType', { literal: Expression }>
  | Shapes<'TSInferType' | 'TSMappedType', { typeParameter: TypeParameter }>
  | Shape<'TSPropertySignature', { key: Expression; computed?: boolean; typeAnnotation?: Node }>
  | Shape<'TSMethodSignature', Signature & { key: Expression; computed?: boolean }>
  | Shapes<
      | 'TSFunctionType'
      | 'TSConstructorType'
      | 'TSCallSignatureDeclaration'
      | 'TSConstructSignatureDeclaration'
      | 'TSIndexSignature',
      Signature
    >
  | Shapes<(typeof OTHER_TYPE_NODES)[number]>;

/** The types whose fields no reader needs by name. */
export const OTHER_TYPE_NODES = [
  'TSAnyKeyword',
  'TSArrayType',
  'TSBigIntKeyword',
  'TSBooleanKeyword',
  'TSConditionalType',
  'TSInterfaceBody',
  'TSIntersectionType',
  'TSIntrinsicKeyword',
  'TSNamedTupleMember',
  'TSNeverKeyword',
  'TSNullKeyword',
  'TSNumberKeyword',
  'TSObjectKeyword',
  'TSOptionalType',
  'TSParenthesizedType',
  'TSRestType',
  'TSStringKeyword',
  'TSSymbolKeyword',
  'TSThisType',
  'TSTupleType',
  'TSTypeAnnotation',
  'TSTypeLiteral',
  'TSTypeOperator',
  'TSTypeParameterInstantiation',
  'TSTypePredicate',
  'TSUndefinedKeyword',
  'TSUnionType',
  'TSUnknownKeyword',
  'TSVoidKeyword',
] as const;

type JsxIdentifier = Shape<'JSXIdentifier', { name: string }>;
type JsxName =
  | JsxIdentifier
  | JsxMember
  | Shape<'JSXNamespacedName', { namespace: JsxIdentifier; name: JsxIdentifier }>;
type JsxOpening = Shape<'JSXOpeningElement', { name: JsxName; attributes: Node[] }>;

interface JsxMember extends Node {
  type: 'JSXMemberExpression';
  object: JsxName;
  property: JsxIdentifier;
}

type JsxNode =
  | JsxName
  | JsxOpening
  | Shape<'JSXElement', { openingElement: JsxOpening; children: Node[] }>
  | Shape<'JSXFragment', { children: Node[] }>
  | Shape<'JSXClosingElement', { name: JsxName }>
  | Shape<'JSXAttribute', { name: JsxName; value: Node | null }>
  | Shape<'JSXSpreadAttribute', { argument: Expression }>
  | Shapes<'JSXExpressionContainer' | 'JSXSpreadChild', { expression: Expression }>
  | Shape<'JSXText', { value: string }>
  | Shapes<'JSXOpeningFragment' | 'JSXClosingFragment' | 'JSXEmptyExpression'>;

declare module 'acorn' {
  interface NodeTypes {
    typescript: TypeScriptDeclaration | TypeWrapper | TypeNode | Decorator;
    jsx: JsxNode;
  }
  interface ImportDeclaration {
    importKind?: ImportOrExportKind;
    phase?: 'defer' | 'source';
  }
  interface ImportSpecifier {
    importKind?: ImportOrExportKind;
  }
  interface ExportNamedDeclaration {
    /** Also `type` for `export declare …`. */
    exportKind?: ImportOrExportKind;
  }
  interface ExportAllDeclaration {
    exportKind?: ImportOrExportKind;
  }
  interface ExportSpecifier {
    exportKind?: ImportOrExportKind;
  }
  interface Identifier {
    typeAnnotation?: Node;
    decorators?: Decorator[];
  }
  interface VariableDeclaration {
    declare?: boolean;
  }
  interface Function {
    typeParameters?: TypeParameters;
    returnType?: Node;
  }
  interface Class {
    decorators?: Decorator[];
    declare?: boolean;
    typeParameters?: TypeParameters;
    superTypeParameters?: Node;
    implements?: Node[];
  }
  interface MethodDefinition {
    decorators?: Decorator[];
  }
  interface PropertyDefinition {
    decorators?: Decorator[];
    declare?: boolean;
    typeAnnotation?: Node;
  }
}

const TYPE_WRAPPERS = new Set<string>([
  'TSAsExpression',
  'TSSatisfiesExpression',
  'TSNonNullExpression',
  'TSTypeAssertion',
  'TSTypeCastExpression',
  'TSInstantiationExpression',
]);

export function isTypeWrapper(node: Node): node is TypeWrapper {
  return TYPE_WRAPPERS.has(node.type);
}

/** The expression under any `as`, `satisfies`, `!` and casts. */
export function withoutTypes(node: Node): AnyNode {
  let inner = node;
  while (isTypeWrapper(inner)) inner = inner.expression;
  return inner as AnyNode;
}
