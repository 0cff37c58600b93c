#!/usr/bin/env node
import { main } from './main';

// A reader that has seen enough, such as `head`, is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') process.exit(process.exitCode ?? 0);
  process.stderr.write(`importscope: Cannot write the output: ${error.message}\n`);
  process.exit(2);
});

void main(process.argv.slice(2)).then((status) => {
  process.exitCode = status;
});
