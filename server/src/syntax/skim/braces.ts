import type { Script } from '../scripts';
import { Scanner } from './scanner';
import { segmentsOf } from './segments';

/** A function from a `{` to its `}`. Undefined where the scanner cannot find its way. */
export function braceFinderOf(
  text: string,
  script: Script,
): ((open: number) => number | undefined) | undefined {
  const scanner = new Scanner(text, script, [], []);
  try {
    segmentsOf(scanner, script.language === 'jsx');
  } catch {
    return undefined;
  }
  return (open) => scanner.closerOfBrace(open);
}
