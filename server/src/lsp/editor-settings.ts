import type { EditorSettings } from '../protocol/server';
import { DEFAULT_CONCURRENCY } from '../workspace/read-queue';

export const DEFAULT_EDITOR_SETTINGS: EditorSettings = {
  concurrency: DEFAULT_CONCURRENCY,
  codeLens: false,
  cache: true,
};

/** Lays the well-formed values of `section` over `current`, and complains of each of the others. */
export function readEditorSettings(
  section: unknown,
  current: EditorSettings,
  complain: (message: string) => void,
): EditorSettings {
  if (typeof section !== 'object' || section === null) return current;
  const values = section as Record<string, unknown>;

  function read<K extends keyof EditorSettings>(
    key: K,
    isValid: (value: unknown) => value is EditorSettings[K],
    kind: string,
  ): EditorSettings[K] {
    const value = values[key] ?? current[key];
    if (isValid(value)) return value;
    complain(`The setting importscope.${key} must be ${kind}, not ${JSON.stringify(value)}.`);
    return current[key];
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
