// Decides which calls are jobs.
import type { AnyNode } from 'acorn';
import type { JobOptions } from '../../base/job-options';
import { stringOf } from '../extract/syntax-values';
import type { JobDetail } from './details';
import { bare, isMember, nameOfMember } from './expressions';

const DEFAULT_SUBSTRINGS = ['enqueueJob', 'enqueue', 'addJob'];

type Match = JobDetail['matchedBy'];

/** False where no call in the text can be a job, so that it need not be parsed. */
export function mayHoldJobs(text: string, options: JobOptions): boolean {
  const { calleeSubstrings = DEFAULT_SUBSTRINGS, calleeRegexes, argumentKeywords } = options;
  if (calleeRegexes && calleeRegexes.length > 0) return true;
  // Word by word, since the source may break a callee over lines.
  const isSpelled = (pattern: string): boolean =>
    pattern.split(/\W+/).every((word) => text.includes(word));
  return calleeSubstrings.some(isSpelled) || (argumentKeywords?.some(isSpelled) ?? false);
}

export function jobMatcher(
  options: JobOptions,
): (callee: string, args: readonly AnyNode[]) => Match | undefined {
  const { calleeSubstrings = DEFAULT_SUBSTRINGS, argumentKeywords = [] } = options;
  const regexes = (options.calleeRegexes ?? []).map((pattern) => new RegExp(pattern));

  return (callee, args) => {
    const substring = calleeSubstrings.find((part) =>
      matchesLastCall(callee, (text) => text.includes(part)),
    );
    if (substring !== undefined) return { option: 'calleeSubstrings', pattern: substring };

    // `search`, because `test` keeps state under the `g` flag.
    const regex = regexes.find((one) => matchesLastCall(callee, (text) => text.search(one) >= 0));
    if (regex) return { option: 'calleeRegexes', pattern: regex.source };

    const words = argumentKeywords.length > 0 ? wordsIn(args) : [];
    const keyword = argumentKeywords.find((part) => words.some((word) => word.includes(part)));
    return keyword === undefined ? undefined : { option: 'argumentKeywords', pattern: keyword };
  };
}

/** `enqueue(a).then` holds the word, but it is the earlier call that is the job. */
function matchesLastCall(callee: string, matches: (text: string) => boolean): boolean {
  if (!matches(callee)) return false;
  const cut = callee.lastIndexOf(')') + 1;
  return cut === 0 || matches(callee.slice(cut)) || !matches(callee.slice(0, cut));
}

/** Strings, names and keys. What lies inside a callback or another call is not this call's. */
function wordsIn(args: readonly AnyNode[]): string[] {
  const words: string[] = [];
  const nodes = [...args];
  for (const node of nodes) {
    const part = bare(node);
    const word = wordOf(part);
    if (word !== undefined) words.push(word);
    for (const inner of partsOf(part)) nodes.push(inner);
  }
  return words;
}

function wordOf(node: AnyNode): string | undefined {
  if (node.type === 'Identifier') return node.name;
  if (node.type === 'TemplateElement') return node.value.raw;
  return isMember(node) ? nameOfMember(node) : stringOf(node);
}

function partsOf(node: AnyNode): readonly AnyNode[] {
  switch (node.type) {
    case 'MemberExpression':
      return [node.object];
    case 'TemplateLiteral':
      return [...node.quasis, ...node.expressions];
    case 'ArrayExpression':
      return node.elements.filter((element) => element !== null);
    case 'ObjectExpression':
      return node.properties;
    case 'Property':
      return [node.key, node.value];
    case 'SpreadElement':
      return [node.argument];
    default:
      return [];
  }
}
