import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { launchBrowser } from '../support/browser';
import { runCli } from '../support/cli';
import { makeFolder } from '../support/folder';
import { HOSTILE, HOSTILE_NAMES, SHOP } from '../views/support';
import { idsIn } from './support';

let browser;
const faults = [];

beforeAll(async () => {
  browser = await launchBrowser();
});
afterEach(() => expect(faults.splice(0)).toEqual([]));
afterAll(() => browser.close());

async function openPage(files) {
  const { stdout, status } = await runCli(['graph', '--format', 'html'], {
    cwd: makeFolder(files),
  });
  expect(status).toBe(0);
  const file = path.join(makeFolder({ 'graph.html': stdout }), 'graph.html');
  const url = pathToFileURL(file).href;
  const page = await browser.newPage({ offline: true, reducedMotion: 'reduce' });
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (entry) => faults.push(entry.text()));
  page.on('request', (request) => {
    if (request.url() !== url && !/^(?:data|blob):/.test(request.url())) faults.push(request.url());
  });
  await page.goto(url);
  await page.locator('body[data-state=drawn]').waitFor();
  return page;
}

describe('the exported page', () => {
  it('has the map, search, focus and problems, offline', async () => {
    const page = await openPage(SHOP);
    expect(await idsIn(page, 'Nodes')).toContain('src/money/');

    await page.keyboard.press('/');
    await page.keyboard.type('total');
    await page.keyboard.press('Enter');
    await page.locator('.is-subject[data-id="src/money/total.ts"]').dblclick();
    await page.locator('body[data-scene=focus]').waitFor();
    expect(await idsIn(page, 'Importers')).toEqual(['src/money/index.ts']);

    await page.getByRole('button', { name: 'Problems', exact: true }).click();
    await page.getByRole('treeitem', { name: 'src/cart/checkout.ts:5' }).click();
    await page.locator('.card[data-id="unresolved:./missing"]').waitFor();
    await page.reload();
    await page.locator('.card[data-id="unresolved:./missing"]').waitFor();
  });

  it('shows names as typed, and downloads an export that does too', async () => {
    const page = await openPage(HOSTILE);
    expect(await idsIn(page, 'Nodes')).toEqual(expect.arrayContaining(HOSTILE_NAMES));
    expect(await page.locator('img').count()).toBe(0);

    await page.getByRole('button', { name: 'More actions' }).click();
    const download = page.waitForEvent('download');
    await page.getByText('Export as SVG').click();
    const svg = fs.readFileSync(await (await download).path(), 'utf8');
    const titles = await page.evaluate((text) => {
      const picture = new DOMParser().parseFromString(text, 'image/svg+xml');
      return [...picture.querySelectorAll('title')].map((title) => title.textContent);
    }, svg);
    expect(titles).toEqual(expect.arrayContaining(HOSTILE_NAMES));
  });
});
