// The depth-first order in which modules load.
import type { Edge } from '../../../graph/module';
import type { Link } from '../load-edges';

/** A file that is loading. Frames link backwards, so that a long chain is never copied. */
export interface Frame {
  readonly path: string;
  /** The import that loaded it. Absent for the first. */
  readonly edge?: Edge;
  readonly parent?: Frame;
}

interface LoadEvent {
  /** `start`: the file is reached. `run`: its imports have been seen to, and its code runs. */
  readonly kind: 'start' | 'run';
  readonly frame: Frame;
}

export function* loadFrom(
  first: string,
  linksOf: (path: string) => readonly Link[],
): Generator<LoadEvent> {
  const started = new Set([first]);
  const open = [{ frame: { path: first }, links: linksOf(first), next: 0 }];
  yield { kind: 'start', frame: { path: first } };

  for (let top = open.at(-1); top; top = open.at(-1)) {
    const link = top.links[top.next++];
    if (!link) {
      open.pop();
      yield { kind: 'run', frame: top.frame };
    } else if (!started.has(link.to)) {
      const frame: Frame = { path: link.to, edge: link.edge, parent: top.frame };
      started.add(link.to);
      open.push({ frame, links: linksOf(link.to), next: 0 });
      yield { kind: 'start', frame };
    }
  }
}

/** The imports that led to a frame, from the first file on. */
export function edgesTo(last: Frame): Edge[] {
  const edges: Edge[] = [];
  for (let frame: Frame | undefined = last; frame?.edge; frame = frame.parent) {
    edges.push(frame.edge);
  }
  return edges.reverse();
}

/** The frame's file and those that wait for it. */
export function filesLoadingAt(last: Frame): Set<string> {
  return new Set([last.path, ...edgesTo(last).map(({ from }) => from)]);
}
