import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'vitest';
import { test } from './fixture';

async function showGraphOf(file, { workbench, sidebar }) {
  await workbench.open(file);
  await workbench.showSidebar();
  await expect.poll(() => sidebar.subject()).toBe(file);
}

test('draws the active file between its importers and its imports', async ({ editor }) => {
  await showGraphOf('src/ui/price.ts', editor);
  await expect
    .poll(() => editor.sidebar.neighbourhood())
    .toEqual({
      importers: ['src/main.ts'],
      subject: 'src/ui/price.ts',
      imports: ['src/lib/round.ts'],
    });
});

test('says so when the active file is not code', async ({ editor }) => {
  await showGraphOf('src/main.ts', editor);
  await editor.workbench.open('README.md');
  await expect.poll(() => editor.sidebar.mode()).toMatchObject({ state: 'no-file' });
});

test('a click on a node opens its file, and Back returns', async ({ editor }) => {
  const { workbench, sidebar } = editor;
  await showGraphOf('src/main.ts', editor);
  await sidebar.click('src/ui/price.ts');
  await expect.poll(() => workbench.cursor()).toMatch(/^price\.ts:/);
  await expect.poll(() => sidebar.subject()).toBe('src/ui/price.ts');

  await workbench.titleAction('Go Back').click();
  await expect.poll(() => sidebar.subject()).toBe('src/main.ts');
});

test('a click on an edge goes to the import statement', async ({ editor }) => {
  const { workbench, sidebar } = editor;
  await showGraphOf('src/ui/price.ts', editor);
  await sidebar.clickEdge('src/main.ts', 'src/ui/price.ts');
  await expect.poll(() => workbench.cursor()).toMatch(/^main\.ts:2:/);
});

test('redraws as an import is typed', async ({ editor }) => {
  const { page, workbench, sidebar } = editor;
  await showGraphOf('src/lib/sum.ts', editor);
  expect(await sidebar.nodes()).not.toContain('src/lib/round.ts');

  await workbench.open('src/lib/sum.ts', 2, 1);
  await page.keyboard.type("import './round';");
  await expect.poll(() => sidebar.neighbourhood()).toMatchObject({ imports: ['src/lib/round.ts'] });
});

test('"Show in graph" leads from a problem to its edge', async ({ editor }) => {
  const { workbench, sidebar } = editor;
  await workbench.run('View: Show Explorer');
  await workbench.open('src/loop/hen.ts', 1, 24);
  await workbench.codeAction(/Show in graph/i);
  await expect.poll(() => sidebar.nodes()).toEqual(['src/loop/egg.ts', 'src/loop/hen.ts']);
});

test('"Show in Importscope" in the explorer draws a file that is not open', async ({ editor }) => {
  const { workbench, sidebar } = editor;
  await workbench.reveal('src/lib/round.ts');
  await workbench.contextMenu(workbench.explorerRow('sum.ts'), 'Show in Importscope');
  await expect.poll(() => sidebar.subject()).toBe('src/lib/sum.ts');
});

test('the palette asks why a file is included, and what it affects', async ({ editor }) => {
  const { workbench, sidebar } = editor;
  await showGraphOf('src/lib/round.ts', editor);
  for (const [command, scene] of [
    ['Why Is This File Included?', 'why'],
    ['What Does This File Affect?', 'affected'],
  ]) {
    await workbench.run(`Importscope: ${command}`);
    await expect.poll(() => sidebar.mode()).toMatchObject({ scene });
    expect(await sidebar.nodes('.of-file')).toEqual([
      'src/lib/round.ts',
      'src/main.ts',
      'src/ui/price.ts',
    ]);
  }
  await sidebar.with((frame) => frame.getByRole('button', { name: 'Close' }).click());
  await expect.poll(() => sidebar.mode()).toMatchObject({ scene: 'focus' });
});

test('search finds a file from a few letters', async ({ editor }) => {
  const { page, workbench, sidebar } = editor;
  await showGraphOf('src/main.ts', editor);
  await workbench.titleAction('Find a File').click();
  await sidebar.with((frame) => frame.locator('.search input:focus').waitFor());
  await page.keyboard.type('chkout');
  await sidebar.with((frame) => frame.locator('.search').getByText('checkout.ts').waitFor());
  await page.keyboard.press('Enter');
  await expect.poll(() => sidebar.subject()).toBe('src/cart/checkout.ts');
});

test('follows a change of theme', async ({ editor }) => {
  const { workbench, sidebar } = editor;
  // Edges are on a canvas, which cannot use the theme's CSS variables.
  const edgeColour = () =>
    sidebar.with((frame) =>
      frame
        .locator('.canvas')
        .evaluate((canvas) => canvas._cyreg.cy.edges().first().style('line-color')),
    );
  await showGraphOf('src/main.ts', editor);
  const before = await edgeColour();

  await workbench.run('Preferences: Toggle between Light/Dark Themes');
  await expect.poll(edgeColour).not.toBe(before);
});

test.for([
  ['Mermaid', 'mmd', /^flowchart[^]*price\.ts/],
  ['PNG', 'png', /^\x89PNG/],
])('exports the view as %s', async ([format, extension, content], { editor }) => {
  const { page, workbench, folder } = editor;
  await showGraphOf('src/main.ts', editor);
  await workbench.run('Importscope: Export the Graph');
  await workbench.pick(format);
  await workbench.quickInput.getByRole('button', { name: 'OK' }).click();

  const file = path.join(folder, `import-graph.${extension}`);
  await page.locator('.notification-toast', { hasText: path.basename(file) }).waitFor();
  expect(fs.readFileSync(file, 'latin1')).toMatch(content);
});

test('a pinned graph outlasts another file, hiding, and a reload', async ({ editor }) => {
  const { workbench, sidebar } = editor;
  await showGraphOf('src/ui/price.ts', editor);
  await workbench.titleAction('Pin').click();
  await workbench.titleAction('Unpin').waitFor();
  await workbench.open('src/lib/sum.ts');

  await workbench.run('View: Show Explorer');
  await workbench.showSidebar();
  await expect.poll(() => sidebar.subject()).toBe('src/ui/price.ts');

  await workbench.reload();
  await workbench.showSidebar();
  await expect.poll(() => sidebar.subject()).toBe('src/ui/price.ts');

  await workbench.titleAction('Unpin').click();
  await expect.poll(() => sidebar.subject()).toBe('src/lib/sum.ts');
});
