import { describe, expect, it } from 'vitest';
import { manyFiles, SHOP, TANGLED } from '../views/support';
import { boxesOf, idsIn, nodeRef, overlapsIn, PATIENCE, useViews } from './support';

const open = useViews();
const CHECKOUT = 'src/cart/checkout.ts';
const openShop = (options) => open(SHOP, { activeFile: CHECKOUT, ...options });
const rowIn = (page, name) => page.getByRole('treeitem', { name });

/** The kinds of the edges on the canvas, each with all that shows it apart from its colour. */
const edgeLooks = (page) =>
  page.evaluate(() =>
    document
      .querySelector('.canvas')
      ._cyreg.cy.edges()
      .map((edge) => ({
        to: edge.target().data('label'),
        colour: edge.style('line-color'),
        form: ['line-style', 'line-dash-pattern', 'source-arrow-shape', 'target-arrow-shape']
          .map((property) => edge.style(property))
          .join(' '),
      })),
  );

describe('questions', () => {
  it('finds a file from a few letters', async () => {
    const view = await openShop();
    await view.command('search');
    await view.page.getByRole('combobox').pressSequentially('mnyrnd');
    await view.page.keyboard.press('Enter');
    await view.subjectIs('src/money/round.ts');
    expect(view.lastSent('open').node.id).toBe('src/money/round.ts');
  });

  it.each([300, 1280])('shows why a file is included, at %i px', async (width) => {
    const view = await openShop({ activeFile: 'src/money/round.ts', width });
    await view.press('Why Is It Included?');
    await view.page.getByText('Reached from 2 entry points').first().waitFor();
    expect(await idsIn(view.page, 'Nodes')).toHaveLength(5);
    expect(overlapsIn(await boxesOf(view.page))).toEqual([]);

    await view.press('Start from a File…');
    await view.page.getByRole('combobox').fill('total');
    await view.page.getByRole('option', { name: 'total.ts' }).click();
    await view.card('src/money/total.ts').waitFor();
    expect(await idsIn(view.page, 'Nodes')).toEqual(['src/money/total.ts', 'src/money/round.ts']);
    await view.clickEdge('src/money/total.ts', 'src/money/round.ts');
    await expect.poll(() => view.lastSent('open')?.node.id, PATIENCE).toBe('src/money/total.ts');
    await view.press('Close');
    await view.subjectIs('src/money/total.ts');
  });

  it('shows what a change affects, from the menu of a node', async () => {
    const view = await openShop();
    await view.card('src/queue.ts').click({ button: 'right' });
    await view.choose('What Does It Affect?');
    await view.page.getByRole('button', { name: 'test/checkout.test.ts, test' }).waitFor();
    expect(await view.page.locator('.as-frame .card-label').allTextContents()).toEqual([
      'Directly',
      '2 steps away',
    ]);
    await rowIn(view.page, 'checkout.test.ts').click();
    await expect.poll(() => view.lastSent('open')?.node.id, PATIENCE).toBe('test/checkout.test.ts');
  });

  it('draws each group of cycles on its own, the one that crashes first', async () => {
    const view = await open(TANGLED, { activeFile: 'main.js' });
    await view.press('Cycles');
    await rowIn(view.page, 'Crashes on load').waitFor();
    expect((await idsIn(view.page, 'Nodes')).sort()).toEqual(['base.js', 'derived.js']);
    await rowIn(view.page, '3 files').click();
    await view.card('three.js').waitFor();
    expect(await idsIn(view.page, 'Nodes')).toHaveLength(3);
    await rowIn(view.page, '→').click();
    await expect.poll(() => view.lastSent('open')?.position.line, PATIENCE).toBe(1);
  });

  it('keeps a wide group of cycles within the view', async () => {
    const spokes = manyFiles(
      12,
      (n) => `some/folder/spoke${n}.js`,
      () => `import './hub.js';`,
    );
    const hub = Object.keys(spokes).map((name) => `import '../../${name}';`);
    const view = await open(
      { ...spokes, 'some/folder/hub.js': hub.join('\n') },
      { surface: 'map' },
    );
    await view.press('Cycles');
    await view.page.locator('body[data-scene=cycles]').waitFor();
    const stage = await view.page.locator('.stage').boundingBox();
    const boxes = Object.values(await boxesOf(view.page));
    expect(boxes).toHaveLength(13);
    expect(boxes.filter(({ x, width }) => x < 0 || x + width > stage.width)).toEqual([]);
  });

  it('sees through barrels on a switch', async () => {
    const view = await openShop();
    await view.press('See through barrels');
    await view.card('src/money/total.ts').waitFor();
    expect(await idsIn(view.page, 'Imports')).not.toContain('src/money/index.ts');
  });

  it('leads from a diagnostic to its edge and its message', async () => {
    const view = await openShop({ activeFile: 'src/main.ts' });
    const problem = { rule: 'unresolved-import', line: 5, column: 8 };
    await view.command('showProblem', { ...nodeRef(CHECKOUT), problem });
    await view.subjectIs(CHECKOUT);
    await view.page.getByRole('button', { name: `${CHECKOUT}, 1 error` }).waitFor();
    await rowIn(view.page, 'unresolved-import, line 5').waitFor();
  });

  it('opens a file into its functions, with clickable calls and jobs', async () => {
    const view = await openShop();
    await view.press('Show Functions and Calls');
    await view.clickEdge('checkout', 'total');
    await expect
      .poll(() => view.lastSent('open')?.position, PATIENCE)
      .toEqual({ line: 10, column: 10 });
    await view.page.getByRole('button', { name: 'total, total.ts' }).click();
    await expect.poll(() => view.lastSent('open').node.id, PATIENCE).toBe('src/money/total.ts');
    await view.press('Filters');
    await view.page.getByLabel('Jobs').check();
    await view.page.getByRole('button', { name: 'email, receipt, worker' }).waitFor();
  });
});

describe('details', () => {
  it('lists exports with their users, and each row goes to its place', async () => {
    const view = await openShop({ activeFile: 'src/money/total.ts' });
    await rowIn(view.page, 'total function').click();
    await expect
      .poll(() => view.lastSent('open')?.position, PATIENCE)
      .toEqual({ line: 3, column: 17 });
    await view.page.keyboard.press('ArrowRight');
    await view.page.locator('[aria-level="3"]').first().waitFor();
    await view.page.keyboard.press('ArrowDown');
    await view.page.keyboard.press('Enter');
    await view.subjectIs(CHECKOUT);
  });

  it('tells kinds of edge apart by more than colour, and has a legend', async () => {
    const { page, press } = await openShop();
    const forms = new Set((await edgeLooks(page)).map(({ form }) => form));
    expect(forms.size).toBe(5);
    await press('Legend');
    const legend = page.getByRole('dialog', { name: 'Legend' });
    expect(await legend.locator('svg').count()).toBe(9);
    await page.keyboard.press('Escape');
    await legend.waitFor({ state: 'detached' });
  });

  it('filters by kind and by glob, and says how much is hidden', async () => {
    const { page, press, card } = await openShop();
    await press('Filters');
    await page.getByLabel('Packages').uncheck();
    await page.getByRole('checkbox', { name: 'Type-only' }).uncheck();
    await page.getByLabel('Files to show').fill('!money, !*.test.ts');
    await card('src/money/index.ts').waitFor({ state: 'detached' });
    expect(await idsIn(page, 'Imports')).toEqual([
      'src/queue.ts',
      'unresolved:./missing',
      'src/cart/receipt.ts',
    ]);
    await page.getByText('3 hidden by filters').waitFor();
  });
});

describe('manners', () => {
  it('takes up a new theme at once, on the canvas too', async () => {
    const { page } = await openShop();
    await page.evaluate(() => {
      document.documentElement.style.setProperty('--vscode-foreground', '#ffffff');
      document.documentElement.style.setProperty('--vscode-contrastBorder', '#6fc3df');
      document.body.className = 'vscode-high-contrast';
    });
    const colourTo = async (label) => (await edgeLooks(page)).find(({ to }) => to === label).colour;
    await expect.poll(() => colourTo('queue.ts'), PATIENCE).toBe('rgb(255,255,255)');
    const border = await page
      .locator('.of-package')
      .evaluate((card) => getComputedStyle(card).borderColor);
    expect(border).toBe('rgb(111, 195, 223)');
  });

  it.each([
    ['no-preference', 'appear'],
    ['reduce', 'none'],
  ])('with motion set to %s, gives a new card the animation "%s"', async (reducedMotion, name) => {
    const view = await openShop({ reducedMotion });
    await view.card('src/money/index.ts').locator('.card-toggle').click();
    const card = view.card('src/money/total.ts');
    expect(await card.evaluate((made) => getComputedStyle(made).animationName)).toBe(name);
  });
});
