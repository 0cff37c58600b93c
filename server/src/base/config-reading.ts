// What can be learnt of a JavaScript config file without running it.

/** The key that an object has when some of its keys cannot be worked out. */
export const UNKNOWN_KEYS = '...';

/** Values are unchecked, and `undefined` stands for whatever the syntax does not show. */
export interface ConfigReading {
  /**
   * Each value that the file stores under these nested keys, at any depth and in source order:
   * `valuesAt('resolve', 'alias')` finds `{ resolve: { alias } }` and `config.resolve.alias = …`.
   */
  valuesAt(...keys: readonly string[]): unknown[];
  /** The value of an export. `default` also stands for `module.exports`. */
  exported(name: string): unknown;
  /** The specifiers that it imports or requires. */
  readonly imports: readonly string[];
}

/** `readImport` reads another config, by a specifier of this one. */
export type ConfigReader = (
  path: string,
  text: string,
  readImport?: (specifier: string) => ConfigReading | undefined,
) => ConfigReading;
