// Menus and small dialogs. The browser closes them on Escape and on a click elsewhere.
import { element, icon } from '../dom';
import { clamp, type Point } from '../layout/layout';

const EDGE_GAP = 4;

export interface MenuItem {
  readonly label: string;
  readonly run: () => void;
  /** Present for one of several choices. */
  readonly isChecked?: boolean;
  readonly keys?: string;
}

export function showPopover(content: HTMLElement, anchor: HTMLElement | Point): void {
  const opener = document.activeElement;
  content.classList.add('popover');
  content.popover = 'auto';
  content.tabIndex = -1;
  // A webview hears nothing of a click outside it but this.
  const close = (): void => content.hidePopover();
  window.addEventListener('blur', close);
  content.addEventListener('beforetoggle', (event) => {
    if (event.newState !== 'closed') return;
    window.removeEventListener('blur', close);
    if (opener instanceof HTMLElement && content.matches(':focus-within')) {
      opener.focus({ preventScroll: true });
    }
    queueMicrotask(() => content.remove());
  });
  document.body.append(content);
  content.showPopover();

  const below = anchor instanceof HTMLElement ? anchor.getBoundingClientRect() : undefined;
  const { x, y } = below ? { x: below.left, y: below.bottom + 2 } : (anchor as Point);
  content.style.left = `${clamp(x, EDGE_GAP, innerWidth - content.offsetWidth - EDGE_GAP)}px`;
  content.style.top = `${clamp(y, EDGE_GAP, innerHeight - content.offsetHeight - EDGE_GAP)}px`;
  (content.querySelector<HTMLElement>('button, input') ?? content).focus();
}

/** A line parts each group from the next. */
export function showMenu(
  groups: readonly (readonly MenuItem[])[],
  anchor: HTMLElement | Point,
): void {
  const menu = element('div', { class: 'menu', role: 'menu' });
  const buttons: HTMLElement[] = [];
  for (const group of groups.filter(({ length }) => length > 0)) {
    if (buttons.length > 0) menu.append(element('hr'));
    for (const item of group) buttons.push(menu.appendChild(menuButton(item, menu)));
  }
  menu.addEventListener('keydown', (event) => {
    if (event.key === 'Tab') return menu.hidePopover();
    const index = buttons.findIndex((button) => button === document.activeElement);
    const next = { ArrowDown: index + 1, ArrowUp: index - 1, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    buttons.at(next % buttons.length)?.focus();
  });
  if (buttons.length > 0) showPopover(menu, anchor);
}

function menuButton({ label, run, isChecked, keys }: MenuItem, menu: HTMLElement): HTMLElement {
  const role = isChecked === undefined ? 'menuitem' : 'menuitemradio';
  const button = element(
    'button',
    { role, 'aria-checked': isChecked, tabindex: -1 },
    icon(isChecked ? 'check' : 'blank'),
    element('span', { class: 'menu-label' }, label),
    keys !== undefined && element('span', { class: 'menu-keys', 'aria-hidden': true }, keys),
  );
  button.addEventListener('pointermove', () => button.focus());
  button.addEventListener('click', () => {
    menu.hidePopover();
    run();
  });
  return button;
}
