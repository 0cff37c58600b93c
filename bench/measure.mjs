// Times whole processes, and sums up samples.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

export const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'importscope-bench-'));
process.on('exit', () => fs.rmSync(scratch, { recursive: true, force: true }));

const outputFile = path.join(scratch, 'stdout');
const memoryFile = path.join(scratch, 'memory');

export const benchEnv = { ...process.env, IMPORTSCOPE_CACHE_DIR: path.join(scratch, 'cache') };

const gnuTime = ['/usr/bin/time', 'gtime'].find((name) =>
  spawnSync(name, ['--version'], { encoding: 'utf8' }).stdout?.includes('GNU'),
);
if (!gnuTime) {
  throw new Error('Peak memory needs GNU time: "apt-get install time" or "brew install gnu-time".');
}

/** Runs a command once. `statuses` are the exit statuses that mean it did its work. */
export function runOnce({ command, statuses = [0, 1], before }, cwd) {
  before?.();
  const output = fs.openSync(outputFile, 'w');
  const start = performance.now();
  const { status, stderr } = spawnSync(gnuTime, ['-qf', '%M', '-o', memoryFile, ...command], {
    cwd,
    env: benchEnv,
    stdio: ['ignore', output, 'pipe'],
    maxBuffer: Infinity,
  });
  const ms = performance.now() - start;
  fs.closeSync(output);
  if (!statuses.includes(status)) {
    throw new Error(`${command.join(' ')} ended with ${status}:\n${stderr}`);
  }
  return { ms, megabytes: Number(fs.readFileSync(memoryFile, 'utf8')) / 1024 };
}

/** What the last command printed. */
export function lastOutput() {
  return fs.readFileSync(outputFile, 'utf8');
}

/** Runs the contenders by turns, so that a slow minute hits all alike, and gives their medians. */
export function runByTurns(contenders, cwd, rounds) {
  const samples = new Map(Object.keys(contenders).map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const [name, contender] of Object.entries(contenders)) {
      if (round < (contender.mostRounds ?? rounds)) samples.get(name).push(runOnce(contender, cwd));
    }
  }
  const medians = [...samples].map(([name, runs]) => [
    name,
    { ms: median(runs.map((run) => run.ms)), megabytes: median(runs.map((run) => run.megabytes)) },
  ]);
  return Object.fromEntries(medians);
}

export function percentile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.floor((values.length - 1) * share)];
}

export function median(values) {
  return percentile(values, 0.5);
}
