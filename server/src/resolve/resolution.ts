/** Where a specifier leads. `reason` is a short plain-text sentence for people. */
export type Resolution =
  | FileResolution
  | PackageResolution
  | { readonly kind: 'builtin'; readonly name: string; readonly reason: string }
  | VirtualResolution
  | UnresolvedResolution;

/** A project file or asset, by its real path. */
interface FileResolution {
  readonly kind: 'file';
  readonly path: string;
  readonly reason: string;
  /** The workspace package whose name led here. Absent where an alias or a self-reference did. */
  readonly packageName?: string;
  /** The specifier as the disk spells it, where it differs in letter case. */
  readonly correctedSpecifier?: string;
  /** A query or loader decides what the import gives, so the file's exports do not apply. */
  readonly transformed?: true;
  /** Other files that may answer at run time or in another build: `a.js` beside `a.d.ts`, `a.ios.js`. */
  readonly companions?: readonly string[];
}

export interface PackageResolution {
  readonly kind: 'package';
  /** `@types/x` where that alone answers a type import. */
  readonly name: string;
  readonly reason: string;
  /** Absent where the package is not installed. */
  readonly installed?: {
    readonly directory: string;
    readonly version: string | undefined;
    /** The file that runs. */
    readonly entry: string | undefined;
    /** The file that the compiler reads. */
    readonly types: string | undefined;
  };
  /** The specifier as the disk spells it, where it differs in letter case. */
  readonly correctedSpecifier?: string;
  /** Named by `npm:` or the like, or lent by a config, so the importer need not declare it. */
  readonly selfDeclared?: true;
}

/** No file stands behind it, by design. */
export interface VirtualResolution {
  readonly kind: 'virtual';
  /** Without a `virtual:` prefix. */
  readonly name: string;
  readonly reason: string;
  /** The package that provides it, where known. */
  readonly provider?: string;
}

export interface UnresolvedResolution {
  readonly kind: 'unresolved';
  readonly reason: string;
  /** Nothing is known to be wrong: the target is generated output that is not there yet, say. */
  readonly excused?: true;
  /** The file that a bundler finds, where the compiler and Node refuse the specifier. */
  readonly meant?: string;
  /** A URL of a folder, which is no reference to a module at all. */
  readonly namesFolder?: true;
}

/** The key of the target in the graph: an absolute path, `npm:…`, `node:…` or `virtual:…`. */
export function targetOf(resolution: Resolution): string | undefined {
  switch (resolution.kind) {
    case 'file':
      return resolution.path;
    case 'package':
      return `npm:${resolution.name}`;
    case 'builtin':
      return `node:${resolution.name}`;
    case 'virtual':
      return `virtual:${resolution.name}`;
    case 'unresolved':
      return undefined;
  }
}
