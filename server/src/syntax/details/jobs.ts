import type { AnyNode } from 'acorn';
import type { JobOptions } from '../../base/job-options';
import { stringOf } from '../extract/syntax-values';
import type { JobDetail } from './details';
import { chainTextOf } from './excerpts';
import { bare, isMember, nameOfMember, partOf } from './expressions';
import { jobMatcher, mayHoldJobs } from './job-matcher';
import { placeOf, type SourceTree } from './source-tree';
import { constantOf } from './trace';

export function jobsIn(tree: SourceTree, options: JobOptions): JobDetail[] {
  if (!mayHoldJobs(tree.text, options)) return [];
  const { workerTargetArgIndex = 0, jobPayloadArgIndex = 1, jobTypeProperty = 'type' } = options;
  const match = jobMatcher(options);

  return tree.visits.calls.flatMap(({ node, enclosing }): JobDetail[] => {
    if (node.type !== 'CallExpression') return [];
    const callee = chainTextOf(tree.text, node.callee);
    const matchedBy = match(callee, node.arguments);
    if (!matchedBy || (!options.calleeSubstrings && writesToStream(callee))) return [];

    const payload = node.arguments[jobPayloadArgIndex];
    const type = payload && partOf(constantOf(tree, payload), jobTypeProperty);
    return [
      {
        worker: labelOf(tree, node.arguments[workerTargetArgIndex]),
        jobType: labelOf(tree, type),
        callee,
        ...placeOf(tree.facts.lineStarts, node),
        enclosing,
        matchedBy,
      },
    ];
  });
}

/** The web streams API shares the word, and its users nearly all give the object this name. */
function writesToStream(callee: string): boolean {
  return /(?:^|\.)[#_]?(?:controller|\w*[sS]treamController)\??\.enqueue$/.test(callee);
}

/** A string, also one held in a constant, or else the last name in the expression. */
function labelOf(tree: SourceTree, expression: AnyNode | undefined): string | null {
  if (!expression) return null;
  const held = constantOf(tree, expression);
  const label = stringOf(held) ?? (isMember(held) ? nameOfMember(held) : undefined);
  return label ?? fixedNameOf(tree, held) ?? fixedNameOf(tree, bare(expression)) ?? null;
}

/** A parameter or a function's variable holds something else each time, so it names no worker. */
function fixedNameOf({ scopes }: SourceTree, node: AnyNode): string | undefined {
  if (node.type !== 'Identifier' || node.name === 'undefined') return undefined;
  return scopes.declarationOf(node)?.isTopLevel === false ? undefined : node.name;
}
