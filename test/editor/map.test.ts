import { expect } from 'vitest';
import { test } from './fixture';

test('opens at the folders, and opens a file beside itself', async ({ editor }) => {
  const { workbench, map } = editor;
  await workbench.run('Importscope: Open Workspace Map');
  await expect
    .poll(() => map.nodes())
    .toEqual(expect.arrayContaining(['src/cart/', 'src/lib/', 'src/main.ts']));

  await map.click('src/main.ts', { clickCount: 2 });
  await expect.poll(() => workbench.cursor()).toMatch(/^main\.ts:/);
  expect(await map.mode()).toMatchObject({ state: 'drawn', scene: 'map' });
});

test('lists the imports behind an edge, and closes and opens a folder in place', async ({
  editor,
}) => {
  const { workbench, map } = editor;
  await workbench.run('Importscope: Open Workspace Map');
  await map.clickEdge('src/cart/', 'src/lib/');
  await map.with((frame) =>
    frame.getByRole('treeitem', { name: 'checkout.ts → sum.ts' }).waitFor(),
  );

  // A workspace this small starts with every folder open.
  await map.click('src/lib/');
  await expect.poll(() => map.nodes()).not.toContain('src/lib/sum.ts');
  await map.click('src/lib/');
  await expect.poll(() => map.nodes()).toContain('src/lib/sum.ts');
});

test('shows the cycles, and still does after a reload', async ({ editor }) => {
  const { workbench, map } = editor;
  const cycle = ['src/loop/egg.ts', 'src/loop/hen.ts'];
  await workbench.run('Importscope: Show Import Cycles');
  await expect.poll(() => map.nodes()).toEqual(cycle);

  await workbench.reload();
  await expect.poll(() => map.nodes()).toEqual(cycle);
});
