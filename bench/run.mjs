// Usage: npm run bench [-- viem sanity scale]. Prints medians, and ratios within this one run.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { corpusFolder } from './corpora.mjs';
import { editToDiagnostic, firstDefinition, hoversDuringScan } from './editor.mjs';
import { lastOutput, runByTurns, runOnce, scratch } from './measure.mjs';
import { installPeers } from './peers.mjs';
import { nameOf, writeSynthetic } from './synthetic.mjs';

const ROUNDS = 9;
const CLI = fileURLToPath(new URL('../dist/cli.js', import.meta.url));

const PROBES = {
  viem: {
    importer: 'actions/public/getBlock.ts',
    name: 'numberToHex',
    declarer: 'utils/encoding/toHex.ts',
  },
  sanity: {
    importer: 'src/core/studio/Studio.tsx',
    name: 'StudioProvider',
    declarer: 'src/core/studio/StudioProvider.tsx',
  },
};

const ours = (...args) => ({ command: [process.execPath, CLI, ...args] });
const GRAPH = ours('graph', '--no-cache');
const CHECK = ours('check', '--format', 'json', '--no-cache');

function printTimes(results) {
  for (const [name, { ms, megabytes }] of Object.entries(results)) {
    const memory = megabytes === undefined ? '' : `${megabytes.toFixed(0).padStart(6)} MB`;
    console.log(`  ${name.padEnd(44)}${ms.toFixed(0).padStart(7)} ms${memory}`);
  }
  console.log();
}

/** Each row is a label, the measured figure, and the most that the target allows. */
function printTargets(rows) {
  for (const [label, value, most] of rows) {
    const verdict = `${value <= most ? 'meets' : 'MISSES'} ${most}`;
    console.log(`  ${label.padEnd(44)}${value.toFixed(2).padStart(7)}    ${verdict}`);
  }
}

/** A fast wrong graph is worth nothing: ours must have every file and edge that madge finds. */
function checkGraphIsWhole(root, madge) {
  runOnce(GRAPH, root);
  const { modules, edges } = JSON.parse(lastOutput());
  const known = new Set([
    ...modules.map(({ id }) => id),
    ...edges.map((e) => `${e.from} → ${e.to}`),
  ]);
  runOnce(madge, root);
  const theirs = Object.entries(JSON.parse(lastOutput())).flatMap(([from, targets]) => [
    from,
    ...targets.map((to) => `${from} → ${to}`),
  ]);
  const missing = theirs.filter((item) => !known.has(item));
  if (missing.length > 0) throw new Error(`Our graph lacks:\n${missing.join('\n')}`);
  const sources = modules.filter(({ kind }) => kind === 'source');
  console.log(`  ${sources.length} files and ${edges.length} edges, with all that madge finds\n`);
}

async function benchCorpus(name) {
  const peers = installPeers();
  const probe = PROBES[name];
  // A copy, since one file is edited.
  const root = path.join(scratch, name);
  fs.cpSync(corpusFolder(name), root, { recursive: true });
  checkGraphIsWhole(root, peers.madge);

  const before = () => fs.appendFileSync(path.join(root, probe.declarer), '// edited\n');
  const warm = { ...ours('check', '--format', 'json'), before };
  runOnce(warm, root);
  const empty = { command: [process.execPath, '-e', ''] };
  const contenders = {
    graph: GRAPH,
    check: CHECK,
    'check, warm': warm,
    ...peers,
    'empty Node': empty,
  };
  const times = runByTurns(contenders, root, ROUNDS);
  const definition = await firstDefinition(root, probe, ROUNDS);
  const edit = await editToDiagnostic(root, probe, ROUNDS);
  const hovers = await hoversDuringScan(root, probe);

  printTimes({
    ...times,
    'first definition': { ms: definition },
    'edit to diagnostic': { ms: edit },
  });
  const { graph, check, fallow, madge } = times;
  printTargets([
    ['graph / madge', graph.ms / madge.ms, 0.1],
    ['graph / fallow', graph.ms / fallow.ms, 1],
    ['check / fallow', check.ms / fallow.ms, 2],
    ['check, warm / fallow', times['check, warm'].ms / fallow.ms, 1],
    ['first definition / fallow', definition / fallow.ms, 0.5],
    ['edit to diagnostic / rev-dep', edit / times['rev-dep'].ms, 0.5],
    [`95th percentile of ${hovers.count} hovers, in ms`, hovers.p95, 50],
    ['memory of graph / madge', graph.megabytes / madge.megabytes, 0.5],
    ['memory of check / madge', check.megabytes / madge.megabytes, 0.5],
  ]);
}

function checkSynthetic(total, rounds) {
  const { check } = runByTurns({ check: CHECK }, writeSynthetic(total), rounds);
  const cyclic = JSON.parse(lastOutput()).problems.filter(({ rule }) => rule === 'import-cycle');
  if (cyclic.length !== 4 * total) throw new Error(`Found ${cyclic.length} imports in the cycle.`);
  return check;
}

async function benchScale() {
  const small = checkSynthetic(3_000, 3);
  const tenfold = checkSynthetic(30_000, 3);
  const large = checkSynthetic(50_000, 1);
  const hovers = await hoversDuringScan(writeSynthetic(100_000), {
    importer: `${nameOf(0)}.ts`,
    name: 'step61',
  });
  printTimes({
    'check, 3,000 files': small,
    'check, 30,000 files': tenfold,
    'check, 50,000 files': large,
    'server, 100,000 files, to all problems': hovers,
    'the longest hover meanwhile': { ms: hovers.longest },
  });
  printTargets([
    ['time, 30,000 / 3,000', tenfold.ms / small.ms, 12],
    ['memory, 30,000 / 3,000', tenfold.megabytes / small.megabytes, 12],
    ['memory at 50,000, in MB', large.megabytes, 500],
    [`95th percentile of ${hovers.count} hovers, in ms`, hovers.p95, 50],
  ]);
}

const PARTS = [...Object.keys(PROBES), 'scale'];
const chosen = process.argv.length > 2 ? process.argv.slice(2) : PARTS;
const unknown = chosen.find((part) => !PARTS.includes(part));
if (unknown) throw new Error(`No part is named "${unknown}". Choose from: ${PARTS.join(', ')}.`);

const [{ model }] = os.cpus();
console.log(
  `${os.availableParallelism()} cores of ${model}, ${os.type()}, Node ${process.version}`,
);
for (const part of chosen) {
  console.log(`\n${part}`);
  await (part === 'scale' ? benchScale() : benchCorpus(part));
}
