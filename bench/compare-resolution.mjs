// Compares the edges of `importscope graph` with the TypeScript compiler's answers.
// Usage: node bench/compare-resolution.mjs [--examples N] [CORPUS | FOLDER]...
// With no name it takes every corpus. It exits with 1 where agreement is under 99.9%.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { corpusFolder, corpusNames } from './corpora.mjs';
import { Compiler } from './resolution/compiler.mjs';
import { verdictOf, verdictOfExtra } from './resolution/verdicts.mjs';

const CLI = fileURLToPath(new URL('../dist/cli.js', import.meta.url));
const SCRIPT = /\.[cm]?[jt]sx?$/;
const GOAL = 0.999;

function run(program, args, cwd) {
  return execFileSync(program, args, { cwd, encoding: 'utf8', maxBuffer: Infinity });
}

/** Listed without Importscope, so that a file that it overlooks shows as missing edges. */
function scriptsIn(root) {
  const names = fs.existsSync(path.join(root, '.git'))
    ? run('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], root).split('\0')
    : fs.readdirSync(root, { recursive: true }).map((name) => name.replaceAll(path.sep, '/'));
  return names
    .filter((name) => SCRIPT.test(name) && !name.split('/').includes('node_modules'))
    .filter((name) => fs.lstatSync(path.join(root, name), { throwIfNoEntry: false })?.isFile());
}

/** One row for each reference that either side sees. */
function compare(root) {
  const graph = JSON.parse(
    run(process.execPath, [CLI, 'graph', '--format', 'json', '--no-cache'], root),
  );
  const edgesByFile = new Map(scriptsIn(root).map((name) => [name, []]));
  for (const edge of graph.edges) edgesByFile.get(edge.from)?.push(edge);

  const compiler = new Compiler();
  const idOf = (file) => file && path.relative(root, file).replaceAll(path.sep, '/');
  return [...edgesByFile].flatMap(([from, edges]) => {
    const rows = compiler.resolveAll(path.join(root, from)).map(({ specifier, line, target }) => {
      const at = edges.findIndex((it) => it.line === line && it.specifier === specifier);
      const [edge] = at < 0 ? [] : edges.splice(at, 1);
      const reference = { from, specifier, line, target: idOf(target) };
      return { ...reference, to: edge?.to, ...verdictOf(reference, edge) };
    });
    return [...rows, ...edges.map((edge) => ({ ...edge, ...verdictOfExtra(edge) }))];
  });
}

/** Prints the rows by kind, and returns the share of judged references that reach the same module. */
function report(name, rows, examples) {
  const judged = rows.filter((row) => row.group !== 'unjudged');
  const countOf = (group) => judged.filter((row) => row.group === group).length;
  const percent = (amount) => `${((amount / judged.length) * 100).toFixed(2)}%`;
  const [agreed, twins] = [countOf('agree'), countOf('twin')];
  const withTwins = twins > 0 ? `, ${percent(agreed + twins)} with twins` : '';
  console.log(`${name}: ${agreed} of ${judged.length} agree (${percent(agreed)}${withTwins})`);
  const labelOf = (row) => `${row.group}: ${row.kind}`;
  for (const label of [...new Set(rows.map(labelOf))].sort()) {
    const ofKind = rows.filter((row) => labelOf(row) === label);
    console.log(`${String(ofKind.length).padStart(8)}  ${label}`);
    if (ofKind[0].group === 'agree' && ofKind[0].to !== null) continue;
    for (const { from, line, specifier, to, target } of ofKind.slice(0, examples)) {
      console.log(
        `            ${from}:${line} "${specifier}": ours ${to ?? '-'}, compiler ${target ?? '-'}`,
      );
    }
  }
  return (agreed + twins) / judged.length;
}

const { values, positionals } = parseArgs({
  options: { examples: { type: 'string', default: '3' } },
  allowPositionals: true,
});
for (const name of positionals.length > 0 ? positionals : corpusNames) {
  const root = fs.realpathSync(fs.existsSync(name) ? name : corpusFolder(name));
  const share = report(name, compare(root), Number(values.examples));
  if (!(share >= GOAL)) process.exitCode = 1;
}
