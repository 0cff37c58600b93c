// Holds the skim equal to the full parse, and both to parsing every file.
// Usage: node bench/compare-depths.mjs [--fuzz ROUNDS] [--seed N] [--verbose] [FOLDER...]
// With no folder it reads the corpora. With --fuzz it reads that many mutated files of each.
import fs from 'node:fs';
import path from 'node:path';
import { isDeepStrictEqual, parseArgs } from 'node:util';
import esbuild from 'esbuild';
import { projectRoot } from '../scripts/bundles.mjs';
import { corpusFolder, corpusNames, downloads } from './corpora.mjs';

const { values, positionals } = parseArgs({
  options: {
    fuzz: { type: 'string' },
    seed: { type: 'string', default: '1' },
    verbose: { type: 'boolean' },
  },
  allowPositionals: true,
});

const LARGEST_FUZZED = 20_000;
const {
  skimFacts,
  readFactsFully,
  readRuntimeFacts,
  readDetails,
  languageOf,
  isDeclarationFile,
  mutate,
  randomOf,
} = await loadSources([
  './server/src/syntax/read-facts',
  './server/src/syntax/runtime-facts',
  './server/src/syntax/details/read-details',
  './server/src/syntax/language',
  './test/syntax/mutate',
]);

async function loadSources(modules) {
  const contents = modules.map((name) => `export * from '${name}';`).join('\n');
  const stdin = { contents, resolveDir: projectRoot };
  const { outputFiles } = await esbuild.build({ stdin, bundle: true, format: 'esm', write: false });
  // importscope-ignore dynamic-specifier
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}

function* sourceFiles(folder) {
  for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
    const file = path.join(folder, entry.name);
    if (entry.name === 'node_modules' || entry.name === '.git') continue;
    if (entry.isDirectory()) yield* sourceFiles(file);
    else if (entry.isFile() && languageOf(file)) yield file;
  }
}

function read(file) {
  return fs.readFileSync(file, 'utf8').replace(/^\uFEFF/, '');
}

function timed(totals, key, work) {
  const before = process.cpuUsage();
  const result = work();
  const { user, system } = process.cpuUsage(before);
  totals[key] += (user + system) / 1000;
  return result;
}

function firstDifference(skimmed, full, where = 'facts') {
  if (skimmed && full && typeof skimmed === 'object' && typeof full === 'object') {
    const keys = Object.keys({ ...skimmed, ...full });
    const key = keys.find((name) => !isDeepStrictEqual(skimmed[name], full[name]));
    return firstDifference(skimmed[key], full[key], `${where}.${key}`);
  }
  return `${where}: skim ${JSON.stringify(skimmed)}, full ${JSON.stringify(full)}`;
}

/** Adds one text to the totals, and returns how the depths differ on it, if they do. */
function compare(file, text, totals) {
  const args = [text, languageOf(file), { isDeclaration: isDeclarationFile(file) }];
  const skimmed = timed(totals, 'skim ms', () => skimFacts(...args));
  const full = timed(totals, 'full ms', () => readFactsFully(...args));
  const fault = full.issues.find(({ kind }) => kind !== 'dynamic-specifier');
  // These only have to get through the text.
  readRuntimeFacts(text, languageOf(file), full);
  readDetails(...args);
  totals.files++;
  totals.MB += text.length / 1e6;

  if (fault) {
    totals.unparsed++;
    const line = full.lineStarts.findLastIndex((start) => start <= fault.start) + 1;
    if (!values.fuzz) console.log(`${file}:${line}: ${fault.message}`);
  } else if (!skimmed) {
    totals['handed over']++;
    if (values.verbose) console.log(`${file}: handed to the full parse`);
  } else if (!isDeepStrictEqual(skimmed, full)) {
    totals.different++;
    return firstDifference(skimmed, full);
  }
  return undefined;
}

function compareFiles(files, totals) {
  for (const file of files) {
    const difference = compare(file, read(file), totals);
    if (difference) console.log(`${file}: ${difference}`);
  }
}

function compareMutants(files, totals) {
  const random = randomOf(Number(values.seed));
  const small = files.filter((file) => fs.statSync(file).size <= LARGEST_FUZZED);
  for (let round = 0; round < Number(values.fuzz); round++) {
    const file = small[Math.floor(random() * small.length)];
    const text = mutate(read(file), random);
    const difference = compare(file, text, totals);
    if (!difference) continue;
    const kept = path.join(downloads, 'mutants', `${values.seed}-${round}-${path.basename(file)}`);
    fs.mkdirSync(path.dirname(kept), { recursive: true });
    fs.writeFileSync(kept, text);
    console.log(`${kept} (from ${file}): ${difference}`);
  }
}

const table = {};
for (const folder of positionals.length > 0 ? positionals : corpusNames.map(corpusFolder)) {
  const columns = ['files', 'MB', 'different', 'unparsed', 'handed over', 'skim ms', 'full ms'];
  const totals = Object.fromEntries(columns.map((column) => [column, 0]));
  const files = [...sourceFiles(folder)].sort();
  if (files.length === 0) throw new Error(`${folder} holds no source files.`);
  (values.fuzz ? compareMutants : compareFiles)(files, totals);

  table[path.basename(folder)] = Object.fromEntries(
    columns.map((column) => [column, Number(totals[column].toFixed(column === 'MB' ? 1 : 0))]),
  );
  if (totals.different > 0 || (totals.unparsed > 0 && !values.fuzz)) process.exitCode = 1;
}
console.table(table);
