// What can be learnt of a JavaScript config file without running it.

/** `undefined` stands for whatever cannot be worked out from the syntax. */
export type ConfigValue =
  | string
  | number
  | boolean
  | null
  | undefined
  | RegExp
  | readonly ConfigValue[]
  | { readonly [key: string]: ConfigValue };

export interface ConfigReading {
  /**
   * Each value that the file stores under these nested keys, at any depth and in source order:
   * `valuesAt('resolve', 'alias')` finds `{ resolve: { alias } }` and `config.resolve.alias = …`.
   */
  valuesAt(...keys: readonly string[]): ConfigValue[];
  /** The value of an export. `default` also stands for `module.exports`. */
  exported(name: string): ConfigValue;
  /** The specifiers that it imports or requires. */
  readonly imports: readonly string[];
}

/** `readImport` reads another config, by a specifier of this one. */
export type ConfigReader = (
  path: string,
  text: string,
  readImport?: (specifier: string) => ConfigReading | undefined,
) => ConfigReading;
