import { languageOf } from '../../syntax/language';
import type { Workspace } from '../../workspace/workspace';
import { choice, type Command, parseFlags, positiveInteger, UsageError } from '../command';
import { formatJson, formatNdjson } from '../formats/json';
import { existingPath, pathInEither, withScannedWorkspace } from '../open-workspace';
import { print } from '../output';
import { warnOfUnreadable } from '../warn-of-unreadable';

const FORMATS = ['json', 'ndjson', 'dot', 'mermaid', 'html'] as const;

const FLAGS = {
  format: { type: 'string' },
  entry: { type: 'string', multiple: true },
  collapse: { type: 'string' },
  jobs: { type: 'boolean' },
  'no-cache': { type: 'boolean' },
} as const;

interface Request {
  readonly format: (typeof FORMATS)[number];
  readonly collapse: number | undefined;
  readonly listsJobs: boolean;
}

export const graph: Command = {
  help: `Usage: importscope graph [DIR] [OPTIONS]

Prints the import graph of DIR, or of the current folder, on stdout.

Options:
  --format FORMAT    json (the default), ndjson, dot, mermaid, or html: one interactive
                     page that works offline
  --entry FILE       Read only what this file reaches. May be given more than once
  --collapse DEPTH   With dot or mermaid: fold files into their folders, DEPTH levels down
  --jobs             With json or ndjson: also list the jobs handed to queues and workers
  --no-cache         Neither read nor write the cache of file facts

Examples:
  importscope graph --format html > graph.html
  importscope graph --format dot --collapse 2 | dot -Tsvg > graph.svg
  importscope graph --entry src/main.ts
`,

  async run(args) {
    const { values, positionals } = parseFlags(args, FLAGS, 1);
    const format = choice('format', values.format, FORMATS);
    const collapse = positiveInteger('collapse', values.collapse);
    const listsJobs = values.jobs ?? false;
    if (collapse !== undefined && format !== 'dot' && format !== 'mermaid') {
      throw new UsageError('--collapse needs --format dot or --format mermaid.');
    }
    if (listsJobs && format !== 'json' && format !== 'ndjson') {
      throw new UsageError('--jobs needs --format json or --format ndjson.');
    }

    const [directory] = positionals;
    const entries = values.entry?.map((typed) => entryPath(typed, directory));
    const options = { directory, entries, noCache: values['no-cache'] };
    await withScannedWorkspace(options, async (workspace) => {
      warnOfUnreadable(workspace);
      await print(await render(workspace, { format, collapse, listsJobs }));
    });
    return 0;
  },
};

function entryPath(typed: string, directory: string | undefined): string {
  const path = existingPath(pathInEither(typed, directory), 'file');
  if (languageOf(path)) return path;
  throw new UsageError(`--entry takes a JavaScript or TypeScript file, not '${typed}'.`);
}

async function render(workspace: Workspace, request: Request): Promise<string | Iterable<string>> {
  const { format, collapse, listsJobs } = request;
  const jobs = listsJobs
    ? await (await import('../../workspace/jobs')).jobsOf(workspace)
    : undefined;
  switch (format) {
    case 'json':
      return formatJson(workspace.graph, jobs);
    case 'ndjson':
      return formatNdjson(workspace.graph, jobs);
    case 'dot':
      return (await import('../formats/dot')).formatDot(workspace, { collapse });
    case 'mermaid':
      return (await import('../formats/mermaid')).formatMermaid(workspace, { collapse });
    case 'html':
      return (await import('../formats/html')).formatHtml(workspace);
  }
}
