import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { version } from '../../../../package.json';
import { fromNative } from '../../base/paths';
import { count } from '../../base/wording';
import { lineStartsIn } from '../../rules/check';
import { decode } from '../../workspace/decode';
import { causeOf } from '../../workspace/read-failure';
import type { Workspace } from '../../workspace/workspace';
import { choice, type Command, parseFlags, UsageError } from '../command';
import { existingPath, withScannedWorkspace } from '../open-workspace';
import { isTerminal, print, printable } from '../output';
import { type Baseline, formatBaseline, parseBaseline, withoutKnown } from '../report/baseline';
import { formatGithub } from '../report/github';
import { formatJson } from '../report/json';
import type { Report } from '../report/report';
import { formatText } from '../report/text';

const FORMATS = ['text', 'json', 'sarif', 'github'] as const;

const FLAGS = {
  format: { type: 'string' },
  baseline: { type: 'string' },
  'update-baseline': { type: 'boolean' },
  'no-cache': { type: 'boolean' },
} as const;

export const check: Command = {
  help: `Usage: importscope check [DIR] [OPTIONS]

Reports broken imports, cycles, phantom dependencies and unused code in DIR, or in the
current folder. The exit status is 1 when there is an error; warnings do not fail.

Options:
  --format FORMAT     text (the default), json, sarif, or github for Actions annotations
  --baseline FILE     Leave out the problems that FILE lists, so that only new ones count
  --update-baseline   With --baseline: write today's problems to FILE, and exit with 0
  --no-cache          Neither read nor write the cache of file facts

To change a rule's severity or turn it off, put this in importscope.json:
  { "rules": { "import-cycle": "error", "unused-export": "off" } }
To silence one line, put this above it:
  // importscope-ignore RULE

Examples:
  importscope check
  importscope check --format sarif > importscope.sarif
  importscope check --baseline importscope-baseline.json --update-baseline
`,

  async run(args) {
    const { values, positionals } = parseFlags(args, FLAGS, 1);
    const format = choice('format', values.format, FORMATS);
    const { baseline: baselineFile, 'update-baseline': updates } = values;
    if (updates && baselineFile === undefined) {
      throw new UsageError('--update-baseline needs --baseline FILE.');
    }
    let baseline = baselineFile === undefined || updates ? undefined : readBaseline(baselineFile);

    const options = { directory: positionals[0], noCache: values['no-cache'] };
    return withScannedWorkspace(options, async (workspace) => {
      const whole = await reportOf(workspace);
      if (updates && baselineFile !== undefined) baseline = writeBaseline(baselineFile, whole);
      const report = baseline ? withoutKnown(whole, baseline) : whole;
      const status = report.problems.some(({ severity }) => severity === 'error') ? 1 : 0;
      // Set before printing, so that it stands if the reader closes the pipe.
      process.exitCode = status;
      await print(await formatted(report, format));
      return status;
    });
  },
};

async function reportOf(workspace: Workspace): Promise<Report> {
  const problems = await workspace.problems();
  const { root, graph, analysis } = workspace;
  const fileCount = [...graph.modules()].filter(({ checked }) => checked).length;
  return { root, problems, fileCount, lineStartsIn: (file) => lineStartsIn(file, analysis) };
}

async function formatted(
  report: Report,
  format: (typeof FORMATS)[number],
): Promise<string | Iterable<string>> {
  switch (format) {
    case 'text': {
      const hasColour = isTerminal('stdout') && process.stdout.hasColors();
      return formatText(report, { cwd: existingPath('.', 'folder'), hasColour });
    }
    case 'json':
      return formatJson(report);
    case 'sarif':
      // Loaded late, as it brings in `node:crypto`.
      return (await import('../report/sarif')).formatSarif(report, version);
    case 'github': {
      const checkout = process.env.GITHUB_WORKSPACE;
      return formatGithub(report, checkout ? fromNative(checkout) : undefined);
    }
  }
}

function readBaseline(file: string): Baseline {
  if (!existsSync(file)) {
    throw new UsageError(`There is no baseline at '${file}'. Add --update-baseline to write it.`);
  }
  try {
    return parseBaseline(decode(readFileSync(file)));
  } catch (error) {
    throw new UsageError(`Cannot use the baseline '${file}': ${causeOf(error)}.`);
  }
}

function writeBaseline(file: string, report: Report): Baseline {
  const text = formatBaseline(report);
  try {
    // A slip of the shell's completion must not cost a file. A damaged baseline may be replaced.
    const old = existsSync(file) ? decode(readFileSync(file)) : '';
    const isOtherFile = /\w/.test(old) && !/"problems"\s*:/.test(old);
    if (isOtherFile) throw new Error('a file is there that is not a baseline');
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  } catch (error) {
    throw new UsageError(`Cannot write the baseline '${file}': ${causeOf(error)}.`);
  }
  process.stderr.write(
    `Wrote ${count(report.problems.length, 'problem')} to ${printable(file)}.\n`,
  );
  return parseBaseline(text);
}
