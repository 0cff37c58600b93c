import { describe, expect, it } from 'vitest';
import { manyFiles } from '../views/support';
import { boxesOf, cutTextsIn, nodeRef, overlapsIn, PATIENCE, useViews } from './support';

const open = useViews();
const FILES = {
  ...manyFiles(
    12,
    (n) => `ui/view${n}.ts`,
    (n) => `import '../data/table${n % 6}';`,
  ),
  ...manyFiles(
    6,
    (n) => `data/table${n}.ts`,
    () => `import '../util/log';`,
  ),
  'util/log.ts': '',
  'tools/build.ts': `import '../util/log';`,
};
const openMap = (files = FILES) => open(files, { surface: 'map' });

const edgesOn = (page, selector) =>
  page.evaluate((wanted) => {
    const edges = document.querySelector('.canvas')._cyreg.cy.edges(wanted);
    const entries = edges.map((edge) => [
      `${edge.source().id()} ${edge.target().id()}`,
      edge.width(),
    ]);
    return Object.fromEntries(entries);
  }, selector);

describe('the map', () => {
  it('lays folders out in layers, with edges weighted by their imports', async () => {
    const { page } = await openMap();
    const boxes = await boxesOf(page);
    expect(boxes['ui/'].y).toBeLessThan(boxes['data/'].y);
    expect(boxes['data/'].y).toBeLessThan(boxes['util/'].y);
    const widths = await edgesOn(page, '.resting');
    expect(widths['ui/ data/']).toBeGreaterThan(widths['data/ util/']);
    expect(widths['data/ util/']).toBeGreaterThan(widths['tools/ util/']);
  });

  it('opens and closes a folder in place, and lights the edges of a file in it', async () => {
    const view = await openMap();
    const before = await boxesOf(view.page);
    await view.click('data/');
    await view.card('data/table0.ts').hover();
    expect((await view.card('data/').boundingBox()).y).toBe(before['data/'].y);
    expect(overlapsIn(await boxesOf(view.page))).toEqual([]);
    const lit = async () => Object.keys(await edgesOn(view.page, '.lit'));
    await expect.poll(lit, PATIENCE).toEqual(['ui/ data/table0.ts', 'data/table0.ts util/']);
    expect(await view.card('ui/').locator('.card-flow').textContent()).toBe('uses it 2×');
    await view.click('data/');
    await view.card('data/table0.ts').waitFor({ state: 'detached' });
    expect(await boxesOf(view.page)).toEqual(before);
  });

  it('lists the imports behind an edge, for the pointer and for the keyboard', async () => {
    const view = await openMap();
    await view.clickEdge('data/', 'util/');
    await view.page.getByRole('treeitem', { name: 'table2.ts → log.ts' }).click();
    await expect.poll(() => view.lastSent('open')?.node.id, PATIENCE).toBe('data/table2.ts');

    await view.card('util/').locator('.card-main').focus();
    await view.page.keyboard.press('End');
    await view.page.getByRole('treeitem', { name: '← tools/' }).press('Enter');
    await view.page.getByRole('treeitem', { name: 'build.ts → log.ts' }).waitFor();
  });

  it('reveals a file, selects on a click and opens on a double click', async () => {
    const view = await openMap();
    await view.command('reveal', nodeRef('ui/view7.ts'));
    await view.subjectIs('ui/view7.ts');
    await view.click('ui/view3.ts');
    await view.page.locator('.pane-title', { hasText: 'view3.ts' }).waitFor();
    expect(view.lastSent('open')).toBeUndefined();
    await view.card('ui/view4.ts').dblclick();
    await expect.poll(() => view.lastSent('open')?.node.id, PATIENCE).toBe('ui/view4.ts');
  });

  it('keeps its nodes in their places when the graph changes', async () => {
    const view = await openMap();
    const before = await boxesOf(view.page);
    view.workspace.setText(
      '/project/util/log.ts',
      `import '../tools/build';\nimport '../ui/view1';`,
    );
    await view.graphChanged();
    await expect.poll(() => edgesOn(view.page, '.resting'), PATIENCE).toHaveProperty(['util/ ui/']);
    const places = (boxes) => Object.entries(boxes).map(([key, { x, y }]) => [key, x, y]);
    expect(places(await boxesOf(view.page))).toEqual(places(before));
  });

  it('takes the width of the pane beside it once that is collapsed', async () => {
    const { page, press } = await openMap();
    const width = async () => (await page.locator('.stage').boundingBox()).width;
    const before = await width();
    await press('Overview');
    expect(await width()).toBeGreaterThan(before + 250);
    await press('Overview');
    expect(await width()).toBe(before);
  });

  it('is one column of whole labels in the sidebar', async () => {
    const { page, press, card } = await open(FILES, { activeFile: 'util/log.ts' });
    await press('Map');
    await card('tools/').waitFor();
    const boxes = Object.values(await boxesOf(page));
    expect(new Set(boxes.map(({ x, width }) => `${x} ${width}`)).size).toBe(1);
    expect(await cutTextsIn(page)).toEqual([]);
    expect(Object.keys(await edgesOn(page, '.resting'))).toHaveLength(3);
  });

  it('orders each layer so that edges do not cross', async () => {
    const files = {
      ...manyFiles(
        4,
        (n) => `top${n}.ts`,
        (n) => `import './low${(n * 3 + 1) % 4}';`,
      ),
      ...manyFiles(
        4,
        (n) => `low${n}.ts`,
        () => '',
      ),
    };
    const boxes = await boxesOf((await openMap(files)).page);
    const numbers = [0, 1, 2, 3];
    const orderOf = (nameOf) => numbers.toSorted((a, b) => boxes[nameOf(a)].x - boxes[nameOf(b)].x);
    expect(orderOf((n) => `top${n}.ts`)).toEqual(orderOf((n) => `low${(n * 3 + 1) % 4}.ts`));
  });

  it('does not make a tower of a long chain', async () => {
    const chain = manyFiles(
      60,
      (n) => `f${n}.ts`,
      (n) => `import './f${Math.min(n + 1, 59)}';`,
    );
    const boxes = await boxesOf((await openMap(chain)).page);
    expect(boxes['f0.ts'].y).toBeLessThan(boxes['f59.ts'].y);
    expect(new Set(Object.values(boxes).map(({ y }) => y)).size).toBeLessThan(20);
  });

  it('opens a dense folder of 300 files with no overlap and no hairball', async () => {
    const textOf = (n) =>
      [1, 7, 31, 90].map((step) => `import './f${(n * 3 + step) % 300}';`).join('\n');
    const others = manyFiles(
      200,
      (n) => `rest/f${n}.ts`,
      () => '',
    );
    const view = await openMap({ ...others, ...manyFiles(300, (n) => `big/f${n}.ts`, textOf) });
    await view.click('big/');
    await view.card('big/f299.ts').waitFor({ state: 'attached' });
    const boxes = await boxesOf(view.page);
    expect(Object.keys(boxes)).toHaveLength(302);
    expect(overlapsIn(boxes)).toEqual([]);
    expect(await edgesOn(view.page, '.resting')).toEqual({});
    await view.page.getByText(/1,\d{3} more edges on hover or selection/).waitFor();
  });
});

describe('an export of the current view', () => {
  it('comes in each of the five formats', async () => {
    const view = await openMap();
    async function exported(name, format) {
      await view.press('More actions');
      await view.choose(`Export as ${name}`);
      await expect.poll(() => view.lastSent('save')?.format, PATIENCE).toBe(format);
      return view.lastSent('save').content;
    }

    expect(await exported('DOT', 'dot')).toContain('"ui/" -> "data/" [label="×12"');
    expect(await exported('Mermaid', 'mermaid')).toContain('[["ui/ (12)"]]');
    const json = JSON.parse(await exported('JSON', 'json'));
    expect(json.edges).toContainEqual({ from: 'ui/', to: 'data/', kind: 'import', count: 12 });

    const svg = await view.page.evaluate(
      (text) => {
        const picture = new DOMParser().parseFromString(text, 'image/svg+xml').documentElement;
        const titles = [...picture.querySelectorAll('title')].map((title) => title.textContent);
        return { titles: titles.sort(), width: Number(picture.getAttribute('width')) };
      },
      await exported('SVG', 'svg'),
    );
    expect(svg.titles).toEqual(['data/', 'tools/', 'ui/', 'util/']);
    const png = Buffer.from(await exported('PNG', 'png'), 'base64');
    expect(png.toString('latin1', 1, 4)).toBe('PNG');
    expect(png.readUInt32BE(16)).toBe(Math.round(svg.width) * 2);
  });
});
