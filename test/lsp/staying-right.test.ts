import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { foldProblems } from '../../server/src/rules/check';
import { writeFiles } from '../support/folder';
import { scanFiles } from '../support/workspace';
import { start } from './start';

const FILES = ['main.js', 'a.js', 'lib/b.js', 'lib/c.js', 'lib/deep/d.js'];
const MANIFEST = { 'package.json': '{ "type": "module", "main": "main.js" }' };

const file = fc.constantFrom(...FILES);
const name = fc.constantFrom('x', 'y');
const statement = fc.record({ form: fc.nat(4), target: file, name });
const step = fc.record({
  act: fc.constantFrom('save', 'save', 'type', 'type', 'close', 'delete'),
  file,
  statements: fc.array(statement, { maxLength: 4 }),
});

function textOf(from, statements) {
  const lines = statements.map(({ form, target, name }, line) => {
    const specifier = `'./${path.posix.relative(path.posix.dirname(from), target)}'`;
    return [
      `import { ${name} as n${line} } from ${specifier}; console.log(() => n${line});`,
      `export * from ${specifier};`,
      `import ${specifier};`,
      `export var ${name} = 1;`,
      '',
    ][form];
  });
  return `${[...new Set(lines)].join('\n')}\nexport {};`;
}

async function expectedOf(saved, open) {
  const problems = await (await scanFiles({ ...saved, ...Object.fromEntries(open) })).problems();
  const nameOf = (problem) => path.posix.relative('/project', problem.file);
  const closed = problems.filter((problem) => !open.has(nameOf(problem)));
  return [...problems.filter((problem) => open.has(nameOf(problem))), ...foldProblems(closed)]
    .map((problem) => `${nameOf(problem)}:${problem.line}:${problem.column} ${problem.message}`)
    .sort();
}

function shownBy(client) {
  return [...client.published]
    .flatMap(([name, diagnostics]) =>
      diagnostics.map(({ range: { start }, message }) => {
        return `${name}:${start.line + 1}:${start.character + 1} ${message}`;
      }),
    )
    .sort();
}

test('after any edits, saves and deletions the editor shows what a fresh scan finds', async () => {
  const saved = { ...MANIFEST, ...Object.fromEntries(FILES.map((name) => [name, 'export {};'])) };
  const client = await start(saved);
  const open = client.texts;
  const bursts = fc.sample(fc.array(step, { minLength: 1, maxLength: 5 }), {
    seed: 7,
    numRuns: 25,
  });

  for (const burst of bursts) {
    for (const { act, file, statements } of burst) {
      const text = textOf(file, statements);
      if (act === 'save') {
        writeFiles(client.folder, { [file]: (saved[file] = text) });
      } else if (act === 'type') {
        if (!open.has(file)) client.open(file, saved[file] ?? '');
        client.change(file, text);
      } else if (open.has(file)) {
        client.close(file);
      } else if (act === 'delete') {
        delete saved[file];
        fs.rmSync(path.join(client.folder, file), { force: true });
      }
    }
    const expected = await expectedOf(saved, open);
    await client.until(() => shownBy(client).join() === expected.join()).catch(() => {});
    expect(shownBy(client)).toEqual(expected);
  }
});
