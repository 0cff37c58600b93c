import { parseTree, printParseErrorCode, type ParseError } from 'jsonc-parser';
import type { ConfigFault } from '../base/file-lookup';
import type { JobOptions } from '../base/job-options';
import { globFault } from './globs';
import {
  listOf,
  numberThat,
  objectOf,
  oneOf,
  oneOrListOf,
  recordOf,
  text,
  type Reader,
} from './json-reader';
import { regexFault } from './regex-fault';
import { DEFAULT_SETTINGS, DEFAULT_SEVERITIES, type Boundary, type Settings } from './settings';

interface ParsedSettings {
  /** Every setting that is right, and the default for each that is not. */
  readonly settings: Settings;
  readonly faults: readonly ConfigFault[];
}

/** Reads `importscope.json`. `source` is undefined where there is no such file. Never throws. */
export function parseSettings(file: string, source: string | undefined): ParsedSettings {
  const faults: ConfigFault[] = [];
  const report = ({ offset }: { offset: number }, message: string): void => {
    faults.push({ file, offset, message });
  };

  const errors: ParseError[] = [];
  let tree;
  try {
    tree = parseTree(source ?? '', errors, { allowTrailingComma: true, allowEmptyContent: true });
  } catch {
    // The parser recurses, so thousands of open brackets overflow its stack.
    report({ offset: 0 }, 'This is not valid JSON: it is nested too deeply.');
  }
  // Whatever follows the first slip is mostly its echo.
  const [slip] = errors;
  if (slip) report(slip, `This is not valid JSON: ${describeSlip(slip)}.`);
  const read = tree && settingsReader()(tree, { name: '', report: slip ? () => {} : report });

  const { rules, ...rest } = read ?? {};
  delete rest.$schema;
  const settings = { ...DEFAULT_SETTINGS, ...rest, rules: { ...DEFAULT_SEVERITIES, ...rules } };
  return { settings, faults: faults.sort((a, b) => a.offset - b.offset) };
}

/** `CommaExpected` becomes "comma expected". */
function describeSlip({ error }: ParseError): string {
  return printParseErrorCode(error)
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase();
}

type SettingsFile = Omit<Settings, 'rules'> & {
  $schema: string;
  readonly rules: Partial<Settings['rules']>;
};

function settingsReader(): Reader<Partial<SettingsFile>> {
  const globs = listOf(text(globFault));
  const severity = oneOf(['error', 'warning', 'info', 'hint', 'off']);
  const index = numberThat('a whole number from 0', (n) => Number.isInteger(n) && n >= 0);
  return objectOf<SettingsFile>({
    $schema: text(),
    include: globs,
    exclude: globs,
    entries: globs,
    alias: recordOf(text()),
    rules: objectOf(
      Object.fromEntries(Object.keys(DEFAULT_SEVERITIES).map((rule) => [rule, severity])),
    ),
    boundaries: listOf(boundaryReader()),
    jobs: objectOf<JobOptions>({
      calleeSubstrings: listOf(text()),
      calleeRegexes: listOf(text(regexFault)),
      argumentKeywords: listOf(text()),
      workerTargetArgIndex: index,
      jobPayloadArgIndex: index,
      jobTypeProperty: text(),
    }),
    maxFileSizeMB: numberThat('a number above 0', (size) => size > 0),
  });
}

function boundaryReader(): Reader<Boundary> {
  const globs = oneOrListOf(text(globFault));
  const read = objectOf<Boundary>({ from: globs, to: globs, message: text() }, ['from', 'to']);
  return (node, place) => {
    const { from, to, ...rest } = read(node, place) ?? {};
    return from && to && { from, to, ...rest };
  };
}
