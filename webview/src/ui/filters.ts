import { DEFAULT_OPTIONS } from '../../../server/src/views/options';
import { element } from '../dom';
import type { Session } from '../state/session';
import type { ViewState } from '../state/view-state';
import { showPopover } from './popover';

const SWITCHES = [
  ['tests', 'Tests'],
  ['packages', 'Packages and built-ins'],
  ['typeOnly', 'Type-only imports'],
  ['jobs', 'Jobs handed to workers'],
] as const;

export const NO_FILTERS = {
  tests: true,
  packages: true,
  typeOnly: true,
  glob: DEFAULT_OPTIONS.glob,
};

export function isFiltering({ tests, packages, typeOnly, glob }: ViewState['options']): boolean {
  return !tests || !packages || !typeOnly || glob.trim() !== '';
}

export function showFilters(session: Session, anchor: HTMLElement): void {
  const { options } = session.state;
  const switches = SWITCHES.map(([name, label]) => {
    const box = element('input', { type: 'checkbox' });
    box.checked = options[name];
    box.addEventListener('change', () => session.setOptions({ [name]: box.checked }));
    return element('label', { class: 'switch' }, box, label);
  });
  const glob = element('input', {
    type: 'text',
    value: options.glob,
    placeholder: 'e.g. src/**, !*.stories.tsx',
    spellcheck: false,
  });
  glob.addEventListener('input', () => session.setOptions({ glob: glob.value }));
  const filters = element(
    'div',
    { class: 'filters', role: 'dialog', 'aria-label': 'Filters' },
    ...switches,
    element('label', { class: 'field' }, 'Files to show', glob),
  );
  showPopover(filters, anchor);
}
