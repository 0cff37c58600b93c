import { expect, onTestFinished, test } from 'vitest';
import { makeFolder } from '../support/folder';
import { openEditor } from './rig/editor.mjs';
import { SHOP } from './shop';

test('draws the graph in a folder that is not trusted', async () => {
  const { page, workbench, sidebar, close } = await openEditor({
    folder: makeFolder(SHOP),
    settings: { 'security.workspace.trust.startupPrompt': 'never' },
    isTrusted: false,
  });
  onTestFinished(close);
  await page.locator('.statusbar', { hasText: 'Restricted Mode' }).waitFor();

  await workbench.open('src/ui/price.ts');
  await workbench.showSidebar();
  await expect.poll(() => sidebar.neighbourhood()).toMatchObject({ importers: ['src/main.ts'] });
});
