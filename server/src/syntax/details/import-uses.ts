// For the editor: which import the name under the cursor comes from.
import type { AnyNode } from 'acorn';
import { type Span, touches } from '../../base/positions';
import type { Language } from '../language';
import { childrenOf } from '../parse/walk';
import type { ImportUse } from './details';
import { isMember } from './expressions';
import { readTree, type SourceTree } from './source-tree';
import { traceToImport } from './trace';

export interface UseAt {
  /** The identifier or member under the cursor. */
  readonly span: Span;
  readonly use: ImportUse;
  /** The local variables on the way, nearest first. Empty for the import itself or a member of it. */
  readonly chain: readonly (Span & { readonly name: string })[];
  /** The name holds what a call of the import gave, or a part of that. */
  readonly isCalled: boolean;
}

type Name = Extract<AnyNode, { type: 'Identifier' | 'JSXIdentifier' }>;

/** Parses once, and gives a function that answers for any offset. */
export function findImportUses(
  text: string,
  language: Language,
): (offset: number) => UseAt | undefined {
  const tree = readTree(text, language);
  return (offset) => useAt(tree, offset);
}

function useAt(tree: SourceTree, offset: number): UseAt | undefined {
  for (const { name, parent } of namesAt(tree.program, offset)) {
    const isProperty =
      (isMember(parent) && parent.property === name && !isComputed(parent)) ||
      (parent.type === 'TSQualifiedName' && parent.right === name);
    const trace = traceToImport(tree, { expression: isProperty ? parent : name, keys: [] });
    if (!trace) continue;
    const isCalled = trace.calledAfter !== undefined;
    // In `make().size`, `size` is a property of some result, and no use of `make`.
    if (isProperty && isCalled) continue;
    // The variable of `const a = require('a')` is the imported name, at whatever depth it stands.
    const bindsImport = trace.endsAtCall && trace.calledAfter !== trace.variables.length;
    const variables = bindsImport ? trace.variables.slice(0, -1) : trace.variables;
    const chain = variables.map((variable) => ({ name: variable.name, ...spanOf(variable) }));
    return { span: spanOf(name), use: trace.use, chain, isCalled };
  }
  return undefined;
}

/** There are two in a shorthand such as `{ a }`: the key and the value. */
function namesAt(program: AnyNode, offset: number): { name: Name; parent: AnyNode }[] {
  const names: { name: Name; parent: AnyNode }[] = [];
  const parents = [program];
  for (const parent of parents) {
    for (const child of childrenOf(parent)) {
      // A decorator can stand before the start of what it decorates.
      if (!touches(child, offset) && offset > child.start) continue;
      const isName = child.type === 'Identifier' || child.type === 'JSXIdentifier';
      if (isName && touches(spanOf(child), offset)) names.push({ name: child, parent });
      else if (touches(child, offset) || mayBeDecorated(child)) parents.push(child);
    }
  }
  return names;
}

function mayBeDecorated(node: AnyNode): boolean {
  return 'decorators' in node || 'declaration' in node || 'parameter' in node || 'left' in node;
}

function isComputed(member: AnyNode): boolean {
  return member.type === 'MemberExpression' && member.computed;
}

/** An identifier's own end lies past its type annotation. */
function spanOf({ name, start }: Name): Span {
  return { start, end: start + name.length };
}
