import { expect } from 'vitest';
import { test } from './fixture';

/** The process ids of the servers so far, as the output channel gives them. */
const serversIn = (log) => [...log.matchAll(/runs as process (\d+)/g)].map(([, id]) => Number(id));

function killServer({ readLog }) {
  const servers = serversIn(readLog());
  process.kill(servers.at(-1), 'SIGKILL');
  return servers.length;
}

async function showSum({ workbench, sidebar }) {
  await workbench.open('src/lib/sum.ts', 2, 1);
  await workbench.showSidebar();
  await expect.poll(() => sidebar.subject()).toBe('src/lib/sum.ts');
}

async function restartServer({ workbench, readLog }) {
  await expect.poll(() => serversIn(readLog())).not.toEqual([]);
  const before = serversIn(readLog()).length;
  await workbench.statusItem.click();
  await workbench.pick('Restart Server');
  await expect.poll(() => serversIn(readLog())).toHaveLength(before + 1);
}

test('a killed server starts again, with the unsaved text', async ({ editor }) => {
  const { page, workbench, sidebar, readLog } = editor;
  await showSum(editor);
  await restartServer(editor);
  await workbench.open('src/lib/sum.ts', 2, 1);
  await page.keyboard.type("import './round';");

  const before = killServer(editor);
  await expect.poll(() => serversIn(readLog())).toHaveLength(before + 1);
  await workbench.open('src/lib/round.ts');
  await expect
    .poll(() => sidebar.neighbourhood())
    .toMatchObject({ importers: ['src/lib/sum.ts', 'src/ui/price.ts'] });
  expect(readLog()).toContain('SIGKILL');
});

test('a server that keeps dying stays stopped until the user restarts it', async ({ editor }) => {
  const { workbench, sidebar, readLog } = editor;
  await showSum(editor);
  await restartServer(editor);
  for (let restart = 1; restart <= 4; restart++) {
    const before = killServer(editor);
    await expect.poll(() => serversIn(readLog())).toHaveLength(before + 1);
  }
  killServer(editor);
  await expect.poll(() => sidebar.mode()).toMatchObject({ state: 'stopped' });
  expect(await workbench.statusItem.innerText()).toContain('stopped');

  await sidebar.with((frame) => frame.getByRole('button', { name: 'Restart' }).click());
  await expect.poll(() => sidebar.mode()).toMatchObject({ state: 'drawn' });
  await expect.poll(() => workbench.statusItem.getAttribute('aria-label')).toMatch(/\d+ files/);
});
