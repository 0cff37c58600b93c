// Every nested reference and every CommonJS export spells one of a few words. Code with none of
// these cues needs no parsing.
import { firstIndexFrom, isCode } from '../extract/reading';
import { TEST_RUNNER_METHODS } from '../extract/references';
import { isNamePart } from '../extract/trivia';
import { lastCodeBefore } from './lookbehind';
import type { Scanner } from './scanner';

// The engine skips ahead only in a pattern that starts with a few long words. So there is no `\b`
// in front, a needless cue costs little, and the rarer words are looked for only after a quick test.
const MODULE_WORDS = /require\b|exports\b|import\s*(?:[(/]|\.(?!meta\.(?!url|glob|resolve)\w))/g;
const MOCK_CALLS = new RegExp(String.raw`(?:${TEST_RUNNER_METHODS})\s*[^\s\w.]`, 'g');
const MOCK_STEMS = ['Mock', 'mock', 'Actual'];
const CREATE_REQUIRE = /createRequire/g;

/** The offsets of the cues, in order. `names` are further words that count. */
export function cuesOf(scanner: Scanner, names: readonly string[] = []): number[] {
  const { text } = scanner;
  const patterns = [MODULE_WORDS];
  if (MOCK_STEMS.some((stem) => text.includes(stem))) patterns.push(MOCK_CALLS);
  if (text.includes('Require')) patterns.push(CREATE_REQUIRE);
  if (names.length > 0) patterns.push(new RegExp(names.join('|').replaceAll('$', '\\$'), 'g'));

  const cues: number[] = [];
  for (const pattern of patterns) {
    pattern.lastIndex = scanner.start;
    for (let cue = pattern.exec(text); cue; cue = pattern.exec(text)) {
      const isForeign = pattern === MODULE_WORDS && isMemberOfAnother(text, cue.index);
      if (!isForeign && isSpelledInCode(scanner, cue.index)) cues.push(cue.index);
    }
  }
  return patterns.length > 1 ? cues.sort((a, b) => a - b) : cues;
}

/** `a.exports`, but not `module.exports`. */
function isMemberOfAnother(text: string, at: number): boolean {
  return (
    text[at - 1] === '.' && isNamePart(text.charCodeAt(at - 2)) && !text.endsWith('module', at - 1)
  );
}

/** Also as a key in brackets: `module['exports']`. */
function isSpelledInCode(scanner: Scanner, at: number): boolean {
  if (isCode(scanner, at)) return true;
  return (
    /['"`]/.test(scanner.text.charAt(at - 1)) &&
    scanner.text[lastCodeBefore(scanner, at - 1)] === '['
  );
}

export function hasCueIn(cues: readonly number[], start: number, end: number): boolean {
  return cues.length > 0 && (cues[firstIndexFrom(cues, start)] ?? Infinity) < end;
}
