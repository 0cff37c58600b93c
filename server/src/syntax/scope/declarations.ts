// The nodes that declare names or open scopes.
import type { AnyNode, Class, Node, VariableDeclaration } from 'acorn';
import type { Decorator, NodeOf } from '../parse/nodes';
import type { Collector, Site } from './collector';
import type { Scope } from './scope';

/** A function, a method, an overload or a function type: the parser names their parts apart. */
interface Signature {
  readonly typeParameters?: Node;
  readonly params?: readonly Node[];
  readonly parameters?: readonly Node[];
  readonly returnType?: Node;
  readonly typeAnnotation?: Node;
  readonly body?: AnyNode;
}

export function visitVariables(node: VariableDeclaration, scope: Scope, out: Collector): void {
  const kind = node.kind === 'var' || node.kind === 'let' ? node.kind : 'const';
  const home = kind === 'var' ? scope.hoistsTo : scope;
  for (const declarator of node.declarations) {
    const site = { kind, node: declarator, scope: home, declare: node.declare } as const;
    declarePattern(declarator.id, site, scope, out);
    out.visit(declarator.init, scope);
  }
}

/** `scope` is where the pattern's defaults, keys and annotations are evaluated. */
export function declarePattern(pattern: Node, site: Site, scope: Scope, out: Collector): void {
  const node = pattern as AnyNode;
  out.visit((pattern as { typeAnnotation?: Node }).typeAnnotation, scope, 'type');
  switch (node.type) {
    case 'Identifier':
      return out.declare(node, site);
    case 'ObjectPattern':
      for (const property of node.properties) declarePattern(property, site, scope, out);
      return;
    case 'ArrayPattern':
      for (const element of node.elements) if (element) declarePattern(element, site, scope, out);
      return;
    case 'Property':
      if (node.computed) out.visit(node.key, scope);
      return declarePattern(node.value, site, scope, out);
    case 'AssignmentPattern':
      out.visit(node.right, scope);
      return declarePattern(node.left, site, scope, out);
    case 'RestElement':
      return declarePattern(node.argument, site, scope, out);
    case 'TSParameterProperty':
      return declarePattern(node.parameter, site, scope, out);
  }
}

export function visitSignature(node: AnyNode, outer: Scope, out: Collector): void {
  const { typeParameters, params, parameters, returnType, typeAnnotation, body } =
    node as Signature;
  const scope = outer.block();
  out.visit(typeParameters, scope, 'type');
  for (const parameter of params ?? parameters ?? []) {
    out.visitAll(decoratorsOfParameter(parameter), outer);
    declarePattern(parameter, { kind: 'parameter', node, scope }, scope, out);
  }
  out.visit(returnType ?? typeAnnotation, scope, 'type');
  // The body's own scope keeps its names out of sight of the parameters' defaults.
  if (body?.type === 'BlockStatement') out.visitAll(body.body, scope.body());
  else out.visit(body, scope);
}

export function decoratorsOfParameter(parameter: Node): readonly Decorator[] {
  const node = parameter as AnyNode & { decorators?: Decorator[] };
  if (node.decorators) return node.decorators;
  if (node.type === 'TSParameterProperty') return decoratorsOfParameter(node.parameter);
  return node.type === 'AssignmentPattern' ? decoratorsOfParameter(node.left) : [];
}

export function visitClass(node: AnyNode & Class, outer: Scope, out: Collector): void {
  const scope = outer.inside(node);
  if (!scope.isAmbient) out.classes.push(node);
  const home = node.type === 'ClassDeclaration' ? outer : scope;
  if (node.id) out.declare(node.id, { kind: 'class', node, scope: home, declare: node.declare });
  out.visitAll(node.decorators, outer);
  out.visit(node.typeParameters, scope, 'type');
  out.visit(node.superClass, scope);
  out.visit(node.superTypeParameters, scope, 'type');
  out.visitAll(node.implements, scope, 'type');
  out.visitAll(node.body.body, scope);
}

export function visitMember(
  node: NodeOf<'MethodDefinition' | 'PropertyDefinition' | 'Property'>,
  outer: Scope,
  out: Collector,
): void {
  const { decorators, typeParameters, typeAnnotation } = node as Signature & {
    decorators?: Node[];
  };
  const scope = typeParameters ? outer.block() : outer;
  out.visitAll(decorators, outer);
  if (node.computed) out.visit(node.key, outer);
  out.visit(typeParameters, scope, 'type');
  out.visit(typeAnnotation, scope, 'type');
  out.visit(node.value, scope);
}

export function visitEnum(node: NodeOf<'TSEnumDeclaration'>, outer: Scope, out: Collector): void {
  out.declare(node.id, { kind: 'enum', node, scope: outer, declare: node.declare });
  const scope = outer.inside(node);
  for (const member of node.members) {
    if (member.id.type === 'Identifier') {
      out.declare(member.id, { kind: 'enum-member', node: member, scope });
    }
    out.visit(member.initializer, scope);
  }
}

export function visitNamespace(
  node: NodeOf<'TSModuleDeclaration'>,
  scope: Scope,
  out: Collector,
): void {
  if (node.id.type === 'Identifier' && !node.global) {
    out.declare(node.id, { kind: 'namespace', node, scope, declare: node.declare });
  }
  out.visit(node.body, scope.inside(node));
}

export function visitImportEquals(
  node: NodeOf<'TSImportEqualsDeclaration'>,
  scope: Scope,
  out: Collector,
): void {
  const isImport = node.moduleReference.type === 'TSExternalModuleReference';
  out.declare(node.id, { kind: isImport ? 'import' : 'alias', node, scope });
  if (!isImport) out.visit(node.moduleReference, scope, 'export');
}
