import { SOURCE_EXTENSIONS } from '../../syntax/language';
import { loaderWithDeclarations } from '../../workspace/declarations';
import { detailsOf } from '../../workspace/file-details';
import { choice, type Command, parseFlags, UsageError } from '../command';
import { formatDetails } from '../formats/details';
import { existingPath, openWorkspace } from '../open-workspace';
import { print } from '../output';

export const inspect: Command = {
  help: `Usage: importscope inspect FILE [--format text|json]

Prints the facts of one file: its imports, exports, variables, functions, calls, jobs and
issues. Imported names are followed through barrels to the file that declares them. The
current folder is the root, and only the files on the way are read.

Options:
  --format text|json   text (the default) is for reading; json has every field

"jobs" in importscope.json sets which calls count as jobs.
`,

  async run(args) {
    const { values, positionals } = parseFlags(args, { format: { type: 'string' } }, 1);
    const format = choice('format', values.format, ['text', 'json']);
    const [typed] = positionals;
    if (typed === undefined) throw new UsageError('Name a file to inspect. See --help.');
    const path = existingPath(typed, 'file');

    const workspace = await openWorkspace({ noCache: true });
    const load = loaderWithDeclarations(workspace, () => workspace.listSources());
    const details = (await load(path)) && (await detailsOf(workspace, path));
    if (!details) {
      const known = SOURCE_EXTENSIONS.join(' ');
      throw new UsageError(`'${typed}' is not source code. Its name must end in one of: ${known}`);
    }

    const file = workspace.graph.idOf(path);
    if (format === 'text') await print(formatDetails(file, details));
    else await print(`${JSON.stringify({ version: 1, file, ...details }, undefined, 2)}\n`);
    return 0;
  },
};
