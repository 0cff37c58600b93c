import type { JobOptions } from '../base/job-options';
import { DEFAULT_SETTINGS } from '../settings/settings';
import type { FileDetails, ImportDetail } from '../syntax/details/details';
import { detailsOfUnread, readDetails } from '../syntax/details/read-details';
import { IMPORT_KINDS, type ImportKind } from '../syntax/facts';
import type { Language } from '../syntax/language';
import {
  aBoolean,
  aLanguage,
  aPattern,
  aString,
  checkThat,
  oneOf,
  oneOrMore,
  optionsOf,
  someJobOptions,
} from './arguments';
import { countingMark, splitMark } from './byte-order-mark';

const MEGABYTE = 1024 * 1024;

/** `source`, `kind` and `typeOnly` filter the list of imports, and leave the other lists whole. */
export interface ScanOptions {
  /** Keeps these specifiers. A string also matches its subpaths: `lodash` keeps `lodash/fp`. */
  readonly source?: string | RegExp | readonly (string | RegExp)[];
  /** Keeps these kinds of import. */
  readonly kind?: ImportKind | readonly ImportKind[];
  /** `true` keeps only the type-only imports, and `false` only the others. */
  readonly typeOnly?: boolean;
  /** Which calls are jobs, or `false` for none. */
  readonly jobs?: JobOptions | boolean;
  /** A longer text is not parsed, and gives one issue. Default: 10. */
  readonly maxFileSizeMB?: number;
}

const scanOptions = optionsOf({
  source: oneOrMore(aPattern),
  kind: oneOrMore(oneOf(IMPORT_KINDS)),
  typeOnly: aBoolean,
  jobs: someJobOptions,
  maxFileSizeMB: checkThat<number>('a number above 0', (n) => typeof n === 'number' && n > 0),
});

/**
 * The facts of one text. It reads no file, and bad source gives `issues` in place of an error.
 * Offsets are indexes into `code`, even where that starts with a byte-order mark.
 *
 * @throws {TypeError} for a wrong argument.
 */
export function scan(code: string, language: Language, options?: ScanOptions): FileDetails {
  const { mark, text } = splitMark(aString('code', code));
  aLanguage('language', language);
  const checked = scanOptions('options', options);
  const { source, kind, typeOnly, jobs, maxFileSizeMB = DEFAULT_SETTINGS.maxFileSizeMB } = checked;
  if (text.length > maxFileSizeMB * MEGABYTE) return tooLarge(maxFileSizeMB);

  const details = readDetails(text, language, { jobs });
  const isWanted = (item: ImportDetail): boolean =>
    (source?.some((pattern) => matches(item.specifier, pattern)) ?? true) &&
    (kind?.includes(item.kind) ?? true) &&
    (typeOnly === undefined || item.typeOnly === typeOnly);
  const filtered = { ...details, imports: details.imports.filter(isWanted) };
  return mark === '' ? filtered : countingMark(filtered);
}

function matches(specifier: string, pattern: string | RegExp): boolean {
  if (typeof pattern !== 'string') return specifier.search(pattern) >= 0;
  const folder = pattern.endsWith('/') ? pattern : `${pattern}/`;
  return specifier === pattern || specifier.startsWith(folder);
}

function tooLarge(maxFileSizeMB: number): FileDetails {
  const message = `This text is too large: the option "maxFileSizeMB" allows ${maxFileSizeMB} MB.`;
  const issue = { kind: 'unreadable', message, start: 0, end: 0 } as const;
  return detailsOfUnread({ issues: [issue], lineStarts: [0] });
}
