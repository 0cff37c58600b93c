// A class's decorators, and the types that `emitDecoratorMetadata` turns into values for them.
import type { AnyNode, Class, FunctionExpression, Node } from 'acorn';
import type { Decorator, EntityName } from '../parse/nodes';
import { childrenOf } from '../parse/walk';
import { decoratorsOfParameter } from '../scope/declarations';

interface MetadataType {
  readonly name: EntityName;
  /** As in `A | null`, which gives `A` only without `strictNullChecks`. */
  readonly isNullable: boolean;
  /** The type of a constructor's parameter that has no decorator to say what it wants. */
  readonly isInjected: boolean;
}

export function constructorOf(node: Class): FunctionExpression | undefined {
  for (const member of node.body.body) {
    const isConstructor = member.type === 'MethodDefinition' && member.kind === 'constructor';
    if (isConstructor && member.value.type === 'FunctionExpression') return member.value;
  }
  return undefined;
}

/** Those of members and parameters first, as the compiler runs them. */
export function decoratorsIn(node: Class): Decorator[] {
  return [...node.body.body.flatMap(decoratorsOfMember), ...(node.decorators ?? [])];
}

function decoratorsOfMember(member: Class['body']['body'][number]): Decorator[] {
  if (member.type === 'StaticBlock') return [];
  const parameters = member.type === 'MethodDefinition' ? member.value.params : [];
  return [...(member.decorators ?? []), ...parameters.flatMap(decoratorsOfParameter)];
}

export function metadataTypesOf(node: Class): MetadataType[] {
  const constructor = node.decorators?.length ? constructorOf(node) : undefined;
  return node.body.body.flatMap((member) => {
    if (member.type === 'StaticBlock') return [];
    const isConstructor = constructor !== undefined && member.value === constructor;
    if (!isConstructor && decoratorsOfMember(member).length === 0) return [];
    if (member.type === 'PropertyDefinition') return metadataOf(member.typeAnnotation, false);
    // An index signature is a member too.
    if (member.type !== 'MethodDefinition') return [];

    const { params, returnType } = member.value;
    const types = params.flatMap((parameter) => {
      const isInjected =
        member.kind === 'constructor' && decoratorsOfParameter(parameter).length === 0;
      return metadataOf(annotationOf(parameter), isInjected);
    });
    return [...types, ...metadataOf(returnType, false)];
  });
}

function annotationOf(parameter: AnyNode): Node | undefined {
  if (parameter.type === 'TSParameterProperty') return annotationOf(parameter.parameter);
  if (parameter.type === 'AssignmentPattern') return annotationOf(parameter.left);
  const { typeAnnotation } = parameter as { typeAnnotation?: Node };
  if (parameter.type !== 'RestElement' || !typeAnnotation) return typeAnnotation;
  const [list] = childrenOf(typeAnnotation);
  return list?.type === 'TSArrayType' ? childrenOf(list)[0] : undefined;
}

function metadataOf(annotation: Node | undefined, isInjected: boolean): MetadataType[] {
  if (!annotation) return [];
  const all = alternativesOf(annotation as AnyNode);
  const [only, ...others] = all.filter(
    ({ type }) => type !== 'TSNullKeyword' && type !== 'TSUndefinedKeyword',
  );
  if (only?.type !== 'TSTypeReference' || others.length > 0) return [];
  return [{ name: only.typeName, isNullable: all.length > 1, isInjected }];
}

function alternativesOf(node: AnyNode): AnyNode[] {
  const isWrapper = /^TS(?:TypeAnnotation|ParenthesizedType|UnionType)$/.test(node.type);
  if (isWrapper) return childrenOf(node).flatMap(alternativesOf);
  return node.type === 'TSNeverKeyword' ? [] : [node];
}
