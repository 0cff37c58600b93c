import { startServer } from '../../lsp/main';
import { type Command, parseFlags, UsageError } from '../command';

export const lsp: Command = {
  help: `Usage: importscope lsp --stdio [--no-cache]

Runs the language server over stdin and stdout: hovers, definitions, references, links,
diagnostics, quick fixes, and import updates when files move.

Options:
  --stdio      Speak over stdin and stdout
  --node-ipc   Speak over Node's IPC channel instead, as the VS Code extension does
  --no-cache   Neither read nor write the cache of file facts
`,

  run(args) {
    const flags = {
      stdio: { type: 'boolean' },
      'node-ipc': { type: 'boolean' },
      'no-cache': { type: 'boolean' },
      // Clients built on vscode-languageclient add this, and the server's library reads it.
      clientProcessId: { type: 'string' },
    } as const;
    const { values } = parseFlags(args, flags, 0);
    if (!values.stdio && !values['node-ipc']) throw new UsageError('The server needs --stdio.');

    startServer({ cache: !values['no-cache'] });
    return Promise.resolve(0);
  },
};
