import fc from 'fast-check';
import { expect, it } from 'vitest';
import { stronglyConnected } from '../../server/src/graph/components';

const SIZE = 9;
const successorLists = fc.array(fc.array(fc.nat(SIZE - 1), { maxLength: 3 }), {
  minLength: SIZE,
  maxLength: SIZE,
});

function reaches(successors, from, to) {
  const seen = new Set([from]);
  for (const node of seen) successors[node].forEach((next) => seen.add(next));
  return seen.has(to);
}

it('groups the nodes that reach each other, dependencies first', () => {
  const property = fc.property(successorLists, (successors) => {
    const groups = stronglyConnected(successors.keys(), (node) => successors[node]);
    const placeOf = (node) => groups.findIndex((group) => group.includes(node));
    expect(groups.flat()).toHaveLength(SIZE);
    for (const a of successors.keys()) {
      for (const b of successors.keys()) {
        const isMutual = reaches(successors, a, b) && reaches(successors, b, a);
        expect(placeOf(a) === placeOf(b)).toBe(isMutual);
      }
      expect(Math.max(...successors[a].map(placeOf))).toBeLessThanOrEqual(placeOf(a));
    }
  });
  fc.assert(property, { seed: 2, numRuns: 100 });
});

it('takes a ring too long for the call stack', () => {
  const groups = stronglyConnected([0], (node) => [(node + 1) % 200_000]);
  expect(groups.map((group) => group.length)).toEqual([200_000]);
});
