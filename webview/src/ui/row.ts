import type { Row } from '../../../server/src/protocol/views';
import { element } from '../dom';
import { iconOf } from '../icons';

/** What a row shows, in a list or among the matches of a search. */
export function rowContent({ icon, label, hint, note }: Row): HTMLElement[] {
  const isPath = hint !== undefined && /^\S+\/\S+$/.test(hint);
  const text = element(
    'span',
    { class: isPath ? 'row-text has-path' : 'row-text', title: hint ? `${label}\n${hint}` : label },
    element('span', { class: 'row-label' }, label),
    ' ',
    element('span', { class: 'row-hint' }, element('span', { dir: 'ltr' }, hint)),
  );
  return [iconOf(icon), text, element('span', { class: 'row-note' }, note)];
}
