import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { analyze } from '../../server/src/library';
import { makeFolder } from '../support/folder';

const names = fs.readdirSync(new URL('.', import.meta.url)).filter((it) => it.endsWith('.json'));

function textOf(content) {
  if (typeof content === 'string') return content;
  return `${Array.isArray(content) ? content.join('\n') : JSON.stringify(content, null, 2)}\n`;
}

const distinct = (items) => [...new Set(items)].sort();
const edgeLines = (edges) => distinct(edges.map((it) => `${it.from} "${it.specifier}" ${it.to}`));
const problemLines = (list) => distinct(list.map((it) => `${it.rule} ${it.file}:${it.line}`));

describe.each(names)('%s', (name) => {
  const expected = JSON.parse(fs.readFileSync(new URL(name, import.meta.url), 'utf8'));

  test(expected.about, async () => {
    const files = Object.entries(expected.files).map(([path, content]) => [path, textOf(content)]);
    const folder = makeFolder(Object.fromEntries(files), expected.symlinks);
    const { graph, problems } = await analyze(folder);

    expect(edgeLines(graph.edges)).toEqual(edgeLines(expected.edges));
    const wanted = problemLines(expected.problems);
    const judged = problems.filter(
      (it) => expected.exhaustive.includes(it.rule) || wanted.includes(problemLines([it])[0]),
    );
    expect(problemLines(judged)).toEqual(wanted);
  });
});
