import { existsSync } from 'node:fs';
import { compareText, groupBy } from '../../base/collections';
import { count } from '../../base/wording';
import { dependentsOf } from '../../graph/reach';
import { isTestIn } from '../../workspace/test-files';
import type { Workspace } from '../../workspace/workspace';
import { changedSince } from '../changed-files';
import { choice, type Command, parseFlags, UsageError } from '../command';
import { existingPath, withScannedWorkspace } from '../open-workspace';
import { print, printable } from '../output';
import { warnOfUnreadable } from '../warn-of-unreadable';

const FLAGS = {
  since: { type: 'string' },
  tests: { type: 'boolean' },
  format: { type: 'string' },
  'no-cache': { type: 'boolean' },
} as const;

interface Affected {
  readonly file: string;
  /** The number of imports between it and the nearest changed file. */
  readonly distance: number;
  readonly isTest: boolean;
}

export const affected: Command = {
  help: `Usage: importscope affected FILE... [OPTIONS]
       importscope affected --since REF [OPTIONS]

Lists the files that depend on these, nearest first. The current folder is the root.

Options:
  --since REF       Start from what changed since HEAD forked from REF, committed or not
  --tests           List only the tests to run: those affected, and those that changed
  --format FORMAT   text: by distance, with tests marked (the default on a terminal);
                    paths: one a line (the default in a pipe); or json
  --no-cache        Neither read nor write the cache of file facts

Examples:
  importscope affected src/money.ts
  importscope affected --since main --tests | xargs -r npx vitest run
`,

  async run(args) {
    const { values, positionals } = parseFlags(args, FLAGS, Infinity);
    const usual = process.stdout.isTTY ? 'text' : 'paths';
    const format = choice('format', values.format ?? usual, ['text', 'paths', 'json']);
    if (positionals.length === 0 && values.since === undefined) {
      throw new UsageError('Name a file, or use --since REF. See --help.');
    }

    const root = existingPath('.', 'folder');
    const named = positionals.map((typed) => existingPath(typed, 'file'));
    const inGit = values.since === undefined ? [] : changedSince(root, values.since);
    const starts = new Set([...named, ...inGit]);
    const deleted = inGit.filter((path) => !existsSync(path));

    await withScannedWorkspace({ noCache: values['no-cache'], deleted }, async (workspace) => {
      const { graph } = workspace;
      warnOfUnreadable(workspace);
      const isWanted = ({ isTest, distance }: Affected): boolean =>
        values.tests ? isTest : distance > 0;
      const files = affectedBy(workspace, starts, new Set(deleted)).filter(isWanted);
      const changed = Array.from(starts, (path) => graph.idOf(path)).sort();

      if (format === 'json') {
        await print(`${JSON.stringify({ version: 1, changed, affected: files }, null, 2)}\n`);
      } else if (format === 'paths') {
        await print(files.map(({ file }) => `${printable(file)}\n`));
      } else {
        await print(formatByDistance(files));
      }
    });
    return 0;
  },
};

function affectedBy(workspace: Workspace, starts: Set<string>, deleted: Set<string>): Affected[] {
  const { graph } = workspace;
  const files: Affected[] = [];
  for (const [path, { distance }] of dependentsOf(graph, starts)) {
    if (deleted.has(path) || !graph.get(path)) continue;
    const file = graph.idOf(path);
    files.push({ file, distance, isTest: isTestIn(workspace, file) });
  }
  return files.sort((a, b) => a.distance - b.distance || compareText(a.file, b.file));
}

function formatByDistance(files: readonly Affected[]): string {
  const blocks = [...groupBy(files, ({ distance }) => distance)].map(([distance, group]) => {
    const heading = distance === 0 ? 'Changed' : `${count(distance, 'import')} away`;
    const rows = group.map(({ file, isTest }) => `  ${printable(file)}${isTest ? '  (test)' : ''}`);
    return [heading, ...rows].join('\n');
  });
  const tests = files.filter(({ isTest }) => isTest).length;
  const total = `${count(files.length, 'file')} affected, with ${count(tests, 'test')}.`;
  return `${[...blocks, total].join('\n\n')}\n`;
}
