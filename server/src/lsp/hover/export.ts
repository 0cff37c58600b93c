import { count } from '../../base/wording';
import type { ExportFact } from '../../syntax/facts';
import { firstInEachFile, importersAmong, type User, usersAcrossRoots } from '../users';
import { type HoverContext, linkTo, more, someOf, whyPartial } from './links';
import { type Block, type Inline, line } from './markup';

const MAX_IMPORTERS = 12;
const MAX_OTHERS = 5;

/** Who imports an export, and which barrels pass it on. */
export function describeExport(context: HoverContext, { name }: ExportFact): Block[] {
  const users = usersAcrossRoots(context.session, context.module.path, name);
  const importers = importersAmong(users);
  const others = (how: User['how']): User[] =>
    firstInEachFile(users.filter((user) => user.how === how));
  const link = ({ module, span }: User): Inline =>
    linkTo(context, module.path, span.start, module.facts.lineStarts);

  const caveat = whyPartial(context);
  const amount = importers.length === 0 ? 'no file' : count(importers.length, 'file');
  const ending = caveat === '' ? '.' : ` so far. ${caveat}`;
  const blocks = [line({ code: name }, ' is imported by ', { strong: amount }, ending)];

  if (importers.length > 0) {
    const list = importers.slice(0, MAX_IMPORTERS).map((user) => [link(user)]);
    if (importers.length > MAX_IMPORTERS) {
      list.push([`and ${more(importers.length - MAX_IMPORTERS)}: see its references`]);
    }
    blocks.push({ list });
  }
  const barrels = others('re-export');
  if (barrels.length > 0) {
    blocks.push(line('Re-exported by ', ...someOf(barrels, MAX_OTHERS, link)));
  }
  const whole = others('whole');
  if (whole.length > 0) {
    blocks.push(line('The whole module is taken by ', ...someOf(whole, MAX_OTHERS, link)));
  }
  return blocks;
}
