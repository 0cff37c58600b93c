// Retakes the README's screenshots: the packaged extension in a real VS Code, on real code.
import assert from 'node:assert/strict';
import path from 'node:path';
import { corpusFolder } from '../bench/corpora.mjs';
import { openEditor } from '../test/editor/rig/editor.mjs';
import { retry } from '../test/editor/rig/retry.mjs';
import { projectRoot } from './bundles.mjs';

const FILE = 'utils/signature/toPrefixedMessage.ts';
const SCREEN = { viewport: { width: 1280, height: 840 }, colorScheme: 'dark' };
const SETTINGS = {
  'workbench.colorTheme': 'Dark Modern',
  'workbench.layoutControl.enabled': false,
  // The corpus has no node_modules, which TypeScript would underline.
  'typescript.validate.enable': false,
  'typescript.tsserver.useSyntaxServer': 'always',
};

const { page, workbench, sidebar, map, close } = await openEditor({
  folder: corpusFolder('viem'),
  settings: SETTINGS,
  screen: SCREEN,
});

async function take(name) {
  const file = path.join(projectRoot, 'media/screenshots', `${name}.png`);
  await page.screenshot({ path: file, animations: 'disabled' });
  console.log(file);
}

async function takeSidebar() {
  await workbench.open(FILE);
  await workbench.showSidebar();
  await page.locator('[id="status.problems"][aria-label*=Warnings]').waitFor();
  await retry(async () => assert.notDeepEqual((await sidebar.neighbourhood()).importers, []));
  await workbench.hover('../encoding/toHex.js', 'toHex.ts');
  await take('sidebar');
}

async function takeMap() {
  await workbench.closeAllEditors();
  await workbench.run('View: Close Primary Side Bar');
  await workbench.run('Importscope: Open Workspace Map');
  await map.with((frame) => frame.getByText('Most imported files').waitFor());
  await page.mouse.move(0, 0);
  await take('map');
}

try {
  await takeSidebar();
  await takeMap();
} finally {
  await close();
}
