// Usage: node scripts/build.mjs [--watch] [BUNDLE...]. With no name it builds everything.
import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { parseArgs } from 'node:util';
import esbuild from 'esbuild';
import { bundles, projectRoot } from './bundles.mjs';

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

function writeLibraryTypes() {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [tsc, '-p', 'server/tsconfig.types.json'], {
    cwd: projectRoot,
    stdio: 'inherit',
  });
}

const selected = (positionals.length > 0 ? positionals : Object.keys(bundles)).map(optionsOf);

if (values.watch) {
  for (const options of selected) {
    const context = await esbuild.context({ ...options, sourcemap: true, logLevel: 'info' });
    await context.watch();
  }
} else {
  await Promise.all(selected.map((options) => esbuild.build(options)));
  if (positionals.length === 0) writeLibraryTypes();
}
