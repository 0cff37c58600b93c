import { regexMayRunAway } from '../base/runaway';
import { messageOf } from '../base/wording';

/** Why a regular expression cannot be used, as the end of a sentence. Undefined for a good one. */
export function regexFault(source: string): string | undefined {
  try {
    new RegExp(source);
  } catch (error) {
    return `is not a regular expression (${messageOf(error).split(': ').at(-1)})`;
  }
  return regexMayRunAway(source)
    ? 'could take very long to match. Use fewer repeats, and none around a repeat or a choice'
    : undefined;
}
