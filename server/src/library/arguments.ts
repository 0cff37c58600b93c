// Checks what callers pass, since many of them have no compiler to do it.
import type { JobOptions } from '../base/job-options';
import { messageOf } from '../base/wording';
import { type Language, LANGUAGES } from '../syntax/language';

const LONGEST_SHOWN = 40;

export function wrongArgument(name: string, expected: string, value: unknown): TypeError {
  return new TypeError(`${name} must be ${expected}, but it is ${describe(value)}.`);
}

function describe(value: unknown): string {
  if (typeof value === 'string') {
    return JSON.stringify(
      value.length > LONGEST_SHOWN ? `${value.slice(0, LONGEST_SHOWN)}…` : value,
    );
  }
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return 'an array';
  if (value instanceof Uint8Array) return 'a buffer';
  if (value instanceof Promise) return 'a promise';
  return isObject(value) ? 'an object' : String(value);
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Gives the value back with its type, or throws a `TypeError` that names it. */
type Check<T> = (name: string, value: unknown) => T;

export function checkThat<T>(expected: string, holds: (value: unknown) => boolean): Check<T> {
  return (name, value) => {
    if (!holds(value)) throw wrongArgument(name, expected, value);
    return value as T;
  };
}

export const aString = checkThat<string>('a string', (value) => typeof value === 'string');
export const aBoolean = checkThat<boolean>('true or false', (value) => typeof value === 'boolean');

export const someText = checkThat<string>(
  'a string that is not empty',
  (value) => typeof value === 'string' && value !== '',
);

export const aPattern = checkThat<string | RegExp>(
  'a string or a RegExp',
  (value) => typeof value === 'string' || value instanceof RegExp,
);

export function aFunction<T>(name: string, value: unknown): T {
  if (typeof value !== 'function') throw wrongArgument(name, 'a function', value);
  return value as T;
}

export function anIntegerFrom(least: number): Check<number> {
  const holds = (value: unknown): boolean => Number.isInteger(value) && Number(value) >= least;
  return checkThat(`a whole number from ${least}`, holds);
}

export function oneOf<T extends string>(words: readonly T[]): Check<T> {
  return checkThat(`one of ${words.join(', ')}`, (value) => words.some((word) => word === value));
}

export const aLanguage: Check<Language> = oneOf(LANGUAGES);

export function listOf<T>(check: Check<T>): Check<T[]> {
  return (name, value) => {
    if (!Array.isArray(value)) throw wrongArgument(name, 'an array', value);
    return Array.from(value, (item, index) => check(`${name}[${index}]`, item));
  };
}

export function oneOrMore<T>(check: Check<T>): Check<T[]> {
  return (name, value) =>
    Array.isArray(value) ? listOf(check)(name, value) : [check(name, value)];
}

/** An object of options, itself optional. One that is undefined counts as absent. */
export function optionsOf<T>(checks: { [Key in keyof T]-?: Check<T[Key]> }): Check<Partial<T>> {
  return (name, options = {}) => {
    if (!isObject(options)) throw wrongArgument(name, 'an object', options);
    const checked = Object.entries<Check<unknown>>(checks)
      .filter(([key]) => options[key] !== undefined)
      .map(([key, check]) => [key, check(`${name}.${key}`, options[key])]);
    return Object.fromEntries(checked) as Partial<T>;
  };
}

function aRegex(name: string, value: unknown): RegExp {
  const pattern = aPattern(name, value);
  try {
    return new RegExp(pattern);
  } catch (error) {
    throw new TypeError(`${name} must be a regular expression. ${messageOf(error)}.`, {
      cause: error,
    });
  }
}

const jobOptions = optionsOf<JobOptions>({
  calleeSubstrings: listOf(someText),
  calleeRegexes: listOf(aRegex),
  argumentKeywords: listOf(someText),
  workerTargetArgIndex: anIntegerFrom(0),
  jobPayloadArgIndex: anIntegerFrom(0),
  jobTypeProperty: someText,
});

/** `true` asks for jobs as they are found by default, and `false` for none. */
export function someJobOptions(name: string, value: unknown): JobOptions {
  if (value === false) return { calleeSubstrings: [], calleeRegexes: [], argumentKeywords: [] };
  return value === true ? {} : jobOptions(name, value);
}
