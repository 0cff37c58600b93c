// The imports behind an edge of the map.
import { basename } from '../../base/paths';
import { count } from '../../base/wording';
import { isWithin, shortNameOf } from '../ids';
import type { Lens } from '../lens';
import { namesTakenBy } from '../links';
import { sectionOf, targetRow, type Findings } from '../rows';

/** `from` and `to` are the ids of files, packages or folders. */
export function importsBetween(lens: Lens, from: string, to: string, onlyCyclic = false): Findings {
  const cyclic = onlyCyclic && new Set(lens.source.cycles().flatMap(({ edges }) => edges));
  const links = [...lens.graph.modules()]
    .map(({ path }) => path)
    .filter((path) => isWithin(from, lens.idOf(path)) && lens.shows(path))
    .sort()
    .flatMap((path) => lens.linksFrom(path))
    .filter((link) => isWithin(to, lens.idOf(link.to)))
    .filter((link) => !cyclic || cyclic.has(link.edge));
  const sections = sectionOf(lens, { title: 'Imports', isProse: true }, links, (link) => {
    const { edge } = link;
    const place = lens.placeOf(edge.from, edge.fact.start);
    const names = (link.names ?? namesTakenBy(edge)).join(', ');
    const where = `${place.id}:${place.position.line}`;
    return {
      icon: lens.isCyclic(edge) ? 'cycle' : targetRow(lens, edge.from).icon,
      label: `${basename(edge.from)} → ${shortNameOf(lens.idOf(link.to))}`,
      hint: names === '' ? where : `${where} · ${names}`,
      place,
    };
  });
  return { summary: count(links.length, 'import'), sections };
}
