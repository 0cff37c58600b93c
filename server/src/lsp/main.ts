import { createConnection } from 'vscode-languageserver/node';
import { serve } from './server';

/** Speaks over Node's IPC channel after `--node-ipc`, and otherwise over standard input and output. */
export function startServer({ cache }: { cache: boolean }): void {
  const usesIpc = process.argv.includes('--node-ipc');
  const connection = usesIpc ? createConnection() : createConnection(process.stdin, process.stdout);
  // The library notices the end of standard input, but not that of a channel or of the output.
  if (usesIpc) process.on('disconnect', () => process.exit(0));
  else process.stdout.on('error', () => process.exit(1));
  serve(connection, cache);
}
