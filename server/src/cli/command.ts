import { parseArgs } from 'node:util';
import { messageOf } from '../base/wording';

/** A wrong call or bad settings. The message is one line, and the exit status is 2. */
export class UsageError extends Error {}

export interface Command {
  readonly help: string;
  /** Resolves to the exit status. */
  run(args: string[]): Promise<number>;
}

type Flags = Record<string, { readonly type: 'string' | 'boolean'; readonly multiple?: boolean }>;
type Parsed<F extends Flags> = ReturnType<typeof parseArgs<{ options: F; allowPositionals: true }>>;

export function parseFlags<const F extends Flags>(
  args: string[],
  options: F,
  mostPositionals: number,
): Parsed<F> {
  let parsed: Parsed<F>;
  try {
    parsed = parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    // Node goes on to explain `--`, which seldom is the trouble.
    const [cause] = messageOf(error).split(/\.\s/);
    throw new UsageError(`${cause?.replace(/\.$/, '')}. See --help.`);
  }
  const extra = parsed.positionals[mostPositionals];
  if (extra !== undefined) throw new UsageError(`Unexpected argument '${extra}'. See --help.`);
  return parsed;
}

/** The value of a flag that takes one of a few words. The first word is the default. */
export function choice<const T extends string>(
  flag: string,
  value: string | undefined,
  words: readonly [T, ...T[]],
): T {
  const chosen = value === undefined ? words[0] : words.find((word) => word === value);
  if (chosen !== undefined) return chosen;
  throw new UsageError(`--${flag} cannot be '${value}'. Choose from: ${words.join(', ')}.`);
}

export function positiveInteger(flag: string, value: string | undefined): number | undefined {
  if (value === undefined) return undefined;
  if (/^[1-9]\d*$/.test(value)) return Number(value);
  throw new UsageError(`--${flag} takes a whole number from 1, not '${value}'.`);
}
