import { expect } from 'vitest';
import { test } from './fixture';
import { retry } from './rig/retry.mjs';

test('a hover on an imported name gives its file and the barrel on the way', async ({ editor }) => {
  await editor.workbench.open('src/main.ts');
  const hover = await editor.workbench.hover('checkout', 'cart/checkout.ts');
  expect(await hover.innerText()).toContain('cart/index.ts');
});

test('F12 lands on the declaration, with no list to choose from', async ({ editor }) => {
  const { page, workbench } = editor;
  await workbench.open('src/main.ts');
  // A list would come of two answers that differ, so both servers must be answering.
  await workbench.hover('checkout', /(?=.*\(alias\))(?=.*cart\/checkout\.ts)/s);

  await workbench.open('src/main.ts', 1, 12);
  await page.keyboard.press('F12');
  await expect.poll(() => workbench.cursor()).toBe('checkout.ts:4:17');

  await workbench.open('src/main.ts', 2, 32);
  await page.keyboard.press('F12');
  await expect.poll(() => workbench.cursor()).toBe('price.ts:1:1');
  expect(await page.locator('.peekview-widget').count()).toBe(0);
});

test('F12 works in a component, which TypeScript does not read', async ({ editor }) => {
  const { page, workbench } = editor;
  await retry(async () => {
    await workbench.open('src/ui/total.vue', 2, 11);
    await page.keyboard.press('F12');
    await expect.poll(() => workbench.cursor(), { timeout: 5000 }).toBe('sum.ts:1:14');
  });
});

test('a problem in a closed file comes and goes with unsaved edits', async ({ editor }) => {
  const { page, workbench } = editor;
  const missingExports = () => workbench.problems('missing-export');
  await workbench.run('View: Focus Problems');
  await workbench.open('src/lib/round.ts', 1, 19);

  await page.keyboard.type('ed');
  await expect.poll(missingExports).toEqual([expect.stringContaining('round')]);
  expect(await page.locator('.markers-panel').innerText()).toContain('price.ts');

  await page.keyboard.press('Backspace');
  await page.keyboard.press('Backspace');
  await expect.poll(missingExports).toEqual([]);
  await workbench.run('View: Toggle Panel Visibility');
});

test('a quick fix mends a mistyped path', async ({ editor }) => {
  const { page, workbench } = editor;
  await workbench.open('src/ui/price.ts', 1, 35);
  await page.keyboard.type('n');
  await expect.poll(() => workbench.lines()).toContain("import { round } from '../lib/rounnd';");

  await workbench.codeAction(/\.\.\/lib\/round\b/);
  await expect.poll(() => workbench.lines()).toContain("import { round } from '../lib/round';");
});

test('the lens above an export lists its importers', async ({ editor }) => {
  const { page, workbench } = editor;
  await workbench.open('src/lib/round.ts');
  await workbench.editor.locator('.codelens-decoration a', { hasText: '1 importer' }).click();
  await page.locator('.peekview-widget', { hasText: 'price.ts' }).waitFor();
  expect(await page.locator('.peekview-title').innerText()).toContain('price.ts');
});
