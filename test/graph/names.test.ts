import { describe, expect, it } from 'vitest';
import { offeredNames, originOf } from '../../server/src/graph/names';
import { usersOf } from '../../server/src/graph/users';
import { numberedFiles, ROOT, scanFiles } from '../support/workspace';

const FILES = {
  'index.ts': "export * from './a';\nexport * from './b';\nexport * as all from './deep';",
  'a.ts': "export * from './index';\nexport { inner as renamed, gone } from './deep';",
  'b.ts': "import { inner } from './deep';\nexport { inner as passed };\nexport default 1;",
  'deep.ts': 'export const inner = 1;',
  'open.ts': "export * from './deep';\nexport * from 'node:fs';",
  'loop.ts': "export * from './back';\nexport * from './deep';",
  'back.ts': "export { inner } from './loop';",
  'user.ts': "import { renamed } from './index';\nimport * as b from './b';\nb.passed;",
};

function describeOrigin(graph, file, name) {
  const origin = originOf(graph, graph.get(`${ROOT}/${file}`), name);
  const stops = [...origin.via.map(({ edge }) => edge.from), origin.module?.path ?? []].flat();
  return [origin.kind, ...stops.map((path) => graph.idOf(path))].join(' ');
}

describe('the origin of a name', () => {
  const cases = [
    ['index.ts', 'renamed', 'declared index.ts a.ts deep.ts'],
    ['index.ts', 'passed', 'declared index.ts b.ts deep.ts'],
    ['index.ts', 'all', 'namespace index.ts deep.ts'],
    ['index.ts', 'default', 'missing'],
    ['index.ts', 'nothing', 'missing'],
    ['index.ts', 'gone', 'missing index.ts a.ts'],
    ['open.ts', 'inner', 'declared open.ts deep.ts'],
    ['open.ts', 'readFile', 'unknown open.ts'],
    ['loop.ts', 'inner', 'declared loop.ts deep.ts'],
  ];

  it.each(cases)('%s offers %s as: %s', async (file, name, expected) => {
    const { graph } = await scanFiles(FILES);
    expect(describeOrigin(graph, file, name)).toBe(expected);
  });

  it.each(cases)('%s offers %s alike once it is indexed', async (file, name, expected) => {
    const { graph } = await scanFiles(FILES);
    for (const other of 'abcdefghij') describeOrigin(graph, file, other);
    expect(describeOrigin(graph, file, name)).toBe(expected);
  });

  it('is found at the end of 10,000 `export *`', async () => {
    const link = (number) => `export * from './f${number + 1}';`;
    const files = { ...numberedFiles(10_000, link), 'src/f10000.ts': 'export const end = 1;' };
    const { graph } = await scanFiles(files);
    const origin = originOf(graph, graph.get(`${ROOT}/src/f0.ts`), 'end');
    expect(origin.module.path).toBe(`${ROOT}/src/f10000.ts`);
    expect(origin.via).toHaveLength(10_000);
  });
});

it('lists what a barrel offers, without the defaults behind it', async () => {
  const { graph } = await scanFiles(FILES);
  expect(offeredNames(graph, graph.get(`${ROOT}/index.ts`))).toEqual({
    names: new Set(['all', 'renamed', 'gone', 'passed']),
    isComplete: true,
  });
  expect(offeredNames(graph, graph.get(`${ROOT}/open.ts`)).isComplete).toBe(false);
});

it('finds the users of an export through barrels and namespaces', async () => {
  const { graph } = await scanFiles(FILES);
  const uses = usersOf(graph, graph.get(`${ROOT}/deep.ts`), 'inner');
  expect(uses.map(({ edge, how }) => `${graph.idOf(edge.from)} ${how}`)).toEqual([
    'a.ts re-export',
    'b.ts named',
    'back.ts re-export',
    'index.ts whole',
    'user.ts named',
    'user.ts member',
  ]);
});
