import type { EditorSettings } from '../protocol/server';

/** Takes the well-formed values of `section`, and names each of the others through `complain`. */
export function readEditorSettings(
  section: unknown,
  complain: (message: string) => void,
): Partial<EditorSettings> {
  if (typeof section !== 'object' || section === null) return {};
  const values = section as Record<string, unknown>;

  function read<T>(
    key: string,
    isValid: (value: unknown) => value is T,
    kind: string,
  ): T | undefined {
    const value = values[key];
    if (value === undefined || value === null) return undefined;
    if (isValid(value)) return value;
    complain(`The setting importscope.${key} must be ${kind}, not ${JSON.stringify(value)}.`);
    return undefined;
  }

  return {
    concurrency: read('concurrency', isCount, 'a whole number from 1'),
    codeLens: read('codeLens', isBoolean, 'true or false'),
    cache: read('cache', isBoolean, 'true or false'),
  };
}

function isCount(value: unknown): value is number {
  return typeof value === 'number' && Number.isInteger(value) && value >= 1;
}

function isBoolean(value: unknown): value is boolean {
  return typeof value === 'boolean';
}
