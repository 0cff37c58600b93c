import { describe, expect, it } from 'vitest';
import { HOSTILE, HOSTILE_NAMES, manyFiles, SHOP, viewsOf } from '../views/support';
import { boxesOf, cutTextsIn, idsIn, overlapsIn, PATIENCE, useViews } from './support';

const open = useViews();
const CHECKOUT = 'src/cart/checkout.ts';
const openShop = (options) => open(SHOP, { activeFile: CHECKOUT, ...options });

describe('the sidebar', () => {
  it('fits a file and its neighbours into 300 px, as lists too', async () => {
    const { page } = await openShop();
    expect(await idsIn(page, 'Importers')).toEqual(['src/main.ts', 'test/checkout.test.ts']);
    expect(await idsIn(page, 'Imports')).toHaveLength(6);
    const boxes = await boxesOf(page);
    expect(overlapsIn(boxes)).toEqual([]);
    expect(Object.values(boxes).filter(({ x, width }) => x < 0 || x + width > 300)).toEqual([]);
    expect(boxes['importers:src/main.ts'].y).toBeLessThan(boxes[CHECKOUT].y);
    expect(boxes['imports:npm:zod'].y).toBeGreaterThan(boxes[CHECKOUT].y);
    await page.getByRole('button', { name: 'src/cart/item.ts, type-only import' }).waitFor();
  });

  it('takes an answer that was sent ahead, but only to the very question that it asked', async () => {
    let isSilent = false;
    const { ask } = await viewsOf(SHOP);
    const answer = (query) => (isSilent ? new Promise(() => {}) : ask(query));
    const view = await openShop({ answer });
    isSilent = true;
    await view.activate('src/main.ts');
    const asked = () => view.sent.find(({ query }) => query?.id === 'src/main.ts');
    await expect.poll(asked, PATIENCE).toBeDefined();

    const { root, query } = asked();
    for (const foreseen of [{ ...query, id: 'src/queue.ts' }, query]) {
      await view.send({ type: 'foreseen', root, query: foreseen, answer: await ask(foreseen) });
    }
    await view.subjectIs('src/main.ts');
  });

  it('tells namesakes apart, and shortens a folder by whole names', async () => {
    const files = {
      'main.ts': `import './a/index';\nimport './b/index';\nimport './gone';\nimport './packages/application/source/ui/x';`,
      'a/index.ts': '',
      'b/index.ts': '',
      'packages/application/source/ui/x.ts': '',
    };
    const { page, card } = await open(files, { activeFile: 'main.ts' });
    const labels = await page.locator('[aria-label=Imports] .card-label').allTextContents();
    expect(labels).toEqual(['a/index.ts', 'b/index.ts', './gone', 'x.ts']);
    const hint = card('packages/application/source/ui/x.ts').locator('.card-hint');
    expect(await hint.textContent()).toMatch(/^…\/(?:application\/)?source\/ui$/);
    expect(await cutTextsIn(page)).toEqual([]);
  });

  it('stands the sides beside each other once it is wide', async () => {
    const { page } = await openShop();
    await page.setViewportSize({ width: 1200, height: 700 });
    const sideBySide = async () => {
      const boxes = await boxesOf(page);
      return boxes['importers:src/main.ts'].x + 100 < boxes[CHECKOUT].x;
    };
    await expect.poll(sideBySide, PATIENCE).toBe(true);
    expect(overlapsIn(await boxesOf(page))).toEqual([]);
  });

  it('goes to the import from an edge, and opens a file from its node', async () => {
    const view = await openShop();
    await view.clickEdge(CHECKOUT, 'src/queue.ts');
    await expect
      .poll(() => view.lastSent('open'), PATIENCE)
      .toMatchObject({ node: { id: CHECKOUT }, position: { line: 4, column: 32 } });
    await view.click('src/money/index.ts');
    await view.subjectIs('src/money/index.ts');
    await view.clickEdge(CHECKOUT, 'src/money/index.ts');
    await view.subjectIs(CHECKOUT);
    expect(view.lastSent('open').position.line).toBe(2);
  });

  it('goes back and forward, and stays put while it is pinned', async () => {
    const view = await openShop();
    await view.activate('src/queue.ts');
    await view.subjectIs('src/queue.ts');
    await view.command('back');
    await view.subjectIs(CHECKOUT);
    expect(view.lastSent('navigation')).toMatchObject({ canGoBack: false, canGoForward: true });
    await view.command('forward');
    await view.command('togglePin');
    await view.subjectIs('src/queue.ts');
    await view.click(CHECKOUT);
    await view.page.locator('.pane-title', { hasText: 'checkout.ts' }).waitFor();
    await view.subjectIs('src/queue.ts');
    await view.command('togglePin');
    await view.subjectIs(CHECKOUT);
  });

  it('expands a neighbour in place, and changes depth and direction', async () => {
    const view = await openShop();
    const before = await view.card('src/money/index.ts').boundingBox();
    await view.card('src/money/index.ts').locator('.card-toggle').click();
    await view.card('src/money/total.ts').waitFor();
    expect(await view.card('src/money/index.ts').boundingBox()).toEqual(before);

    await view.activate('src/money/total.ts');
    await view.press('Depth and direction');
    await view.choose('Depth 3');
    await view.card('src/main.ts').waitFor();
    expect(overlapsIn(await boxesOf(view.page))).toEqual([]);
    await view.press('Depth and direction');
    await view.choose('Imports only');
    await view.card('src/main.ts').waitFor({ state: 'detached' });
    expect(await idsIn(view.page, 'Imports')).toEqual(['src/money/round.ts']);
  });

  it('folds a hub into groups that open on a click, and scrolls', async () => {
    const importers = manyFiles(
      400,
      (n) => `part${n % 4}/f${n}.ts`,
      () => `import '../hub';`,
    );
    const view = await open({ 'hub.ts': '', ...importers }, { activeFile: 'hub.ts' });
    expect(await view.page.locator('.card-count').allTextContents()).toEqual([
      '100',
      '100',
      '100',
      '100',
    ]);
    await view.click('part1/');
    await view.card('part1/f97.ts').waitFor({ state: 'attached' });
    expect(overlapsIn(await boxesOf(view.page))).toEqual([]);
    await view.page.locator('.overflow.is-down').waitFor();
    await view.page.mouse.wheel(0, 5000);
    await view.page.locator('.overflow.is-down').waitFor({ state: 'hidden' });
  });

  it('redraws as the user types, and keeps places and zoom', async () => {
    const view = await openShop();
    await view.card(CHECKOUT).hover();
    await view.page.keyboard.down('Control');
    await view.page.mouse.wheel(0, -40);
    await expect.poll(view.zoom, PATIENCE).toBeGreaterThan(1);
    const zoom = await view.zoom();
    const { 'imports:npm:zod': gone, ...kept } = await boxesOf(view.page);

    const text = SHOP[CHECKOUT].replace(`import { z } from 'zod';`, '');
    view.workspace.setText(
      `/project/${CHECKOUT}`,
      `import 'node:os';\nimport '../money/round';\n${text}`,
    );
    await view.graphChanged();
    await view.card('src/money/round.ts').waitFor({ state: 'attached' });
    expect(await boxesOf(view.page)).toMatchObject({ ...kept, 'imports:node:os': gone });
    expect(await view.zoom()).toBe(zoom);
  });

  it('never lets text get smaller than 11 px', async () => {
    const view = await openShop();
    await view.card(CHECKOUT).locator('.card-main').focus();
    for (let presses = 0; presses < 6; presses++) await view.page.keyboard.press('-');
    const sizes = await view.page
      .locator('.card-name, .card-hint, .card-count, .caption')
      .evaluateAll((texts) => texts.map((text) => parseFloat(getComputedStyle(text).fontSize)));
    expect(Math.min(...sizes) * (await view.zoom())).toBeCloseTo(11);
  });

  it('works from the keyboard', async () => {
    const view = await openShop();
    const { keyboard } = view.page;
    await view.page.getByRole('button', { name: 'More actions' }).focus();
    for (const key of ['Tab', 'ArrowDown', 'ArrowDown', 'ArrowRight']) await keyboard.press(key);
    await view.card('src/money/total.ts').waitFor();
    await keyboard.press('ArrowDown');
    await view.page.locator('.pane-title', { hasText: 'total.ts' }).waitFor();
    await keyboard.press('Shift+Enter');
    await view.subjectIs('src/money/index.ts');
    expect(view.lastSent('open').position).toEqual({ line: 1, column: 23 });
    await keyboard.press('End');
    await keyboard.press('Enter');
    await view.subjectIs('src/money/round.ts');
    await keyboard.press('Shift+F10');
    await view.page.getByRole('menuitem', { name: 'Why Is It Included?' }).waitFor();
  });

  it('comes back as it was after a reload', async () => {
    const view = await openShop();
    await view.card('src/money/index.ts').locator('.card-toggle').click();
    await view.press('Filters');
    await view.page.getByLabel('Tests').uncheck();
    await view.card('test/checkout.test.ts').waitFor({ state: 'detached' });
    await view.command('togglePin');
    await view.activate('src/main.ts');
    await view.page.getByText('Pinned').waitFor();
    const before = await boxesOf(view.page);
    await view.page.reload();
    await view.card('src/money/total.ts').waitFor();
    expect(await boxesOf(view.page)).toEqual(before);
    expect(view.lastSent('navigation').isPinned).toBe(true);
  });

  it('says when there is no file, a scan is running, or the server has stopped', async () => {
    const view = await open(SHOP, { scan: 'scanning' });
    await view.page.getByText('Open a JavaScript or TypeScript file').waitFor();
    await view.setScan('scanning', { done: 3, active: 2, waiting: 5 });
    await view.activate(CHECKOUT);
    await view.subjectIs(CHECKOUT);
    await view.page.getByText('Scanning: 3 of 10 files, so this is partial').waitFor();

    await view.send({ type: 'server', state: 'stopped' });
    await view.press('Restart');
    await expect.poll(() => view.lastSent('restartServer'), PATIENCE).toBeDefined();
    expect(await view.page.locator('.card').count()).toBe(0);
    await view.send({ type: 'server', state: 'running' });
    await view.subjectIs(CHECKOUT);
    await view.activate(undefined);
    await view.page.getByText('Open a JavaScript or TypeScript file').waitFor();
  });

  it('shows names as typed', async () => {
    const { page } = await open(HOSTILE, { activeFile: 'main.ts', width: 1200 });
    expect(await idsIn(page, 'Imports')).toEqual(HOSTILE_NAMES);
    const labels = await page.locator('.card-label').allTextContents();
    expect(labels.slice(1)).toEqual(HOSTILE_NAMES.map((name) => name.split('/').at(-1)));
    await page.getByRole('treeitem', { name: HOSTILE_NAMES[0] }).waitFor();
    expect(await page.locator('img').count()).toBe(0);
  });
});
