// What code surely does with the module's top-level names, in the order that it does it.

/** A name and the members read from it: `a.b.c` has the path `['a', 'b', 'c']`. */
export interface NamePath {
  readonly path: readonly string[];
  readonly start: number;
  /** Where each part of the path ends. */
  readonly ends: readonly number[];
}

export type StepKind =
  | 'read'
  /** A read that expects the value may be missing: `typeof a`, `a?.b`, `a ?? b`, `if (a)`. */
  | 'probe'
  /** A read that fails on `undefined`: `extends a`, `const { b } = a`, `[...a]`. */
  | 'demand'
  /** A call, `new`, tag or decorator. The callee was read in an earlier step. */
  | 'call'
  /** An enum member's value, which the compiler works out itself if it can. */
  | 'constant'
  /** A type that `emitDecoratorMetadata` reads as a value. */
  | 'metadata'
  /** Such a type where it alone tells an injector what to hand to a constructor. */
  | 'injection';

export interface CallDetails {
  /** Absent where it is not known. */
  readonly argumentCount?: number;
  /** The result is dropped or awaited, so nothing catches the failure of an async function. */
  readonly isUnguarded?: boolean;
  /** As in `this.a()`. The path names the method only if no subclass has put its own there. */
  readonly isOnThis?: true;
  /** As in `super()` and `a.call(b)`, after which nothing is known of the callee's `this`. */
  readonly hasOtherThis?: true;
}

export interface Step extends NamePath, CallDetails {
  readonly kind: StepKind;
  /** The step is in this parameter's default, so it runs only in calls with too few arguments. */
  readonly parameter?: number;
}

/** What a call of a function, or `new` of a class, does before it returns or waits. */
export interface Routine {
  /** A top-level name, `default`, or a method: `name.member` or `name.prototype.member`. */
  readonly name: string;
  readonly isAsync: boolean;
  readonly steps: readonly Step[];
}

/** A top-level name that has no value until its statement has run. Functions are not among them. */
export interface LateName {
  /** `default` for the value of `export default`. */
  readonly name: string;
  /** An early read of a `lexical` name throws. The others are `undefined` until then. */
  readonly kind: 'lexical' | 'enum' | 'var';
  readonly isClass?: true;
  /** It is surely without a value while the top level is before this offset. */
  readonly readyAt: number;
}
