// Tells the patterns whose matching could backtrack for a very long time.
const MAX_STARS_IN_NAME = 4;
const MAX_GLOB_CHOICES = 10;
const MAX_CHOICES = 12;

/** Escapes, classes and group openers, then the signs that give a pattern its structure. */
const TOKEN = /\\.|\[(?:\\.|[^\]\\])*\]|\((?:\?<?[:=!]?)?|(?:[*+?]|\{\d+,?\d*\})\??|[)|]/gs;

/** A match backtracks over every wildcard and choice, so their number bounds its time. */
export function globMayRunAway(glob: string): boolean {
  const starsInNames = glob.split(/[/,]/).map((name) => name.match(/\*+/g)?.length ?? 0);
  const choices = glob.match(/\*+|\{/g)?.length ?? 0;
  return starsInNames.some((stars) => stars > MAX_STARS_IN_NAME) || choices > MAX_GLOB_CHOICES;
}

/** Errs on the safe side: any repeated group that can match in more than one way counts. */
export function regexMayRunAway(source: string, maxRepeats = 3): boolean {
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
  return repeats > maxRepeats || choices > MAX_CHOICES;
}
