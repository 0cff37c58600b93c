import { createRequire } from 'node:module';
import { type Command, parseFlags, UsageError } from '../command';

interface ServerBundle {
  startServer(options: { cache: boolean }): void;
}

export const lsp: Command = {
  help: `Usage: importscope lsp --stdio [--no-cache]

Runs the language server over stdin and stdout: hovers, definitions, references, links,
diagnostics, quick fixes, and import updates when files move.

Options:
  --stdio      Speak over stdin and stdout
  --no-cache   Neither read nor write the cache of file facts
`,

  run(args) {
    const flags = {
      stdio: { type: 'boolean' },
      'no-cache': { type: 'boolean' },
      // Clients built on vscode-languageclient add this, and the server's library reads it.
      clientProcessId: { type: 'string' },
    } as const;
    const { values } = parseFlags(args, flags, 0);
    if (!values.stdio) throw new UsageError('The server needs --stdio.');

    // The server is a bundle of its own, which the other commands need not load.
    const server = createRequire(__filename)('./server.js') as ServerBundle;
    server.startServer({ cache: !values['no-cache'] });
    return Promise.resolve(0);
  },
};
