// What a user does in VS Code's own parts, and what those parts show.
import path from 'node:path';
import { retry } from './retry.mjs';

const LOAD = { timeout: 180_000 };
const SHORT = { timeout: 10_000 };

export class Workbench {
  constructor(page) {
    this.page = page;
    this.editor = page.locator('.editor-group-container.active .monaco-editor[data-uri]').first();
    this.statusItem = page.locator('[id="importscope.importscope.scan"]');
    this.activityIcon = page.locator('.activitybar [aria-label^="Importscope"]').first();
    this.quickInput = page.locator('.quick-input-widget');
  }

  async load(url) {
    await this.page.goto(url, LOAD);
    await this.activityIcon.waitFor(LOAD);
  }

  async reload() {
    await Promise.all([this.page.waitForEvent('load', LOAD), this.run('Developer: Reload Window')]);
    await this.statusItem.waitFor(LOAD);
  }

  /** Types into Quick Open, and takes the row that shows `label`. */
  async quickOpen(text, label) {
    await retry(async () => {
      await this.page.keyboard.press('Escape');
      await this.page.keyboard.press('F1');
      await this.quickInput.locator('input[type=text]').fill(text, SHORT);
      await this.pick(label, SHORT);
    });
  }

  pick(label, options) {
    return this.quickInput.locator('.monaco-list-row', { hasText: label }).first().click(options);
  }

  run(command) {
    return this.quickOpen(`>${command}`, command);
  }

  /** Opens a file with the cursor at a line and column, both counted from 1. */
  async open(file, line = 1, column = 1) {
    await retry(async () => {
      await this.quickOpen(`${file}:${line}:${column}`, path.basename(file));
      await this.page.locator(`.monaco-editor.focused[data-uri$="/${file}"]`).waitFor(SHORT);
      await this.page
        .locator('.statusbar', { hasText: `Ln ${line}, Col ${column}` })
        .waitFor(SHORT);
    });
  }

  /** The active editor's file and cursor, as `name.ts:line:column`. */
  async cursor() {
    const file = path.basename(await this.editor.getAttribute('data-uri', SHORT));
    const status = await this.page.locator('[id="status.editor.selection"]').innerText(SHORT);
    const [, line, column] = /Ln (\d+), Col (\d+)/.exec(status);
    return `${file}:${line}:${column}`;
  }

  /** The lines that the active editor shows. It keeps them in the DOM in no particular order. */
  lines() {
    return this.editor
      .locator('.view-lines > .view-line')
      .evaluateAll((lines) =>
        lines
          .sort((a, b) => a.offsetTop - b.offsetTop)
          .map((line) => line.textContent.replaceAll('\u00a0', ' ')),
      );
  }

  /** Moves the mouse onto a word of the active editor, and gives the hover that shows `expected`. */
  hover(word, expected) {
    const hover = this.page.locator('.monaco-editor .monaco-hover:visible', { hasText: expected });
    return retry(async () => {
      await this.page.mouse.move(0, 0);
      await this.editor.locator('.view-line > span > span', { hasText: word }).first().hover(SHORT);
      await hover.waitFor(SHORT);
      return hover;
    });
  }

  /** Chooses a code action at the cursor. */
  async codeAction(title) {
    const action = this.page.locator('.action-widget .monaco-list-row', { hasText: title });
    await retry(async () => {
      await this.page.keyboard.press('Escape');
      await this.page.keyboard.press('ControlOrMeta+.');
      await action.first().waitFor(SHORT);
    });
    // The menu ignores the mouse until it has moved.
    const { x, y, height } = await action.first().boundingBox();
    await this.page.mouse.move(x + 40, y + height / 2, { steps: 2 });
    await action.first().click();
  }

  /** The text of one rule's rows in the Problems panel. */
  problems(rule) {
    return this.page.locator('.markers-panel .monaco-list-row', { hasText: rule }).allInnerTexts();
  }

  /** Drops unsaved edits too. */
  async closeAllEditors() {
    const tabs = this.page.locator('.editor-group-container .tab');
    const unsaved = tabs.and(this.page.locator('.dirty'));
    await retry(async () => {
      for (let left = await unsaved.count(); left > 0; left = await unsaved.count()) {
        await unsaved.first().click(SHORT);
        await this.run('File: Revert File');
        await unsaved.nth(left - 1).waitFor({ state: 'detached', ...SHORT });
      }
      await this.page.keyboard.press('ControlOrMeta+K');
      await this.page.keyboard.press('ControlOrMeta+W');
      await tabs.first().waitFor({ state: 'detached', ...SHORT });
    });
  }

  async showSidebar() {
    const title = this.page.locator('.part.sidebar .title-label', { hasText: 'Importscope' });
    await retry(async () => {
      if (!(await title.isVisible())) await this.activityIcon.click();
      await title.waitFor(SHORT);
    });
  }

  titleAction(name) {
    return this.page.locator(`.part.sidebar .title-actions .action-label[aria-label^="${name}"]`);
  }

  /** Opens a file, and its folder in the explorer. */
  async reveal(file) {
    await this.open(file);
    await this.run('File: Reveal Active File in Explorer View');
    await this.explorerRow(path.basename(file)).waitFor();
  }

  explorerRow(name) {
    return this.page.getByRole('treeitem', { name, exact: true });
  }

  /** Right-clicks, and chooses from the menu that opens. */
  async contextMenu(target, label) {
    const item = this.page.getByRole('menuitem', { name: label });
    await retry(async () => {
      await this.page.keyboard.press('Escape');
      await target.click({ button: 'right', ...SHORT });
      await item.hover(SHORT);
    });
    await this.page.keyboard.press('Enter');
  }
}
