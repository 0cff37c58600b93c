/** `compilerOptions` after `extends`. Paths are absolute; other options are as written, unchecked. */
export interface CompilerOptions {
  readonly [option: string]: unknown;
  readonly baseUrl?: string;
  readonly paths?: Readonly<Record<string, readonly string[]>>;
  readonly rootDir?: string;
  readonly rootDirs?: readonly string[];
  readonly outDir?: string;
  readonly declarationDir?: string;
  readonly typeRoots?: readonly string[];
}

/** A `tsconfig.json`, a `jsconfig.json`, or a config that one of them refers to. */
export interface Project {
  readonly configPath: string;
  readonly options: CompilerOptions;
  /** The config and all that it extends. */
  readonly configFiles: readonly string[];
  /** A base could not be read, so options may be missing. */
  readonly isIncomplete: boolean;
}
