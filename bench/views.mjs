// Usage: node bench/views.mjs, after a build. What someone waits for in the sidebar and the map,
// measured in a real VS Code on a generated workspace.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { openEditor } from '../test/editor/rig/editor.mjs';
import { retry } from '../test/editor/rig/retry.mjs';
import { median } from './measure.mjs';
import { nameOf, writeSynthetic } from './synthetic.mjs';

const FILES = 10_000;
const CROWD = { folder: 'crowd/', size: 300 };
const ROUNDS = 21;
/** Between rounds, so that one does not pay for the last. */
const REST_MS = 1000;
const SCAN = { timeout: 300_000 };
const SETTINGS = {
  'importscope.cache': false,
  // TypeScript's own analysis of 10,000 files would compete for the processor.
  'typescript.tsserver.useSyntaxServer': 'always',
  'workbench.editor.enablePreview': false,
};

function writeWorkspace() {
  const root = writeSynthetic(FILES - CROWD.size);
  fs.mkdirSync(path.join(root, CROWD.folder));
  for (let number = 0; number < CROWD.size; number++) {
    const siblings = [1, 7, 31].map((step) => `./member${(number + step) % CROWD.size}`);
    const text = [...siblings, `../${nameOf(number)}`].map((to) => `import '${to}';\n`).join('');
    fs.writeFileSync(path.join(root, CROWD.folder, `member${number}.ts`), text);
  }
  return root;
}

// The next three run in the browser, whose frames share one clock.

/** When the frame in which `selector` first matches has been drawn. */
function timeOfShowing(selector) {
  return new Promise((resolve) => {
    const check = () => {
      if (document.querySelector(selector)) setTimeout(() => resolve(Date.now()));
      else requestAnimationFrame(check);
    };
    requestAnimationFrame(check);
  });
}

/** From the news that a scan has ended to the frame that shows the first whole answer. */
function timeFromScanToMap() {
  return new Promise((resolve) => {
    let hasBegun = false;
    let end;
    window.addEventListener('message', ({ data: { roots, answer } }) => {
      hasBegun ||= roots?.[0]?.state === 'scanning';
      if (hasBegun && roots?.[0]?.state === 'ready') end ??= Date.now();
      if (!end || !answer?.slice || answer.isPartial) return;
      requestAnimationFrame(() => setTimeout(() => resolve(Date.now() - end)));
    });
  });
}

/** Opens a folder, and gives the longest time between two frames until all is at rest. */
async function longestFrameOnOpening({ folder, size }) {
  const nextFrame = () => new Promise(requestAnimationFrame);
  const isOpen = () => document.querySelectorAll(`.of-file[data-id^="${folder}"]`).length === size;
  let longest = 0;
  await nextFrame();
  let last = performance.now();
  document.querySelector(`[data-id="${folder}"] .card-main`).click();
  for (let framesAfter = 0; framesAfter < 30; framesAfter += Number(isOpen())) {
    await nextFrame();
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
  }
  return longest;
}

async function sample(measure) {
  const times = [];
  for (let round = 0; round < ROUNDS; round++) {
    await pause(REST_MS);
    times.push(await measure(round));
  }
  return times;
}

/** Each round goes to the tab of another file, from the moment that the editor shows the tab. */
async function followEditor({ page, workbench, sidebar }) {
  const files = [100, 4000, 8000].map((number) => `${nameOf(number)}.ts`);
  for (const file of files) await workbench.open(file);
  await workbench.showSidebar();
  await retry(async () => assert.equal(await sidebar.subject(), files.at(-1)));
  const frame = await sidebar.with((found) => found);
  return sample(async (round) => {
    const file = files[round % files.length];
    const tab = `.tab[data-resource-name="${path.basename(file)}"]`;
    const [changed, followed] = await Promise.all([
      page.evaluate(timeOfShowing, `${tab}.active`),
      frame.evaluate(timeOfShowing, `.is-subject[data-id="${file}"]`),
      page.locator(tab).click(),
    ]);
    return followed - changed;
  });
}

async function openMap({ workbench, map }) {
  await workbench.closeAllEditors();
  await workbench.run('View: Close Primary Side Bar');
  await workbench.run('Importscope: Open Workspace Map');
  await retry(async () => assert.ok((await map.nodes()).includes(CROWD.folder)));
  return map.with((found) => found);
}

function openCrowd(frame) {
  const card = frame.locator(`[data-id="${CROWD.folder}"]`);
  return sample(async () => {
    const longest = await frame.evaluate(longestFrameOnOpening, CROWD);
    await card.locator('.card-main').dispatchEvent('click');
    await card.locator('[aria-expanded=false]').waitFor();
    return longest;
  });
}

function drawAfterScan({ workbench }, frame) {
  return sample(async () => {
    const [time] = await Promise.all([
      frame.evaluate(timeFromScanToMap),
      workbench.run('Importscope: Rescan Workspace'),
    ]);
    return time;
  });
}

function print(label, times, target) {
  const [middle, worst] = [median(times), Math.max(...times)];
  const figures = [middle, worst].map((ms) => `${ms.toFixed(0).padStart(7)} ms`).join('');
  console.log(
    `${label.padEnd(48)}${figures}    ${middle <= target ? 'meets' : 'MISSES'} ${target}`,
  );
}

const editor = await openEditor({ folder: writeWorkspace(), settings: SETTINGS });
try {
  // The warning for the workspace's cycle shows that the scan and the first check are over.
  await editor.page.locator('[id="status.problems"][aria-label*=Warnings]').waitFor(SCAN);
  console.log(`${`${FILES} files, ${ROUNDS} rounds`.padEnd(48)}    median     worst`);
  print('The sidebar follows a change of editor', await followEditor(editor), 100);
  const frame = await openMap(editor);
  print(`Longest frame on opening a folder of ${CROWD.size} files`, await openCrowd(frame), 200);
  print('The map is drawn after the end of the scan', await drawAfterScan(editor, frame), 1000);
} finally {
  await editor.close();
}
