// All about one node: its problems, its exports with their users, its imports and its importers.
import { groupBy } from '../../base/collections';
import { count } from '../../base/wording';
import type { Edge, Module } from '../../graph/module';
import { offeredNames, originOf, originOfImport } from '../../graph/names';
import { usersOf, type Use } from '../../graph/users';
import type { Row, Section } from '../../protocol/views';
import { kindOfLink } from '../edges';
import { isScopeId } from '../ids';
import type { Lens } from '../lens';
import { namesTakenBy, type Link } from '../links';
import { notInGraph, problemRow, sectionOf, targetRow, type Findings } from '../rows';
import { scopeDetails } from './scope-details';

export async function details(lens: Lens, id: string): Promise<Findings> {
  if (isScopeId(id)) return scopeDetails(lens, id);
  const target = await lens.find(id);
  if (target === undefined) return notInGraph(id);
  const module = lens.graph.get(target);
  const problems = lens.problemsIn(target);
  return {
    summary: id,
    sections: [
      ...sectionOf(lens, { title: 'Problems', isProse: true }, problems, (problem) => ({
        ...problemRow(lens, problem),
        hint: `${problem.rule}, line ${problem.line}`,
      })),
      ...(module ? exportsSection(lens, module) : []),
      ...sectionOf(lens, { title: 'Imports' }, lens.linksFrom(target), (link) =>
        importRow(lens, link),
      ),
      ...sectionOf(lens, { title: 'Imported by' }, onePerFile(lens.linksTo(target)), (link) =>
        importerRow(lens, link),
      ),
    ],
  };
}

/** The files that take one export, directly or through barrels. */
export function users(lens: Lens, id: string, name: string): Findings {
  const module = lens.graph.get(lens.graph.targetWithId(id));
  if (!module) return notInGraph(id);
  const uses = shownUses(lens, module, name);
  const sections = sectionOf(lens, { title: 'Users' }, uses, ({ edge, span, how }) => ({
    ...targetRow(lens, edge.from),
    place: lens.placeOf(edge.from, span.start),
    note: how === 're-export' ? how : undefined,
  }));
  return { summary: count(uses.length, 'user'), sections };
}

function exportsSection(lens: Lens, module: Module): Section[] {
  const id = lens.idOf(module.path);
  const names = [...offeredNames(lens.graph, module).names];
  return sectionOf(lens, { title: 'Exports' }, names, (name) => {
    const origin = originOf(lens.graph, module, name);
    const userCount = shownUses(lens, module, name).length;
    const row: Row = {
      icon: 'export',
      label: name,
      note: userCount > 0 ? count(userCount, 'user') : 'no users',
      children: userCount > 0 ? { kind: 'users', id, name } : undefined,
      place: lens.placeOf(module.path, origin.via[0]?.edge.fact.start ?? 0),
    };
    if (origin.kind !== 'declared') return row;
    const { kind, typeOnly, declarationStart } = origin.export;
    const place = lens.placeOf(origin.module.path, declarationStart);
    const valueIcon = kind === 'function' ? kind : 'export';
    const hint = origin.module === module ? kind : place.id;
    return { ...row, icon: typeOnly ? 'type' : valueIcon, hint, place };
  });
}

function shownUses(lens: Lens, module: Module, name: string): Use[] {
  return onePerFile(usersOf(lens.graph, module, name).filter(({ edge }) => lens.follows(edge)));
}

/** Of items that are sorted by file: one that runs, if the file has one, and else its first. */
function onePerFile<Item extends { readonly edge: Edge }>(items: readonly Item[]): Item[] {
  return [...groupBy(items, ({ edge }) => edge.from).values()].flatMap(
    (ofFile) => ofFile.find(({ edge }) => !edge.fact.typeOnly) ?? ofFile.slice(0, 1),
  );
}

/** Leads to the declaration of the first name taken, or else to the file or the statement. */
function importRow(lens: Lens, link: Link): Row {
  const row = targetRow(lens, link.to);
  const names = link.names ?? namesTakenBy(link.edge);
  const origin =
    names[0] === undefined ? undefined : originOfImport(lens.graph, link.edge, names[0]);
  const declaration =
    origin?.kind === 'declared'
      ? lens.placeOf(origin.module.path, origin.export.declarationStart)
      : row.place;
  return {
    ...row,
    hint: names.filter((name) => name !== 'default' && name !== '*').join(', ') || row.hint,
    note: noteOf(lens, link),
    place: declaration ?? lens.placeOf(link.edge.from, link.edge.fact.start),
  };
}

function importerRow(lens: Lens, link: Link): Row {
  const { from, fact } = link.edge;
  const place = lens.placeOf(from, fact.start);
  return { ...targetRow(lens, from), note: noteOf(lens, link), place };
}

function noteOf(lens: Lens, link: Link): string | undefined {
  if (lens.isCyclic(link.edge)) return 'cycle';
  const kind = kindOfLink(link, lens.idOf(link.to));
  return kind === 'import' || kind === 'package' ? undefined : kind;
}
