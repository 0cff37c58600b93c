import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { makeFolder } from '../support/folder';
import { LspClient } from '../support/lsp-client.mjs';

const CLI = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));
const REPORTER = fileURLToPath(new URL('../support/report-heap.cjs', import.meta.url));
const WARM_UP_EDITS = 2000;
const EDITS = 10_000;
/** Less than one kept text or path per edit, and more than what the JIT adds meanwhile. */
const MOST_BYTES_PER_EDIT = 120;

/** Each version has an export and broken specifiers that no other has. */
const version = (number) => `import { b } from './b';
import './not-typed-yet-${number}';
import 'no-package-${number}/file';
import '@/no-folder-${number}/file';
export const a = () => b, aNameOfThisVersion${number} = 1;`;

test("the server's memory is level after 10,000 edits", async () => {
  const folder = makeFolder({
    'package.json': '{ "private": true, "main": "b.ts" }',
    'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./*"] } } }',
    '.gitignore': 'dist',
    'a.ts': version(0),
    'b.ts': "import { a } from './a';\nexport const b = () => a;",
  });
  const args = ['--expose-gc', '--require', REPORTER, CLI, 'lsp', '--stdio', '--no-cache'];
  const client = new LspClient(folder, { args });
  onTestFinished(() => client.stop());
  await client.initialize();
  client.open('a.ts');

  let edits = 0;
  async function heapAfter(moreEdits) {
    for (const end = edits + moreEdits; edits < end;) {
      client.change('a.ts', version(++edits));
      // The answer shows that the edit was taken in.
      await client.hover('a.ts', './not-typed-yet');
    }
    await client.until(() =>
      client.diagnostics('a.ts').some(({ message }) => message.includes(`Version${edits}`)),
    );
    const reports = client.all('test/heap').length;
    process.kill(client.process.pid, 'SIGUSR2');
    return (await client.until(() => client.all('test/heap')[reports])).bytes;
  }

  const before = await heapAfter(WARM_UP_EDITS);
  const after = await heapAfter(EDITS);
  expect(after - before).toBeLessThan(EDITS * MOST_BYTES_PER_EDIT);
});
