import type { ViewAnswer, ViewQuery } from '../protocol/views';
import { checkQuery } from './check-query';
import { Lens } from './lens';
import { details, users } from './lists/details';
import { importsBetween } from './lists/imports-between';
import { search } from './lists/search';
import type { Findings } from './rows';
import { affectedScene } from './scenes/affected';
import { cyclesScene } from './scenes/cycles';
import { focusScene } from './scenes/focus';
import { insideScene } from './scenes/inside';
import { mapScene } from './scenes/map';
import { problemsScene } from './scenes/problems';
import { whyScene } from './scenes/why';
import type { ViewSource } from './source';

/** The slice of the graph that a view shows. Rejects with a `TypeError` for a malformed query. */
export async function answerView(source: ViewSource, query: ViewQuery): Promise<ViewAnswer> {
  checkQuery(query);
  const lens = new Lens(source, query);
  const findings = await find(lens, query);
  return { ...findings, isPartial: source.isPartial, hidden: lens.hidden.size };
}

function find(lens: Lens, query: ViewQuery): Findings | Promise<Findings> {
  switch (query.kind) {
    case 'focus':
      return focusScene(lens, query.id, query.at);
    case 'map':
      return mapScene(lens, query.id);
    case 'why':
      return whyScene(lens, query.id, query.from);
    case 'affected':
      return affectedScene(lens, query.id);
    case 'cycles':
      return cyclesScene(lens, query.id, query.at);
    case 'problems':
      return problemsScene(lens, query.id, query.at);
    case 'inside':
      return insideScene(lens, query.id);
    case 'search':
      return search(lens, query.text);
    case 'details':
      return details(lens, query.id);
    case 'users':
      return users(lens, query.id, query.name);
    case 'imports':
      return importsBetween(lens, query.from, query.to, query.onlyCyclic);
  }
}
