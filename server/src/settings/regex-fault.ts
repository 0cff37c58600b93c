import { messageOf } from '../base/wording';

const MAX_REPEATS = 3;
const MAX_CHOICES = 12;

/** Escapes, classes and group openers, then the signs that give a pattern its structure. */
const TOKEN = /\\.|\[(?:\\.|[^\]\\])*\]|\((?:\?<?[:=!]?)?|(?:[*+?]|\{\d+,?\d*\})\??|[)|]/gs;

/** Why a regular expression cannot be used, as the end of a sentence. Undefined for a good one. */
export function regexFault(source: string): string | undefined {
  try {
    new RegExp(source);
  } catch (error) {
    return `is not a regular expression (${messageOf(error).split(': ').at(-1)})`;
  }
  return mayRunAway(source)
    ? 'could take very long to match. Use fewer repeats, and none around a repeat or a choice'
    : undefined;
}

/** Errs on the safe side: any repeated group that can match in more than one way counts. */
function mayRunAway(source: string): boolean {
  /** For each open group, whether it holds a repeat or a choice. */
  const branches = [false];
  let branchingGroupEnd = -1;
  let repeats = 0;
  let choices = 0;
  for (const { 0: token, index } of source.matchAll(TOKEN)) {
    if (token.startsWith('(')) {
      branches.push(false);
    } else if (token === ')') {
      if (!branches.pop()) continue;
      branchingGroupEnd = index + 1;
      branches[branches.length - 1] = true;
      choices += 1;
    } else if (/^[*+?{|]/.test(token)) {
      const isRepeat = /^[*+{]/.test(token);
      if (isRepeat && index === branchingGroupEnd) return true;
      if (isRepeat) repeats += 1;
      else if (token !== '|') choices += 1;
      branches[branches.length - 1] = true;
    }
  }
  return repeats > MAX_REPEATS || choices > MAX_CHOICES;
}
