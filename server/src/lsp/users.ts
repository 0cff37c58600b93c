import type { Span } from '../base/positions';
import type { Module } from '../graph/module';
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
    return (target ? usersOf(root.graph, target, name) : []).flatMap(({ edge, span, how }) => {
      const module = root.graph.get(edge.from);
      const place = `${span.start} ${edge.from}`;
      if (!module || seen.has(place)) return [];
      seen.add(place);
      return { root, module, span, how };
    });
  });
}

/** The first place in each file that uses the name, as opposed to passing it on. */
export function importersAmong(users: readonly User[]): User[] {
  return firstInEachFile(users.filter(({ how }) => how === 'named' || how === 'member'));
}

export function firstInEachFile(users: readonly User[]): User[] {
  return users.filter(({ module }, index) => module.path !== users[index - 1]?.module.path);
}
