// Runs each `js` block of the manual, and compares what it prints with the `text` block below it.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { makeConsumer, PACKAGE } from './consumer';

const page = fs.readFileSync(path.join(PACKAGE, 'docs/library.md'), 'utf8');
const blocks = Array.from(page.matchAll(/^```(\w+)\n(.*?)^```/gms), (match) => ({
  language: match[1],
  text: match[2],
  heading: page
    .slice(0, match.index)
    .match(/^#+ .*/gm)
    .at(-1),
}));

// Each `ts` block is a file of the example project, named in its first line.
const projectFiles = blocks
  .filter(({ language }) => language === 'ts')
  .map(({ text }) => [/^\/\/ (.+)/.exec(text)[1], text]);
const folder = makeConsumer(Object.fromEntries(projectFiles));

const examples = blocks.flatMap(({ language, text, heading }, index) =>
  language === 'js' ? [[heading, text, blocks[index + 1].text]] : [],
);

test('every call has an example', () => {
  const calls = ['scan', 'patchRefs', 'packagesOf', 'analyze', 'analyzeStream', 'Project'];
  expect(examples.map(([heading]) => heading)).toEqual(
    expect.arrayContaining(calls.map((name) => `## ${name}`)),
  );
});

test.each(examples)('%s', (_heading, input, printed) => {
  const options = {
    cwd: folder,
    input,
    encoding: 'utf8',
    env: { ...process.env, FORCE_COLOR: '0' },
  };
  const { stdout, stderr } = spawnSync(process.execPath, ['--input-type=module'], options);
  expect({ stdout, stderr }).toEqual({ stdout: printed, stderr: '' });
});
