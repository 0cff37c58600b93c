// What someone in an editor waits for, measured on the built server over stdio.
// A `probe` names an `importer`, a `name` that it imports, and the `declarer` of that name.
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { LspClient } from '../test/support/lsp-client.mjs';
import { median, percentile } from './measure.mjs';

const HOVER_INTERVAL_MS = 5;
const EDIT_INTERVAL_MS = 400;

async function start(root, probe) {
  const client = new LspClient(root);
  // As VS Code does, so that the server starts no watcher of its own.
  const workspace = { didChangeWatchedFiles: { dynamicRegistration: true } };
  await client.initialize({ capabilities: { workspace } });
  client.open(probe.importer);
  return client;
}

async function timed(act) {
  const started = performance.now();
  await act();
  return performance.now() - started;
}

/** From the start of the process to a right answer. */
export async function firstDefinition(root, probe, rounds) {
  const times = [];
  for (let round = 0; round < rounds; round++) {
    const started = performance.now();
    const client = await start(root, probe);
    const [found] = [await client.at('definition', probe.importer, probe.name)].flat();
    times.push(performance.now() - started);
    const file = found && client.nameOf(found.uri ?? found.targetUri);
    await client.stop();
    if (file !== probe.declarer) throw new Error(`${probe.name} was found in ${file}.`);
  }
  return median(times);
}

/** Hovers again and again from the start until the first problems of closed files arrive. */
export async function hoversDuringScan(root, probe) {
  const client = await start(root, probe);
  const isDone = () => [...client.published.keys()].some((file) => file !== probe.importer);
  const hover = async () => {
    const text = await client.hover(probe.importer, probe.name);
    if (!text?.includes(probe.name)) throw new Error(`The hover said: ${text}`);
  };
  const started = performance.now();
  const times = [];
  while (!isDone()) {
    times.push(await timed(hover));
    await pause(HOVER_INTERVAL_MS);
  }
  const ms = performance.now() - started;
  await client.stop();
  return { count: times.length, p95: percentile(times, 0.95), longest: Math.max(...times), ms };
}

/** From an unsaved edit that removes an export to the diagnostic in a closed file. */
export async function editToDiagnostic(root, probe, rounds) {
  const client = await start(root, probe);
  client.close(probe.importer);
  await client.scanned();
  const text = fs.readFileSync(path.join(root, probe.declarer), 'utf8');
  const broken = text.replaceAll(new RegExp(`\\b${probe.name}\\b`, 'g'), 'renamed');
  client.open(probe.declarer);
  await pause(10 * EDIT_INTERVAL_MS);

  const times = [];
  for (let round = 0; round < rounds; round++) {
    const edit = () => {
      client.change(probe.declarer, broken);
      return client.diagnosed(probe.importer, 'missing-export', 1);
    };
    times.push(await timed(edit));
    client.change(probe.declarer, text);
    await client.diagnosed(probe.importer, 'missing-export', 0);
    await pause(EDIT_INTERVAL_MS);
  }
  await client.stop();
  return median(times);
}
