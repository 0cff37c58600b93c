import { version } from '../../../package.json';
import { type Command, UsageError } from './command';
import { print, printable } from './output';

const HELP = `Importscope shows how a JavaScript or TypeScript workspace hangs together.

Usage: importscope COMMAND [OPTIONS]

Commands:
  check [DIR]        Report broken imports, cycles, phantom dependencies and unused code
  graph [DIR]        Print the import graph as JSON, DOT, Mermaid or an interactive page
  why TARGET         Show the shortest chains of imports that lead to a file or package
  affected FILE...   List the files that depend on these, or on what changed since a commit
  inspect FILE       Print one file's imports, exports, variables, functions, calls and jobs
  lsp --stdio        Run the language server, for any editor

Examples:
  importscope check
  importscope check --format github --baseline importscope-baseline.json
  importscope graph --format html > graph.html
  importscope why lodash
  importscope affected --since main --tests

It needs no set-up: it follows .gitignore, tsconfig.json, package.json and bundler aliases,
and runs none of your code. An optional importscope.json at the root takes "include",
"exclude", "entries", "alias", "rules" and "boundaries".

Exit status: 0; 1 when check finds an error; 2 for a wrong call or bad settings.
Run "importscope COMMAND --help" for a command's options, and --version for the version.
`;

// Each command is loaded only when it runs, to keep start-up short.
const COMMANDS = new Map<string, () => Promise<Command>>([
  ['check', async () => (await import('./commands/check')).check],
  ['graph', async () => (await import('./commands/graph')).graph],
  ['why', async () => (await import('./commands/why')).why],
  ['affected', async () => (await import('./commands/affected')).affected],
  ['inspect', async () => (await import('./commands/inspect')).inspect],
  ['lsp', async () => (await import('./commands/lsp')).lsp],
]);

/** Called by the launcher. */
export function main(args: string[]): void {
  void exitStatusOf(args).then((status) => {
    process.exitCode = status;
  });
}

async function exitStatusOf(args: string[]): Promise<number> {
  try {
    return await dispatch(args);
  } catch (error) {
    const isUsage = error instanceof UsageError;
    const detail = error instanceof Error ? error.stack : String(error);
    const message = isUsage ? printable(error.message) : `Internal error. ${detail}`;
    process.stderr.write(`importscope: ${message}\n`);
    return 2;
  }
}

async function dispatch([name, ...args]: string[]): Promise<number> {
  if (name === undefined) throw new UsageError('Name a command. See --help.');
  if (name === '--version' || name === '-v') return say(`${version}\n`);
  if (name === 'help' || isHelpFlag(name)) {
    return say(args[0] === undefined ? HELP : (await commandNamed(args[0])).help);
  }
  const command = await commandNamed(name);
  return args.some(isHelpFlag) ? say(command.help) : command.run(args);
}

function commandNamed(name: string): Promise<Command> {
  const load = COMMANDS.get(name);
  if (load) return load();
  const names = [...COMMANDS.keys()].join(', ');
  throw new UsageError(`Unknown command '${name}'. Choose from: ${names}.`);
}

function isHelpFlag(arg: string): boolean {
  return arg === '--help' || arg === '-h';
}

async function say(text: string): Promise<number> {
  await print(text);
  return 0;
}
