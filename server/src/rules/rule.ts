import type { ConfigFault, FileLookup } from '../base/file-lookup';
import type { Range, Span, TextEdit } from '../base/positions';
import type { Graph } from '../graph/graph';
import type { Module } from '../graph/module';
import type { Resolver } from '../resolve/resolver';
import type { RuleName, Settings, Severity } from '../settings/settings';
import type { RuntimeFacts } from '../syntax/runtime-facts';

/** All that a rule may look at. The workspace makes a new one whenever any of it changes. */
export interface Analysis {
  readonly graph: Graph;
  readonly resolver: Resolver;
  readonly files: FileLookup;
  readonly settings: Settings;
  /** Mistakes in `importscope.json`, and folders that could not be listed. */
  readonly faults: readonly ConfigFault[];
  /** The walk's files that are not source code: manifests, configs, pages, styles, documents. */
  readonly otherFiles: ReadonlySet<string>;
  /** The entry points that a caller named. Only what they reach is then in the graph. */
  readonly onlyEntries: readonly string[] | undefined;
  /** Present for the modules that a rule asked for in `needsFullParse`. */
  runtimeFactsOf(module: Module): RuntimeFacts | undefined;
  /** A source file's text, read on the spot. For the few files whose facts do not settle a verdict. */
  sourceTextOf(module: Module): string | undefined;
  /** Calls `derive` once for this analysis, so that rules can share work. */
  derived<T>(derive: (analysis: Analysis) => T): T;
}

export interface Related extends Span {
  readonly file: string;
  readonly message: string;
}

/** What a rule reports. The message is plain text that says what is wrong and what to do. */
export interface Finding extends Span {
  readonly file: string;
  readonly message: string;
  /** What it is about (a specifier, a name), free of positions: baselines match on it. */
  readonly subject: string;
  /** The other end. Worked out on demand, since a tangle has thousands of findings. */
  readonly related?: () => readonly Related[];
  /** Findings with the same key can be folded into one entry that says `summary`. */
  readonly group?: { readonly key: string; readonly summary: string };
}

/** A finding that is neither turned off nor silenced. `file` is absolute. */
export interface Problem extends Finding, Range {
  readonly rule: RuleName;
  readonly severity: Severity;
}

export interface Fix {
  readonly title: string;
  readonly edits: readonly TextEdit[];
  readonly isPreferred?: boolean;
}

export interface Rule {
  readonly name: RuleName;
  /** `file` where a file and what it imports decide the verdict, so it need not wait for the scan. */
  readonly scope: 'file' | 'workspace';
  /** Findings in one checked source file. */
  checkModule?(module: Module, analysis: Analysis): Iterable<Finding>;
  /** Findings in other files, such as manifests. Runs after the scan. */
  checkProject?(analysis: Analysis): Iterable<Finding>;
  /** The modules whose runtime facts it needs. Asked again until it names none that is new. */
  needsFullParse?(analysis: Analysis): Iterable<Module>;
  /** `text` is the current text of the problem's file. */
  fixes?(problem: Problem, text: string, analysis: Analysis): Fix[];
}
