import { distance } from 'fastest-levenshtein';

/** The candidate that `word` is most likely a slip for, or undefined where none is close. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  const lowered = word.toLowerCase();
  let best: string | undefined;
  let bestDistance = Math.min(3, Math.floor(word.length / 3)) + 1;
  for (const candidate of candidates) {
    if (candidate === word || Math.abs(candidate.length - word.length) > bestDistance) continue;
    const slips = slipsBetween(lowered, candidate.toLowerCase());
    if (
      slips < bestDistance ||
      (slips === bestDistance && best !== undefined && candidate < best)
    ) {
      best = candidate;
      bestDistance = slips;
    }
  }
  return best;
}

/** Two swapped letters are one slip of the fingers, although they take two edits. */
function slipsBetween(a: string, b: string): number {
  const edits = distance(a, b);
  const hasSameLetters = edits === 2 && [...a].sort().join('') === [...b].sort().join('');
  return hasSameLetters ? 1 : edits;
}
