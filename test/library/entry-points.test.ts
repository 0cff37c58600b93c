import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { scan } from '../../server/src/library/browser';
import { launchBrowser } from '../support/browser';
import { makeConsumer, PACKAGE } from './consumer';

const USAGE = `
import { analyze, analyzeStream, packagesOf, Project, type AnalyzeOptions, type FileDetails } from 'importscope';
import { patchRefs, scan } from 'importscope/scan';

export const facts: FileDetails = scan(patchRefs('', (name) => name), 'ts', { kind: 'import' });
export async function use(options: AnalyzeOptions): Promise<string[]> {
  for await (const event of analyzeStream('.', options)) {
    if (event.type === 'problem') return [event.rule];
  }
  const { files } = await analyze('.');
  return [...packagesOf(files), (await new Project().analyze()).graph.edges[0].from];
}
// @ts-expect-error: no such language
scan('', 'python');
// @ts-expect-error: not a signal
analyze('.', { signal: 1 });
// @ts-expect-error: a line is a number
export const line: string = facts.calls[0].line;
`;

const folder = makeConsumer({
  'usage.mts': USAGE,
  'usage.cts': USAGE,
  'signal.mts': `import { analyze } from 'importscope'; analyze('.', { signal: AbortSignal.abort() });`,
});

test('the entry points export the documented calls and no more', () => {
  const script = `(async () => console.log(JSON.stringify(
    [require('importscope'), await import('importscope'), await import('importscope/scan')]
      .map((entry) => Object.keys(entry).filter((name) => typeof entry[name] === 'function').sort())
  )))()`;
  const printed = execFileSync(process.execPath, ['-e', script], { cwd: folder, encoding: 'utf8' });
  const all = ['Project', 'analyze', 'analyzeStream', 'packagesOf', 'patchRefs', 'scan'];
  expect(JSON.parse(printed)).toEqual([all, all, all.slice(3)]);
});

test.each([
  [['usage.mts', 'usage.cts'], { module: 'nodenext', lib: ['es2020'] }],
  [['usage.mts', 'signal.mts'], { module: 'preserve', lib: ['es2022', 'webworker'] }],
])('the types compile with no other package: %j', (files, settings) => {
  const json = { strict: true, skipLibCheck: false, skipDefaultLibCheck: true, types: [] };
  const { options } = ts.convertCompilerOptionsFromJson({ ...json, ...settings }, folder);
  const program = ts.createProgram(
    files.map((file) => path.join(folder, file)),
    options,
  );
  const faults = ts.getPreEmitDiagnostics(program);
  expect(
    faults.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n')),
  ).toEqual([]);
});

test('importscope/scan runs in a browser', async () => {
  const bundle = fs.readFileSync(path.join(PACKAGE, 'dist/scan.mjs'), 'utf8');
  const code = "import a from 'a'; export const B = (p: P) => <a.C>{enqueue('w', p)}</a.C>;";
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    // As text, since the test runner would rewrite an `import()` in a function.
    const result = await page.evaluate(`(async (bundle, code) => {
      const url = URL.createObjectURL(new Blob([bundle], { type: 'text/javascript' }));
      const { scan, patchRefs, packagesOf } = await import(url);
      const facts = scan(code, 'tsx');
      return { facts, packages: packagesOf(facts), patched: patchRefs(code, () => 'z') };
    })(${JSON.stringify(bundle)}, ${JSON.stringify(code)})`);
    expect(result).toEqual({
      facts: scan(code, 'tsx'),
      packages: ['a'],
      patched: code.replace("'a'", "'z'"),
    });
    expect(result.facts.jobs).toMatchObject([{ worker: 'w' }]);
  } finally {
    await browser.close();
  }
});
