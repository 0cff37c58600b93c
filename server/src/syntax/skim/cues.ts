// Every nested reference and every CommonJS export spells one of a few words. Code with none of
// these cues needs no parsing.
import { firstIndexFrom, isCode } from '../extract/reading';
import { TEST_RUNNER_METHODS } from '../extract/references';
import { isNamePart } from '../extract/trivia';
import type { Scanner } from './scanner';

// The engine skips ahead only while a pattern starts with a few long words, so `\b` is left out
// and the rare words are apart.
const MODULE_WORDS = /require\b|exports\b|import\s*(?:[(/]|\.(?!meta\.(?!url|glob|resolve)\w))/g;
const RARE_WORDS = new RegExp(
  String.raw`(?:${TEST_RUNNER_METHODS})\s*[(</!]|\b\w*createRequire`,
  'g',
);
const RARE_STEMS = ['Mock', 'mock', 'Actual', 'Require'];

/** The offsets of the cues, in order. `names` are further words that count. */
export function cuesOf(scanner: Scanner, names: readonly string[] = []): number[] {
  const { text } = scanner;
  const patterns = [MODULE_WORDS];
  if (RARE_STEMS.some((stem) => text.includes(stem))) patterns.push(RARE_WORDS);
  if (names.length > 0) patterns.push(new RegExp(names.join('|').replaceAll('$', '\\$'), 'g'));

  const cues: number[] = [];
  for (const pattern of patterns) {
    pattern.lastIndex = scanner.start;
    for (let cue = pattern.exec(text); cue; cue = pattern.exec(text)) {
      const { index } = cue;
      if (!isNamePart(text.charCodeAt(index - 1)) && isCode(scanner, index)) cues.push(index);
    }
  }
  return patterns.length > 1 ? cues.sort((a, b) => a - b) : cues;
}

export function hasCueIn(cues: readonly number[], start: number, end: number): boolean {
  return cues.length > 0 && (cues[firstIndexFrom(cues, start)] ?? Infinity) < end;
}
