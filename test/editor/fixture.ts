// The `test` of this folder. All tests share one window, and each starts with no editor open.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { test as base } from 'vitest';
import { writeFiles } from '../support/folder';
import { openEditor } from './rig/editor.mjs';
import { SHOP } from './shop';

const FAILURES = '.cache/failures';

const SETTINGS = {
  'importscope.codeLens': true,
  // What a test types is what the editor holds.
  'editor.autoClosingBrackets': 'never',
  'editor.autoClosingQuotes': 'never',
  'editor.quickSuggestions': { other: 'off' },
  'editor.suggestOnTriggerCharacters': false,
  'js/ts.updateImportsOnFileMove.enabled': 'always',
  'typescript.updateImportsOnFileMove.enabled': 'always',
};

async function keepEvidence({ page, readLog }, testName) {
  const file = path.join(FAILURES, testName.replace(/\W+/g, '-'));
  await page.screenshot({ path: `${file}.png` });
  fs.writeFileSync(`${file}.log`, readLog());
}

export const test = base.extend({
  sharedWindow: [
    // eslint-disable-next-line no-empty-pattern -- Vitest reads a fixture's needs from this pattern.
    async ({}, use) => {
      const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'shop-')));
      writeFiles(folder, SHOP);
      const editor = await openEditor({ folder, settings: SETTINGS });
      await use({ ...editor, folder });
      await editor.close();
      fs.rmSync(folder, { recursive: true });
    },
    { scope: 'worker' },
  ],

  editor: async ({ sharedWindow, task }, use) => {
    await use(sharedWindow);
    if (task.result?.state === 'fail') await keepEvidence(sharedWindow, task.name);
    await sharedWindow.workbench.closeAllEditors();
  },
});
