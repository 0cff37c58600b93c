export interface ImportUses {
  /** The local names of imports that an expression or an export uses. */
  readonly values: readonly string[];
  /** Those that `emitDecoratorMetadata` would turn from a type into a value. */
  readonly metadata: readonly string[];
  /** Likewise, but only without `strictNullChecks`, as in `A | null`. */
  readonly nullableMetadata: readonly string[];
  /** A component whose scripts are plain JavaScript, which no compiler prunes. */
  readonly isUntyped?: true;
  /** Present where the file has JSX, which uses the factory without naming it. */
  readonly jsx?: JsxUse;
}

export interface JsxUse {
  readonly hasFragment: boolean;
  /** What the file's `@jsx`, `@jsxFrag` and `@jsxRuntime` comments say. */
  readonly factory?: string;
  readonly fragmentFactory?: string;
  readonly runtime?: string;
}
