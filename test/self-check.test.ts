import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { groupBy } from '../server/src/base/collections';
import { stronglyConnected } from '../server/src/graph/components';
import { runCli } from './support/cli';

const cwd = fileURLToPath(new URL('..', import.meta.url));

it('finds no problem of any severity in this repository', async () => {
  const { stdout, stderr } = await runCli(['check', '--format', 'json'], { cwd });
  expect(stderr).toBe('');
  const problems = JSON.parse(stdout).problems;
  expect(problems.map(({ file, line, message }) => `${file}:${line} ${message}`)).toEqual([]);
});

it('has no cycle in this repository, even of types', async () => {
  const { edges } = JSON.parse((await runCli(['graph'], { cwd })).stdout);
  const targets = groupBy(edges, (edge) => edge.from);
  const groups = stronglyConnected(targets.keys(), (file) =>
    (targets.get(file) ?? []).map((edge) => edge.to),
  );
  expect(groups.length).toBeGreaterThan(100);
  expect(groups.filter((group) => group.length > 1)).toEqual([]);
});
