// All about one node: its problems, its exports with their users, its imports and its importers.
import { groupBy } from '../../base/collections';
import { count } from '../../base/wording';
import type { Module } from '../../graph/module';
import { offeredNames, originOf, originOfImport } from '../../graph/names';
import { usersOf, type Use } from '../../graph/users';
import type { Row, Section } from '../../protocol/views';
import { kindOfLink } from '../edges';
import { isWithin } from '../ids';
import type { Lens } from '../lens';
import { namesTakenBy, type Link } from '../links';
import { focusOn, notInGraph, problemRow, sectionOf, targetRow, type Findings } from '../rows';

export async function details(lens: Lens, id: string): Promise<Findings> {
  const target = /[/*:]$/.test(id) ? undefined : await lens.find(id);
  if (target === undefined) return folderDetails(lens, id);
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
      ...sectionOf(lens, { title: 'Imported by' }, lens.linksTo(target), (link) =>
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

/** One for each file. */
function shownUses(lens: Lens, module: Module, name: string): Use[] {
  const uses = usersOf(lens.graph, module, name).filter(({ edge }) => lens.follows(edge));
  return uses.filter((use, index) => use.edge.from !== uses[index - 1]?.edge.from);
}

/** Leads to the declaration of the first name taken, or else to the file or the statement. */
function importRow(lens: Lens, link: Link): Row {
  const row = targetRow(lens, link.to);
  const names = link.names ?? namesTakenBy(link.edge);
  const origin = names[0] === undefined ? undefined : originOfImport(lens.graph, link.edge, names[0]);
  const declaration =
    origin?.kind === 'declared'
      ? lens.placeOf(origin.module.path, origin.export.declarationStart)
      : row.place;
  return {
    ...row,
    hint: names.length > 0 ? names.join(', ') : row.hint,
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

/** What of a folder is used from outside, and what it uses there. */
function folderDetails(lens: Lens, scope: string): Findings {
  const isInside = (target: string): boolean => isWithin(scope, lens.idOf(target));
  const files = [...lens.graph.modules()].map(({ path }) => path).sort();
  const links = files.filter((file) => lens.shows(file)).flatMap((file) => lens.linksFrom(file));
  const crossing = links.filter((link) => isInside(link.edge.from) !== isInside(link.to));
  if (crossing.length === 0 && !files.some(isInside)) return notInGraph(scope);

  function ranking(title: string, ranked: readonly Link[]): Section[] {
    const byTarget = [...groupBy(ranked, ({ to }) => to)].sort((a, b) => b[1].length - a[1].length);
    return sectionOf(lens, { title }, byTarget, ([target, { length }]) => ({
      ...targetRow(lens, target),
      place: undefined,
      note: count(length, 'import'),
      scene: lens.graph.edgesTo(target).size > 0 ? focusOn(lens, target) : undefined,
    }));
  }

  const byDirection = groupBy(crossing, (link) => isInside(link.to));
  const problems = lens.source.problems.filter(
    ({ file, severity }) => (severity === 'error' || severity === 'warning') && isInside(file),
  );
  return {
    summary: scope,
    sections: [
      ...sectionOf(lens, { title: 'Problems', isProse: true, isMinor: true }, problems, (problem) =>
        problemRow(lens, problem),
      ),
      ...ranking('Used from outside', byDirection.get(true) ?? []),
      ...ranking('Depends on', byDirection.get(false) ?? []),
    ],
  };
}
