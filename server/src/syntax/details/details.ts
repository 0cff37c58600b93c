// All that a full parse tells of one file. These types are public: the library and `inspect` give
// them as they are, so they hold plain JSON data.
import type { DeclarationKind, ImportKind } from '../facts';

/** Where an item is. Everything is in UTF-16 units, and no byte-order mark is counted. */
export interface Place {
  /** From 1. */
  readonly line: number;
  /** From 1. */
  readonly column: number;
  /** The offset, from 0. */
  readonly start: number;
  /** The offset just past the end. */
  readonly end: number;
}

/** The facts of one file. Each list is in source order. */
export interface FileDetails {
  readonly imports: readonly ImportDetail[];
  readonly exports: readonly ExportDetail[];
  readonly variables: readonly VariableDetail[];
  readonly functions: readonly FunctionDetail[];
  readonly calls: readonly CallDetail[];
  readonly jobs: readonly JobDetail[];
  readonly issues: readonly IssueDetail[];
}

/** A reference to another module. Its place is the specifier, with its quotes. */
export interface ImportDetail extends Place {
  readonly specifier: string;
  readonly kind: ImportKind;
  /** What the statement itself says. */
  readonly typeOnly: boolean;
  readonly bindings: readonly BindingDetail[];
  /** The import or export statement; for the other kinds, the call, type or comment tag. */
  readonly statementStart: number;
  readonly statementEnd: number;
  /** The comments directly above it, inside it and after it on its line, without their marks. */
  readonly comments: readonly string[];
  /** Where it leads, as in the graph. Only an analysis of the project tells, and not of a `glob`. */
  readonly to?: string | null;
}

/** A name that an import takes. */
export interface BindingDetail extends Place {
  readonly kind: 'default' | 'namespace' | 'named';
  /** The name in the target: `default`, `*` or an export's name. */
  readonly imported: string;
  /** The name here, which differs from `imported` for an alias. */
  readonly local: string;
  readonly typeOnly: boolean;
}

/** An export. Its place is the exported name. */
export interface ExportDetail extends Place {
  /** `default` also stands for `module.exports` and `export =`, and `*` for `export * from`. */
  readonly name: string;
  readonly kind: DeclarationKind | 're-export';
  readonly typeOnly: boolean;
  /** The name that it has inside the file, if any. */
  readonly local?: string;
  /** For a re-export: the specifier that it comes from. */
  readonly source?: string;
  /** For a re-export: the name in `source`, or `*`. */
  readonly imported?: string;
  /** The source text of the initialiser, or of the whole function, class, enum or interface. */
  readonly value?: string;
  /** The offsets of that text. */
  readonly valueStart?: number;
  readonly valueEnd?: number;
  /** The names that the value refers to and does not itself declare, each once. */
  readonly identifiers: readonly string[];
  readonly identifierTree: IdentifierTree;
  /** For a re-export: where the name is declared. */
  readonly origin?: NameOrigin;
}

/**
 * Names laid out like the value that holds them. An identifier gives its name, an object an object,
 * an array a list, and a call a list of its callee and arguments. The rest give a list of names.
 */
export type IdentifierTree =
  string | readonly IdentifierTree[] | { readonly [key: string]: IdentifierTree };

/** An expression as data, without its type assertions and `await`. */
export type Value =
  | { readonly kind: 'literal'; readonly value: string | number | boolean | null }
  | { readonly kind: 'identifier'; readonly name: string }
  /** A property that is read, such as `config.port`. */
  | { readonly kind: 'member'; readonly text: string }
  | { readonly kind: 'array'; readonly elements: readonly Value[] }
  /** A computed key is spelled `[key]`, and a spread `...name`. */
  | { readonly kind: 'object'; readonly properties: Readonly<Record<string, Value>> }
  | { readonly kind: 'call' | 'new'; readonly callee: string; readonly arguments: readonly Value[] }
  | { readonly kind: 'function' | 'class' }
  /** Anything else. A long text is cut short and ends in `…`. */
  | { readonly kind: 'expression'; readonly text: string };

/** The import that an expression starts from, seen through local aliases and destructuring. */
export interface ImportUse {
  readonly specifier: string;
  readonly kind: ImportKind;
  /** The export, then the properties read from it. Empty for the module object itself. */
  readonly path: readonly string[];
}

/** Where a name is declared, through any barrels. Only an analysis of the project can tell. */
export interface NameOrigin {
  /** A path relative to the root, or `npm:NAME`, `node:NAME` or `virtual:NAME`. */
  readonly file: string;
  /** The name that the file exports it under, `*` for the whole module, or else its own name. */
  readonly name: string;
}

/** A variable, at any depth. Its place is its name. */
export interface VariableDetail extends Place {
  readonly name: string;
  readonly kind: 'const' | 'let' | 'var' | 'using' | 'await using';
  /** The nearest named function around it, or null. */
  readonly enclosing: string | null;
  /** The initialiser, or else the first value assigned. */
  readonly value?: Value;
  /** The value comes from an assignment after the declaration. */
  readonly assignedLater?: true;
  /** Set where the value's identifier or callee is imported. */
  readonly import?: ImportUse;
  /** Set where it is declared in this file instead: its name. */
  readonly local?: string;
  /** Where the value's identifier or callee is declared. */
  readonly origin?: NameOrigin;
}

/** A function that has a name, or is given one. Its place is all of it, from a method's name on. */
export interface FunctionDetail extends Place {
  readonly name: string;
  readonly kind: 'declaration' | 'method' | 'arrow' | 'expression';
  /** The class or object that it is a member of, where that has a name. */
  readonly owner?: string;
  /** The nearest named function around it, or null. */
  readonly enclosing: string | null;
  readonly async: boolean;
}

/** A call. Its place is the whole expression; for `jsx`, the opening tag. */
export interface CallDetail extends Place {
  /** Such as `queues.enqueueJob`, on one line. Long arguments within it are spelled `…`. */
  readonly callee: string;
  /** `tag` is a tagged template, and `jsx` the element of a component. */
  readonly kind: 'call' | 'new' | 'tag' | 'jsx';
  /** The nearest named function around it, or null. */
  readonly enclosing: string | null;
  /** Set where the callee is imported. */
  readonly import?: ImportUse;
  /** Where the imported callee is declared. */
  readonly origin?: NameOrigin;
}

/** A call that hands a job to a queue or worker. Its place is the whole call. */
export interface JobDetail extends Place {
  /** The argument's string, or its last name: `workers.email` gives `email`. Null if it has neither. */
  readonly worker: string | null;
  /** The payload's type, read in the same way. */
  readonly jobType: string | null;
  readonly callee: string;
  /** The nearest named function around it, or null. */
  readonly enclosing: string | null;
  /** Why it counts as a job: the option, and the entry of it that matched. */
  readonly matchedBy: {
    readonly option: 'calleeSubstrings' | 'calleeRegexes' | 'argumentKeywords';
    readonly pattern: string;
  };
}

/** Something that could not be read. */
export interface IssueDetail extends Place {
  /** `syntax`: a part did not parse, and the rest was kept. `unreadable`: the reading gave up. */
  readonly kind: 'dynamic-specifier' | 'syntax' | 'unreadable';
  readonly message: string;
}
