// Finds files, folders and packages from a few letters of their path.
import fuzzysort from 'fuzzysort';
import { compareText } from '../../base/collections';
import { basename, dirname } from '../../base/paths';
import { count } from '../../base/wording';
import type { Graph } from '../../graph/graph';
import type { Row } from '../../protocol/views';
import { folderOf, isFileId, shortNameOf } from '../ids';
import type { Lens } from '../lens';
import { focusOn, targetRow, type Findings } from '../rows';

interface Candidate {
  readonly id: string;
  readonly name: string;
  /** Absent for a folder. */
  readonly target?: string;
}

/** The filters do not apply: what is looked for by name should be found. */
export function search(lens: Lens, text: string): Findings {
  const wanted = text.trim().replaceAll('\\', '/');
  const candidates = lens.graph.derivedFromShape(candidatesOf);
  const matches = fuzzysort.go(wanted, candidates, {
    keys: ['name', 'id'],
    limit: lens.limit,
    threshold: 0,
  });
  const rows = matches.map(({ obj }) => rowOf(lens, obj));
  return {
    summary: count(matches.total, 'match', 'matches'),
    sections: rows.length > 0 ? [{ title: 'Matches', total: matches.total, rows }] : [],
  };
}

function candidatesOf(graph: Graph): Candidate[] {
  const targets = new Set([...graph.modules()].map(({ path }) => path));
  for (const target of graph.targets()) targets.add(target);
  const candidates: Candidate[] = [];
  const folders = new Set<string>();
  const named = [...targets].map((target) => ({ target, id: graph.idOf(target) }));
  for (const { target, id } of named.sort((a, b) => compareText(a.id, b.id))) {
    candidates.push({ id, name: shortNameOf(id), target });
    if (isFileId(id)) folders.add(folderOf(id));
  }
  for (const id of folders) {
    if (id === '') continue;
    candidates.push({ id, name: `${basename(id.slice(0, -1))}/` });
    folders.add(folderOf(id.slice(0, -1)));
  }
  return candidates;
}

function rowOf(lens: Lens, { id, name, target }: Candidate): Row {
  if (target !== undefined) return { ...targetRow(lens, target), scene: focusOn(lens, target) };
  const hint = dirname(id.slice(0, -1));
  return { icon: 'folder', label: name, hint, scene: { kind: 'map', id } };
}
