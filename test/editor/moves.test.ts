// VS Code's TypeScript support also rewrites imports on a move, and two rewrites corrupt the text.
import { expect } from 'vitest';
import { test } from './fixture';

async function rename({ page, workbench }, from, to) {
  await workbench.reveal('src/moves/banner.ts');
  await workbench.contextMenu(workbench.explorerRow(from), /^Rename/);
  await page.locator('.explorer-item input').fill(to);
  await page.keyboard.press('Enter');
  // VS Code asks before it applies the edits that come with a move.
  await page.getByRole('dialog').getByRole('button', { name: 'OK' }).click();
}

async function linesOf(file, { workbench }) {
  await workbench.open(file);
  return workbench.lines();
}

test('moving a file edits each of its importers once', async ({ editor }) => {
  await editor.workbench.open('src/moves/banner.ts');
  // Both must be ready to edit, or there would be nothing to collide.
  await editor.workbench.hover('title', /(?=.*\(alias\))(?=.*moves\/title\.ts)/s);

  await rename(editor, 'title.ts', 'heading.ts');
  await expect
    .poll(() => linesOf('src/moves/header.vue', editor))
    .toContain("import { title } from './heading';");
  await expect
    .poll(() => linesOf('src/moves/banner.ts', editor))
    .toContain("import { title } from './heading';");

  await rename(editor, 'logo.svg', 'mark.svg');
  await expect
    .poll(() => linesOf('src/moves/banner.ts', editor))
    .toEqual([
      "import { title } from './heading';",
      "import logo from './mark.svg';",
      'export const banner = [title, logo];',
      '',
    ]);
});
