import type { FunctionDetail } from './details';
import { type FunctionNode, nameOfFunction } from './function-names';
import { placeOf, type SourceTree } from './source-tree';

const KIND_BY_TYPE = {
  FunctionDeclaration: 'declaration',
  FunctionExpression: 'expression',
  ArrowFunctionExpression: 'arrow',
} as const satisfies Record<FunctionNode['type'], FunctionDetail['kind']>;

export function functionsOf({ visits, facts }: SourceTree): FunctionDetail[] {
  return visits.functions.flatMap(({ node, parent, enclosing }): FunctionDetail[] => {
    const naming = nameOfFunction(node, parent);
    if (!naming) return [];
    const { name, owner, methodStart } = naming;
    return [
      {
        name,
        kind: methodStart === undefined ? KIND_BY_TYPE[node.type] : 'method',
        ...placeOf(facts.lineStarts, { start: methodStart ?? node.start, end: node.end }),
        ...(owner !== undefined && { owner }),
        enclosing,
        async: node.async,
      },
    ];
  });
}
