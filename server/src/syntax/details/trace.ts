// Follows an expression back through properties, calls and local variables to an import.
import type { AnyNode, Identifier } from 'acorn';
import { withoutTypes } from '../parse/nodes';
import type { Assigned, Key } from './assignments';
import type { ImportUse } from './details';
import { bare, calleeOf, isMember, nameOfMember } from './expressions';
import type { SourceTree } from './source-tree';

/** Ends the search where variables refer to one another, and keeps long chains cheap. */
const MOST_STEPS = 200;

interface Trace {
  readonly use: ImportUse;
  /** The local variables on the way, nearest first. */
  readonly variables: readonly Identifier[];
  /** It ends at a `require()` or `import()`, and not at a name that an import declares. */
  readonly endsAtCall: boolean;
  /** Set where the import is called on the way: how many of the variables come before that call. */
  readonly calledAfter: number | undefined;
}

export function traceToImport(tree: SourceTree, start: Assigned): Trace | undefined {
  const variables: Identifier[] = [];
  let { expression, keys } = start;
  let calledAfter: number | undefined;

  for (let step = 0; step < MOST_STEPS; step++) {
    const node = bare(expression);
    const imported = importAt(tree, expression);
    if (imported) {
      const { specifier, kind } = imported;
      const path = [...imported.path, ...knownPartOf(keys)];
      const endsAtCall = /^(?:Call|Import)Expression$/.test(node.type);
      return { use: { specifier, kind, path }, variables, endsAtCall, calledAfter };
    }

    const callee = calleeOf(node);
    if (callee) {
      calledAfter = variables.length;
      keys = [];
      expression = callee;
    } else if (isMember(node)) {
      keys = [nameOfMember(node), ...keys];
      expression = node.object;
    } else if (node.type === 'TSQualifiedName') {
      keys = [node.right.name, ...keys];
      expression = node.left;
    } else {
      const variable = tree.scopes.declarationOf(node)?.identifier;
      const value = variable && tree.firstValues.get(variable);
      if (!value?.isOnly || !variable) return undefined;
      variables.push(variable);
      keys = [...value.keys, ...keys];
      expression = value.expression;
    }
  }
  return undefined;
}

function importAt(tree: SourceTree, expression: AnyNode): ImportUse | undefined {
  const node = bare(expression);
  const isAwaited = withoutTypes(expression).type === 'AwaitExpression';
  if (node.type === 'CallExpression' || (node.type === 'ImportExpression' && isAwaited)) {
    const call = tree.importCalls.get(node.start);
    return call?.end === node.end ? call : undefined;
  }
  const declared = tree.scopes.declarationOf(node)?.identifier;
  return declared && tree.importedNames.get(declared.start);
}

/** The keys up to the first that only running the code would tell. */
function knownPartOf(keys: readonly Key[]): string[] {
  const known: string[] = [];
  for (const key of keys) {
    if (key === undefined) break;
    known.push(key);
  }
  return known;
}

/** The name that a chain such as `a.b().c` starts with. */
export function rootOf(expression: AnyNode): AnyNode {
  let node = bare(expression);
  for (let inner = stepInto(node); inner; inner = stepInto(node)) node = bare(inner);
  return node;
}

function stepInto(node: AnyNode): AnyNode | undefined {
  return isMember(node) ? node.object : calleeOf(node);
}

/** What an expression holds, seen through the local variables that are assigned only once. */
export function constantOf(tree: SourceTree, expression: AnyNode): AnyNode {
  let node = bare(expression);
  for (let step = 0; step < MOST_STEPS; step++) {
    const variable = tree.scopes.declarationOf(node)?.identifier;
    const value = variable && tree.firstValues.get(variable);
    if (!value?.isOnly || value.keys.length > 0) break;
    node = bare(value.expression);
  }
  return node;
}
