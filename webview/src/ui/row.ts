import type { Row } from '../../../server/src/protocol/views';
import { element } from '../dom';
import { iconOf } from '../icons';

/** What a row shows, in a list or among the matches of a search. */
export function rowContent({ icon, label, hint, note }: Row): HTMLElement[] {
  const text = element(
    'span',
    { class: 'row-text', title: hint ? `${label}\n${hint}` : label },
    element('span', { class: 'row-label' }, label),
    ' ',
    element('span', { class: 'row-hint' }, hint),
  );
  return [iconOf(icon), text, element('span', { class: 'row-note' }, note)];
}
