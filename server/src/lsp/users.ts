import type { Span } from '../base/positions';
import type { Graph } from '../graph/graph';
import type { Module } from '../graph/module';
import { exportsOneValue } from '../graph/origins';
import { sortedEdgesTo } from '../graph/reach';
import { type Use, usersOf } from '../graph/users';
import type { Root } from './root';
import type { Session } from './session';

export interface User {
  readonly root: Root;
  readonly module: Module;
  readonly span: Span;
  readonly how: Use['how'];
}

/** Who takes a file's export, in every root: one workspace folder may import from another. */
export function usersAcrossRoots({ roots }: Session, path: string, name: string): User[] {
  const seen = new Set<string>();
  return roots.all().flatMap((root) => {
    const target = root.graph.get(path);
    return (target ? usesOf(root.graph, target, name) : []).flatMap(({ edge, span, how }) => {
      const module = root.graph.get(edge.from);
      const place = `${span.start} ${edge.from}`;
      if (!module || seen.has(place)) return [];
      seen.add(place);
      return { root, module, span, how };
    });
  });
}

/** Whoever requires a module takes the value of its `module.exports`. */
function usesOf(graph: Graph, module: Module, name: string): Use[] {
  const uses = usersOf(graph, module, name);
  if (name !== 'default' || !exportsOneValue(module)) return uses;
  return sortedEdgesTo(graph, module.path).flatMap((edge): Use[] => {
    if (edge.fact.kind !== 'require') return uses.filter((use) => use.edge === edge);
    const binding = edge.fact.bindings.find(({ imported }) => imported === '*');
    return [{ edge, span: binding ?? edge.fact, how: 'named' }];
  });
}

/** The first place in each file that uses the name, as opposed to passing it on. */
export function importersAmong(users: readonly User[]): User[] {
  return firstInEachFile(users.filter(({ how }) => how === 'named' || how === 'member'));
}

export function firstInEachFile(users: readonly User[]): User[] {
  return users.filter(({ module }, index) => module.path !== users[index - 1]?.module.path);
}
