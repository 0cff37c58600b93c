// Usage: node scripts/build.mjs [--watch] [BUNDLE...]. With no name it builds everything.
import fs from 'node:fs';
import { parseArgs } from 'node:util';
import esbuild from 'esbuild';
import { bundles } from './bundles.mjs';

const { values, positionals } = parseArgs({
  options: { watch: { type: 'boolean' } },
  allowPositionals: true,
});

function optionsOf(name) {
  if (!Object.hasOwn(bundles, name)) {
    throw new Error(`No bundle is named "${name}". Choose from: ${Object.keys(bundles)}.`);
  }
  return bundles[name];
}

const selected = (positionals.length > 0 ? positionals : Object.keys(bundles)).map(optionsOf);

fs.rmSync(new URL('../dist/code-cache', import.meta.url), { recursive: true, force: true });

if (values.watch) {
  for (const options of selected) {
    const context = await esbuild.context({ ...options, sourcemap: true, logLevel: 'info' });
    await context.watch();
  }
} else {
  await Promise.all(selected.map((options) => esbuild.build(options)));
  if (positionals.length === 0) (await import('./library-types.mjs')).writeLibraryTypes();
}
