// A quick pick over the workspace's files, folders and packages.
import { messageOf } from '../../../server/src/base/wording';
import type { Row, ViewAnswer } from '../../../server/src/protocol/views';
import { element } from '../dom';
import { showPopover } from './popover';
import { rowContent } from './row';

interface SearchRequest {
  readonly prompt: string;
  readonly find: (text: string) => Promise<ViewAnswer>;
  readonly choose: (row: Row) => void;
}

export function showSearch({ prompt, find, choose }: SearchRequest): void {
  const input = element('input', {
    type: 'text',
    role: 'combobox',
    placeholder: prompt,
    spellcheck: false,
    'aria-label': prompt,
    'aria-controls': 'matches',
    'aria-expanded': true,
  });
  const list = element('ul', { id: 'matches', role: 'listbox', 'aria-label': 'Matches' });
  const status = element('p', { role: 'status' });
  const box = element(
    'div',
    { class: 'search', role: 'dialog', 'aria-label': 'Search' },
    input,
    list,
    status,
  );
  let rows: readonly Row[] = [];
  let active = 0;
  let searching = Promise.resolve();

  function activate(index: number): void {
    list.children[active]?.setAttribute('aria-selected', 'false');
    active = (index + rows.length) % (rows.length || 1);
    const option = list.children[active];
    option?.setAttribute('aria-selected', 'true');
    option?.scrollIntoView({ block: 'nearest' });
    input.setAttribute('aria-activedescendant', option?.id ?? '');
  }

  function accept(row: Row | undefined): void {
    if (!row || !box.isConnected) return;
    box.hidePopover();
    choose(row);
  }

  function show(found: readonly Row[], note: string): void {
    rows = found;
    status.textContent = note;
    list.replaceChildren(
      ...found.map((row, index) => {
        const attributes = { id: `match-${index}`, class: 'row', role: 'option' };
        const option = element('li', attributes, ...rowContent(row));
        option.addEventListener('click', () => accept(row));
        return option;
      }),
    );
    activate(0);
  }

  async function search(text: string): Promise<void> {
    // One search at a time: those that were overtaken while they waited are dropped.
    if (text !== input.value) return;
    if (text.trim() === '') return show([], '');
    try {
      const { sections, summary, isPartial } = await find(text);
      show(sections[0]?.rows ?? [], isPartial ? `${summary} so far` : summary);
    } catch (error) {
      show([], messageOf(error));
    }
  }

  input.addEventListener('input', () => {
    const text = input.value;
    searching = searching.then(() => search(text));
  });
  input.addEventListener('keydown', (event) => {
    if (event.key === 'ArrowDown') activate(active + 1);
    else if (event.key === 'ArrowUp') activate(active - 1);
    else if (event.key === 'Enter' && !event.isComposing) {
      void searching.then(() => accept(rows[active]));
    } else return;
    event.preventDefault();
  });
  showPopover(box, { x: (innerWidth - Math.min(innerWidth - 8, 560)) / 2, y: 0 });
}
