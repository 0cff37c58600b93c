import type { CallDetail } from './details';
import { chainTextOf } from './excerpts';
import { calleeOf } from './expressions';
import { placeOf, type SourceTree } from './source-tree';
import { traceToImport } from './trace';
import type { CallNode } from './visits';

const KIND_BY_TYPE = {
  CallExpression: 'call',
  NewExpression: 'new',
  TaggedTemplateExpression: 'tag',
  JSXOpeningElement: 'jsx',
} as const satisfies Record<CallNode['type'], CallDetail['kind']>;

export function callsOf(tree: SourceTree): CallDetail[] {
  return tree.visits.calls.flatMap(({ node, enclosing }): CallDetail[] => {
    const callee = calleeOf(node);
    if (!callee || isMarkup(node)) return [];
    const trace = traceToImport(tree, { expression: callee, keys: [] });
    // In `make().run()`, what is imported is `make`, and that call is listed by itself.
    const isImported = trace !== undefined && trace.calledAfter === undefined;
    return [
      {
        callee: chainTextOf(tree.text, callee),
        kind: KIND_BY_TYPE[node.type],
        ...placeOf(tree.facts.lineStarts, node),
        enclosing,
        ...(isImported && { import: trace.use }),
      },
    ];
  });
}

/** `<div>`, `<my-tag>` and `<svg:g>` name no component. */
function isMarkup(node: CallNode): boolean {
  if (node.type !== 'JSXOpeningElement' || node.name.type === 'JSXMemberExpression') return false;
  return node.name.type === 'JSXNamespacedName' || /^[a-z]|-/.test(node.name.name);
}
