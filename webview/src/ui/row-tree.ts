// Sections of rows, as a tree that works like the editor's own.
import { messageOf } from '../../../server/src/base/wording';
import type { Listing, Row, Section, ViewAnswer } from '../../../server/src/protocol/views';
import { classes, element, icon } from '../dom';
import { rowContent } from './row';

const MORE_ROWS = 200;

export interface TreeServices {
  ask(listing: Listing, limit: number): Promise<ViewAnswer>;
  choose(row: Row): void;
  /** Which sections the user has opened or closed, by title. */
  readonly folds: Record<string, boolean>;
  save(): void;
}

interface Item {
  readonly key: string;
  readonly level: number;
  readonly content: readonly (HTMLElement | string)[];
  readonly className?: string;
  readonly isCurrent?: boolean;
  readonly isOpen?: boolean;
  readonly toggle?: () => void;
  readonly run: () => void;
}

export class RowTree {
  readonly element: HTMLElement;
  private sections: readonly Section[] = [];
  private showMore: (limit: number) => void = () => undefined;
  private items: Item[] = [];
  private activeKey: string | undefined;
  /** The rows below each unfolded row. */
  private readonly unfolded = new Map<string, Section>();

  constructor(
    label: string,
    private readonly services: TreeServices,
  ) {
    this.element = element('ul', { class: 'tree', role: 'tree', 'aria-label': label });
    this.element.addEventListener('keydown', (event) => this.onKey(event));
  }

  /** `showMore` is to call this again with sections of that many rows. */
  show(sections: readonly Section[], showMore: (limit: number) => void): void {
    this.showMore = showMore;
    if (JSON.stringify(sections) === JSON.stringify(this.sections)) return;
    this.sections = sections;
    this.unfolded.clear();
    this.render();
  }

  private render(): void {
    const hadFocus = this.element.contains(document.activeElement);
    this.items = this.sections.flatMap((section) => this.sectionItems(section));
    const active = this.items.find(({ key }) => key === this.activeKey) ?? this.items[0];
    this.element.replaceChildren(
      ...this.items.map((item) => this.itemElement(item, item === active)),
    );
    if (hadFocus) {
      this.element.querySelector<HTMLElement>('[tabindex="0"]')?.focus({ preventScroll: true });
    }
  }

  private sectionItems(section: Section): Item[] {
    const { title, total, isMinor } = section;
    const isOpen = this.services.folds[title] ?? !isMinor;
    const toggle = (): void => {
      this.services.folds[title] = !isOpen;
      this.services.save();
      this.render();
    };
    const badge = element('span', { class: 'badge' }, String(total));
    const content = [element('span', { class: 'row-text' }, title), badge];
    const heading = {
      key: title,
      level: 1,
      content,
      className: 'is-heading',
      isOpen,
      toggle,
      run: toggle,
    };
    return [heading, ...(isOpen ? this.rowItems(section, heading, this.showMore) : [])];
  }

  private rowItems(section: Section, parent: Item, showMore: (limit: number) => void): Item[] {
    const level = parent.level + 1;
    const items = section.rows.flatMap((row, index): Item[] => {
      const key = `${parent.key}/${index}`;
      const { children, isCurrent } = row;
      const below = this.unfolded.get(key);
      const load = (limit: number): void => void (children && this.unfold(key, children, limit));
      const toggle = (): void => (this.unfolded.delete(key) ? this.render() : load(MORE_ROWS));
      const run = row.place || row.scene ? () => this.services.choose(row) : toggle;
      const className = section.isProse ? 'is-prose' : undefined;
      const folding = children && { isOpen: below !== undefined, toggle };
      const item = { key, level, content: rowContent(row), className, isCurrent, run, ...folding };
      return [item, ...(below ? this.rowItems(below, item, load) : [])];
    });
    const { length } = section.rows;
    if (section.total <= length) return items;
    const content = [`Show more (${section.total - length} left)`];
    const run = (): void => showMore(length + MORE_ROWS);
    return [
      ...items,
      { key: `${parent.key}/${length}`, level, content, className: 'is-more', run },
    ];
  }

  private async unfold(key: string, listing: Listing, limit: number): Promise<void> {
    const { sections } = this;
    const rows = (label: string): Section => ({
      title: '',
      total: 1,
      rows: [{ icon: 'info', label }],
    });
    const section = await this.services.ask(listing, limit).then(
      (answer) => answer.sections[0] ?? rows(answer.summary),
      (error) => rows(messageOf(error)),
    );
    if (sections !== this.sections) return;
    this.unfolded.set(key, section);
    this.render();
  }

  private itemElement(item: Item, isActive: boolean): HTMLElement {
    const chevron = item.isOpen ? 'chevron-down' : 'chevron-right';
    const twistie = icon(item.toggle ? chevron : 'blank', 'twistie');
    const attributes = {
      class: classes('row', item.className),
      role: 'treeitem',
      tabindex: isActive ? 0 : -1,
      'aria-level': item.level,
      'aria-expanded': item.isOpen,
      'aria-current': item.isCurrent || undefined,
    };
    const made = element('li', attributes, twistie, ...item.content);
    made.addEventListener('focus', () => {
      this.activeKey = item.key;
      this.element.querySelector('[tabindex="0"]')?.setAttribute('tabindex', '-1');
      made.tabIndex = 0;
    });
    made.addEventListener('click', ({ target }) => {
      if (target === twistie && item.toggle) item.toggle();
      else item.run();
    });
    return made;
  }

  private onKey(event: KeyboardEvent): void {
    const index = this.items.findIndex(({ key }) => key === this.activeKey);
    const item = this.items[index];
    if (!item) return;
    const focus = (at: number) => (): void => this.element.querySelectorAll('li')[at]?.focus();
    const parent = this.items.findLastIndex(({ level }, at) => at < index && level < item.level);
    const commands: Record<string, (() => void) | undefined> = {
      ArrowDown: focus(index + 1),
      ArrowUp: focus(index - 1),
      Home: focus(0),
      End: focus(this.items.length - 1),
      ArrowRight: item.isOpen === false ? item.toggle : focus(index + 1),
      ArrowLeft: item.isOpen ? item.toggle : focus(parent),
      Enter: item.run,
      ' ': item.toggle ?? item.run,
    };
    const command = commands[event.key];
    if (!command || event.altKey) return;
    event.preventDefault();
    command();
  }
}
