import type { JobOptions } from '../base/job-options';
import { SOURCE_EXTENSIONS } from '../syntax/language';
import {
  aBoolean,
  aFunction,
  anIntegerFrom,
  checkThat,
  isObject,
  listOf,
  optionsOf,
  someJobOptions,
  someText,
  wrongArgument,
} from './arguments';

/** `AbortSignal`, named so that these types also compile without those of Node or the DOM. */
type Signal = typeof globalThis extends { AbortSignal: { prototype: infer T } } ? T : never;

type ProgressListener = (progress: { readonly done: number; readonly total: number }) => void;

/** The root's `importscope.json` applies too, as it does to the command. */
export interface AnalyzeOptions {
  /** Read only these files, named from the root, and what they reach. */
  readonly entries?: readonly string[];
  /** The extensions to read as source, such as `.ts`. Default: all that Importscope knows. */
  readonly extensions?: readonly string[];
  /** Follow imports into installed packages. Default: false. */
  readonly includeNodeModules?: boolean;
  /** Which calls are jobs, laid over the settings, or `false` for none. */
  readonly jobs?: JobOptions | boolean;
  /** The most files to read at once. */
  readonly concurrency?: number;
  /** Stops the analysis, which then rejects with the signal's reason. */
  readonly signal?: Signal;
  /** Called after each file. `total` grows as imports lead to more files. */
  readonly onProgress?: ProgressListener;
}

export interface CheckedOptions extends AnalyzeOptions {
  readonly jobs?: JobOptions;
}

function anExtension(name: string, value: unknown): string {
  const extension = someText(name, value);
  return extension.startsWith('.') ? extension : `.${extension}`;
}

const eachOption = optionsOf<CheckedOptions>({
  entries: listOf(someText),
  extensions: listOf(anExtension),
  includeNodeModules: aBoolean,
  jobs: someJobOptions,
  concurrency: anIntegerFrom(1),
  signal: checkThat<Signal>(
    'an AbortSignal',
    (value) => isObject(value) && typeof value.throwIfAborted === 'function',
  ),
  onProgress: aFunction<ProgressListener>,
});

export function checkOptions(value: unknown): CheckedOptions {
  const options = eachOption('options', value);
  const { entries = [], extensions = SOURCE_EXTENSIONS } = options;
  for (const [index, entry] of entries.entries()) {
    if (extensions.some((extension) => entry.endsWith(extension))) continue;
    const expected = `a source file (${extensions.join(' ')})`;
    throw wrongArgument(`options.entries[${index}]`, expected, entry);
  }
  return options;
}
