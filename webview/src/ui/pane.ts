import type { Section } from '../../../server/src/protocol/views';
import { element, icon, iconButton } from '../dom';
import type { MenuItem } from './popover';
import { RowTree, type TreeServices } from './row-tree';

export interface PaneAction extends MenuItem {
  readonly icon: string;
}

interface PaneContent {
  readonly title: string;
  readonly hint?: string;
  readonly actions?: readonly PaneAction[];
  readonly sections: readonly Section[];
  /** Shown where there are no sections. */
  readonly note?: string;
  readonly showMore: (limit: number) => void;
}

/** A titled list that can be collapsed, like a view in the editor's sidebar. */
export class Pane {
  readonly element: HTMLElement;
  private readonly toggle = element('button', { class: 'pane-title' });
  private readonly actions = element('div', { class: 'pane-actions' });
  private readonly note = element('p', { class: 'pane-note' });
  private readonly body: HTMLElement;
  private readonly tree: RowTree;
  private content: PaneContent | undefined;

  constructor(
    private readonly name: string,
    private readonly services: TreeServices,
  ) {
    this.tree = new RowTree(name, services);
    this.body = element('div', { class: 'pane-body' }, this.tree.element, this.note);
    const header = element('header', {}, this.toggle, this.actions);
    const attributes = { class: 'pane', 'aria-label': name, hidden: '' };
    this.element = element('section', attributes, header, this.body);
    this.toggle.addEventListener('click', () => this.setOpen(!this.isOpen));
  }

  show(content: PaneContent | undefined): void {
    const isSame = content?.title === this.content?.title && content?.hint === this.content?.hint;
    this.content = content;
    this.element.hidden = content === undefined;
    if (!content) return;
    this.tree.show(content.sections, content.showMore);
    this.note.textContent = content.sections.length === 0 ? (content.note ?? '') : '';
    if (!isSame) {
      this.body.scrollTop = 0;
      const actions = content.actions ?? [];
      this.actions.replaceChildren(
        ...actions.map((each) => iconButton(each.icon, each.label, each.run)),
      );
    }
    this.renderTitle();
  }

  setOpen(isOpen: boolean): void {
    this.services.folds[this.name] = isOpen;
    this.services.save();
    this.renderTitle();
  }

  private get isOpen(): boolean {
    return this.services.folds[this.name] ?? true;
  }

  private renderTitle(): void {
    const { title, hint } = this.content ?? {};
    this.element.classList.toggle('is-open', this.isOpen);
    this.toggle.setAttribute('aria-expanded', String(this.isOpen));
    this.toggle.title = [title, hint].filter(Boolean).join('\n');
    this.toggle.replaceChildren(
      icon(this.isOpen ? 'chevron-down' : 'chevron-right'),
      element(
        'span',
        { class: 'row-text' },
        element('b', {}, title),
        ' ',
        element('span', { class: 'row-hint' }, hint),
      ),
    );
  }
}
