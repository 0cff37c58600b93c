import type { JobOptions } from '../base/job-options';

export const SETTINGS_FILE = 'importscope.json';

export type Severity = 'error' | 'warning' | 'info' | 'hint';

export const DEFAULT_SEVERITIES = {
  'unresolved-import': 'error',
  'missing-export': 'error',
  'load-order': 'error',
  'case-mismatch': 'error',
  boundary: 'error',
  'import-cycle': 'warning',
  'undeclared-dependency': 'warning',
  'dev-only-in-shipped-code': 'warning',
  'unreadable-file': 'warning',
  'unused-dependency': 'info',
  'unused-file': 'info',
  'unused-export': 'hint',
  'dynamic-specifier': 'hint',
} as const satisfies Record<string, Severity>;
export type RuleName = keyof typeof DEFAULT_SEVERITIES;

/** Forbids files that match `from` to depend on what matches `to`. */
export interface Boundary {
  readonly from: readonly string[];
  readonly to: readonly string[];
  readonly message?: string;
}

/** `importscope.json` with its defaults filled in. Globs and paths are relative to the root. */
export interface Settings {
  /** Empty for everything. */
  readonly include: readonly string[];
  readonly exclude: readonly string[];
  readonly entries: readonly string[];
  readonly alias: Readonly<Record<string, string>>;
  readonly rules: Readonly<Record<RuleName, Severity | 'off'>>;
  readonly boundaries: readonly Boundary[];
  readonly jobs: JobOptions;
  readonly maxFileSizeMB: number;
}

export const DEFAULT_SETTINGS: Settings = {
  include: [],
  exclude: [],
  entries: [],
  alias: {},
  rules: DEFAULT_SEVERITIES,
  boundaries: [],
  jobs: {},
  maxFileSizeMB: 10,
};
