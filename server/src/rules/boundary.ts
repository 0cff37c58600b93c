import { getOrCreate } from '../base/collections';
import type { Graph } from '../graph/graph';
import type { Edge } from '../graph/module';
import { globMatcher } from '../settings/globs';
import type { Boundary } from '../settings/settings';
import { asSentence, findingAtSpecifier } from './findings';
import type { Rule } from './rule';

interface Matchers {
  readonly from: (id: string) => boolean;
  readonly to: (id: string) => boolean;
}

const matchersByBoundary = new WeakMap<Boundary, Matchers>();

export const boundary: Rule = {
  name: 'boundary',
  scope: 'file',

  *checkModule(module, { graph, settings }) {
    if (settings.boundaries.length === 0) return;
    const from = graph.idOf(module.path);
    const guarding = settings.boundaries.filter((each) => matchersOf(each).from(from));
    if (guarding.length === 0) return;
    let reportedAt = -1;
    for (const edge of module.edges) {
      // A glob has many edges at one place.
      if (edge.to === undefined || edge.fact.start === reportedAt) continue;
      const ids = idsOfTarget(edge, edge.to, graph);
      const crossed = guarding.find((each) => ids.some(matchersOf(each).to));
      if (!crossed) continue;
      reportedAt = edge.fact.start;
      const advice = crossed.message
        ? asSentence(crossed.message)
        : 'Move the code, or change "boundaries" in importscope.json.';
      yield findingAtSpecifier(edge, `${from} may not depend on ${graph.idOf(edge.to)}. ${advice}`);
    }
  },
};

function matchersOf(boundary: Boundary): Matchers {
  return getOrCreate(matchersByBoundary, boundary, ({ from, to }) => ({
    from: globMatcher(from.map(asPath)),
    to: globMatcher(to.map(asPath)),
  }));
}

/** A sibling package answers both to its files' paths and to `npm:` with its name. */
function idsOfTarget({ resolution }: Edge, target: string, graph: Graph): string[] {
  const sibling = resolution.kind === 'file' ? resolution.packageName : undefined;
  return [graph.idOf(target), ...(sibling ? [`npm:${sibling}`] : [])].map(asPath);
}

/** Makes a folder of a prefix, so that `npm:*` covers scoped names and `node:fs` its subpaths. */
function asPath(id: string): string {
  return id.replace(/^(!?(?:npm|node|virtual):)(\*+$)?/, '$1/');
}
