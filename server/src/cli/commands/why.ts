import { existsSync } from 'node:fs';
import { nearest } from '../../base/nearest';
import { positionAt } from '../../base/positions';
import { count } from '../../base/wording';
import type { Graph } from '../../graph/graph';
import type { Edge } from '../../graph/module';
import { shortestChains } from '../../graph/reach';
import { builtinNameOf, packageNameOf } from '../../resolve/specifier';
import { entryPointsOf } from '../../rules/entries/entry-points';
import type { Entry } from '../../rules/entries/roles';
import { choice, type Command, parseFlags, UsageError } from '../command';
import { existingPath, withScannedWorkspace } from '../open-workspace';
import { print, printable } from '../output';
import { warnOfUnreadable } from '../warn-of-unreadable';

const MOST_CHAINS_SHOWN = 5;

const FLAGS = {
  from: { type: 'string' },
  format: { type: 'string' },
  all: { type: 'boolean' },
  'no-cache': { type: 'boolean' },
} as const;

interface Step {
  readonly from: string;
  readonly to: string;
  readonly specifier: string;
  readonly kind: string;
  readonly typeOnly: boolean;
  readonly line: number;
  readonly column: number;
}

interface Chain {
  readonly entry: string;
  readonly reason: string;
  /** Empty where the target is itself the entry point. */
  readonly steps: readonly Step[];
}

export const why: Command = {
  help: `Usage: importscope why TARGET [OPTIONS]

Shows the shortest chain of imports from each entry point to TARGET: a file, a package's
name, or a built-in. What ships comes before tests and tools. The current folder is the root.

Options:
  --from FILE       Start from this file, not from the entry points
  --all             Show every chain, not only the first ${MOST_CHAINS_SHOWN}
  --format FORMAT   text (the default), or json, which has every chain
  --no-cache        Neither read nor write the cache of file facts

Examples:
  importscope why src/legacy/dates.ts
  importscope why lodash --from src/main.ts
`,

  async run(args) {
    const { values, positionals } = parseFlags(args, FLAGS, 1);
    const format = choice('format', values.format, ['text', 'json']);
    const [typed] = positionals;
    if (typed === undefined) throw new UsageError('Name a file or package. See --help.');
    const from = values.from === undefined ? undefined : existingPath(values.from, 'file');

    await withScannedWorkspace({ noCache: values['no-cache'] }, async (workspace) => {
      const { graph } = workspace;
      warnOfUnreadable(workspace);
      if (from !== undefined && !graph.get(from)) {
        throw new UsageError(`'${values.from}' is not a source file of this workspace.`);
      }
      const key = findTarget(graph, typed);
      const starts =
        from === undefined
          ? entryPointsOf(workspace.analysis).files
          : new Map<string, Entry>([[from, { role: 'app', reason: 'named by --from' }]]);
      const target = graph.idOf(key);
      const chains = chainsTo(graph, key, starts);

      if (format === 'json') {
        await print(`${JSON.stringify({ version: 1, target, chains }, null, 2)}\n`);
      } else if (chains.length === 0) {
        const start = from === undefined ? 'any entry point' : graph.idOf(from);
        await print(`${printable(`${target} is not reached from ${start}.`)}\n`);
      } else {
        await print(formatChains(chains, values.all ? Infinity : MOST_CHAINS_SHOWN));
      }
    });
    return 0;
  },
};

/** A folder may share its name with a package, so only a file wins over one. */
function findTarget(graph: Graph, typed: string): string {
  const builtin = builtinNameOf(typed);
  const ids = [
    typed,
    `npm:${packageNameOf(typed)}`,
    builtin && `node:${builtin}`,
    `virtual:${typed}`,
  ];
  for (const id of ids) {
    const target = id && graph.targetWithId(id);
    if (target) return target;
  }
  if (existsSync(typed)) return existingPath(typed, 'file');

  const known = [...graph.targets()].map((target) => graph.idOf(target).replace(/^npm:/, ''));
  const guess = nearest(typed, known) ?? known.sort().find((id) => id.endsWith(`/${typed}`));
  const advice = guess === undefined ? '' : ` Did you mean '${guess}'?`;
  throw new UsageError(
    `'${typed}' is neither a file nor a package that is imported here.${advice}`,
  );
}

function chainsTo(graph: Graph, target: string, starts: ReadonlyMap<string, Entry>): Chain[] {
  const found = shortestChains(graph, starts.keys(), target);
  if (starts.has(target)) found.unshift([]);
  const chains = found.map((edges) => {
    const start = edges[0]?.from ?? target;
    const { role, reason = '' } = starts.get(start) ?? {};
    const chain = {
      entry: graph.idOf(start),
      reason,
      steps: edges.map((edge) => stepOf(graph, edge)),
    };
    return { chain, isShipped: role === 'public' || role === 'app' };
  });
  return chains.sort((a, b) => Number(b.isShipped) - Number(a.isShipped)).map(({ chain }) => chain);
}

function stepOf(graph: Graph, { from, to = '', fact }: Edge): Step {
  const { specifier, kind, typeOnly } = fact;
  const position = positionAt(graph.get(from)?.facts.lineStarts ?? [], fact.start);
  return { from: graph.idOf(from), to: graph.idOf(to), specifier, kind, typeOnly, ...position };
}

function formatChains(chains: readonly Chain[], most: number): string {
  const blocks = chains.slice(0, most).map(({ entry, reason, steps }) => {
    const lines = [`${entry} (${reason})`, ...steps.map(formatStep)];
    if (steps.length === 0) lines.push('  is itself where the chain starts');
    return lines.map(printable).join('\n');
  });
  const hidden = chains.length - blocks.length;
  if (hidden > 0) blocks.push(`Also reached from ${count(hidden, 'more entry point')}: see --all.`);
  return `${blocks.join('\n\n')}\n`;
}

function formatStep({ from, to, kind, typeOnly, line }: Step): string {
  const how = typeOnly && (kind === 'import' || kind === 're-export') ? `type-only ${kind}` : kind;
  return `  → ${to}   (${how} at ${from}:${line})`;
}
