interface Visit<T> {
  readonly node: T;
  readonly order: number;
  lowest: number;
  isOpen: boolean;
}

/**
 * The groups of nodes that all reach each other, dependencies first. A node in no cycle is a group
 * of one. This is Tarjan's algorithm with a stack of its own, since import chains can be very deep.
 */
export function stronglyConnected<T>(
  nodes: Iterable<T>,
  successorsOf: (node: T) => Iterable<T>,
): T[][] {
  const visits = new Map<T, Visit<T>>();
  const open: Visit<T>[] = [];
  const trail: { visit: Visit<T>; successors: Iterator<T> }[] = [];
  const groups: T[][] = [];

  function enter(node: T): void {
    const visit = { node, order: visits.size, lowest: visits.size, isOpen: true };
    visits.set(node, visit);
    open.push(visit);
    trail.push({ visit, successors: successorsOf(node)[Symbol.iterator]() });
  }

  function leave(visit: Visit<T>): void {
    trail.pop();
    const parent = trail.at(-1)?.visit;
    if (parent) parent.lowest = Math.min(parent.lowest, visit.lowest);
    if (visit.lowest !== visit.order) return;
    const members = open.splice(open.lastIndexOf(visit));
    for (const member of members) member.isOpen = false;
    groups.push(members.map((member) => member.node));
  }

  for (const start of nodes) {
    if (!visits.has(start)) enter(start);
    for (let step = trail.at(-1); step; step = trail.at(-1)) {
      const next = step.successors.next();
      if (next.done) {
        leave(step.visit);
        continue;
      }
      const seen = visits.get(next.value);
      if (!seen) enter(next.value);
      else if (seen.isOpen) step.visit.lowest = Math.min(step.visit.lowest, seen.order);
    }
  }
  return groups;
}
