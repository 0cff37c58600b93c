// What the graph knows of a file. Facts are plain JSON data that depend on the text and its
// language alone, and the skim and the full parse give the same ones.
import type { Span } from '../base/positions';

export const IMPORT_KINDS = [
  'import',
  'side-effect',
  're-export',
  'dynamic',
  'require',
  'type-query',
  'jsdoc',
  'reference',
  'url',
  'mention',
  'glob',
] as const;
export type ImportKind = (typeof IMPORT_KINDS)[number];

/** A name that a reference takes. The span covers the imported name, or the local one if none. */
export interface Binding extends Span {
  /** The name in the target: `default`, `*` for the whole module, or an export's name. */
  readonly imported: string;
  /** The name here. In a re-export, the name that it is exported under. */
  readonly local: string;
  /** Where the local name starts. Equal to `start` unless the binding is renamed. */
  readonly localStart: number;
  /** The binding or its whole statement says `type`. */
  readonly typeOnly: boolean;
}

/** A reference to another module. The span covers the specifier with its quotes. */
export interface ImportFact extends Span {
  readonly specifier: string;
  readonly kind: ImportKind;
  /** What the statement itself says; always true of `type-query`, `jsdoc` and `reference`. */
  readonly typeOnly: boolean;
  /** The import or export statement; for the other kinds, the call, type or comment tag. */
  readonly statementStart: number;
  readonly statementEnd: number;
  /** Also what `const { a } = require()` and `const a = await import()` bind at the top level. */
  readonly bindings: readonly Binding[];
  /**
   * Exports read beyond the named bindings: members of a namespace, or of the result of `require`,
   * `import()` or a type query. `all` where the module object is handed on whole. It may say too
   * much, never too little. `export *` and `export * as` have none: they pass names on.
   */
  readonly members?: readonly string[] | 'all';
  /** `export * from`, or `module.exports = require()`: the target's names become this file's. */
  readonly star?: true;
  /** A `require` that does not run while the file loads, or `import defer` or `import source`. */
  readonly lazy?: true;
  /** A `require` or `import()` whose failure is caught, or a mock that needs no file. */
  readonly optional?: true;
  /** `import x = require()`, which the compiler erases like an import. */
  readonly importEquals?: true;
  /** The value of the `type` attribute, such as `json` or `text`. */
  readonly attributeType?: string;
  /** From `resolution-mode`; for a `mention`, `require` where it is `require.resolve`. */
  readonly mode?: 'import' | 'require';
  /** Which attribute a triple-slash reference has. */
  readonly directive?: 'path' | 'types';
  /** A `glob`'s patterns, with `!` before those that exclude. `specifier` is the first as written. */
  readonly patterns?: readonly string[];
  /** A `glob` that stands for a computed specifier, whose variable parts may hold a `/`. */
  readonly computed?: true;
  /** How many of a `glob`'s files load with this one: `all` if it is eager, `some` by `require`. */
  readonly loads?: 'all' | 'some';
}

export type DeclarationKind =
  | 'const'
  | 'let'
  | 'var'
  | 'function'
  | 'class'
  | 'enum'
  | 'const-enum'
  | 'namespace'
  | 'interface'
  | 'type'
  /** `export default 1 + 1`, `export = x`, or a value assigned to `exports`. */
  | 'expression';

/** An exported name. The span covers that name, or `default`, where the export spells it. */
export interface ExportFact extends Span {
  /** `default` also stands for `export =` and `module.exports =`. */
  readonly name: string;
  /** `re-export` where the name is passed on from another module, directly or by way of an import. */
  readonly kind: DeclarationKind | 're-export';
  /** An interface or type, or an export that says `type`. */
  readonly typeOnly: boolean;
  /** The name that it has inside the file, if any. */
  readonly local?: string;
  /** For a `re-export`: the index in `imports`, and the name there (`*` for the whole module). */
  readonly from?: { readonly index: number; readonly name: string };
  /** The declared name: where the compiler's go-to-definition lands. Else the same as the span. */
  readonly declarationStart: number;
  readonly declarationEnd: number;
  /** Where the statement that exports it starts. */
  readonly statementStart: number;
}

export interface SyntaxIssue extends Span {
  /**
   * `syntax`: a part did not parse and the rest was kept, so the exports may be incomplete.
   * `unreadable`: nothing could be kept, or a part is too large or too deeply nested to parse.
   */
  readonly kind: 'dynamic-specifier' | 'syntax' | 'unreadable';
  readonly message: string;
  /** What a computed specifier loads, should its first folder be an alias and not a package. */
  readonly glob?: ImportFact;
}

/** An `importscope-ignore` comment. */
export interface Suppression {
  /** The line that it silences, from 1: its own after code, else the next line that has code. */
  readonly line: number;
  /** Empty for every rule. */
  readonly rules: readonly string[];
}

export interface ModuleFacts {
  /** `commonjs` also covers `export =`. A `script` has no import or export of any kind. */
  readonly format: 'esm' | 'commonjs' | 'script';
  /** In source order. */
  readonly imports: readonly ImportFact[];
  /** In source order. Overloads and merged declarations give a name more than once. */
  readonly exports: readonly ExportFact[];
  /**
   * False where the file may have names that `exports` and its star imports do not show: CommonJS,
   * a script, broken syntax, or a declaration file that exports what it declares without saying so.
   */
  readonly exportsAreComplete: boolean;
  /** The names and patterns of `declare module '…'` blocks. */
  readonly declaredModules: readonly string[];
  /** It has `declare global`, so it matters although nothing imports it. */
  readonly declaresGlobals: boolean;
  readonly hasShebang: boolean;
  readonly issues: readonly SyntaxIssue[];
  readonly suppressions: readonly Suppression[];
  readonly lineStarts: readonly number[];
}
