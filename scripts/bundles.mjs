// The esbuild options of each file in dist/.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const projectRoot = fileURLToPath(new URL('..', import.meta.url));

/** Changes with anything that could change a file's facts, so that no build reads another's cache. */
function buildId() {
  const sources = fs.readdirSync(path.join(projectRoot, 'server/src'), { recursive: true });
  const files = sources.filter((name) => name.endsWith('.ts')).map((name) => `server/src/${name}`);
  const hash = createHash('sha1');
  for (const file of ['package.json', ...files.sort()]) {
    hash.update(fs.readFileSync(path.join(projectRoot, file)));
  }
  return hash.digest('hex');
}

const common = {
  absWorkingDir: projectRoot,
  bundle: true,
  logLevel: 'warning',
  legalComments: 'none',
  outdir: 'dist',
  // Plugins that `require` acorn would bring in a second copy.
  alias: { acorn: './node_modules/acorn/dist/acorn.mjs' },
  define: { BUILD_ID: JSON.stringify(buildId()) },
};

// `module` comes first because jsonc-parser's `main` is a UMD build that cannot be bundled.
const forNode = {
  ...common,
  platform: 'node',
  target: 'node20',
  mainFields: ['module', 'main'],
  // Code that the launcher compiles can `require` a built-in, but not `import()` it.
  supported: { 'dynamic-import': false },
  // Less to load. Names are kept, so that the stack in a bug report can be read.
  minifyWhitespace: true,
  lineLimit: 200,
};
const forBrowser = { ...common, platform: 'browser', target: 'es2022', minify: true };

export const bundles = {
  cli: {
    ...forNode,
    entryPoints: { cli: 'server/src/cli/launcher.ts', main: 'server/src/cli/main.ts' },
  },
  library: { ...forNode, entryPoints: { library: 'server/src/library/index.ts' } },
  scan: {
    ...forBrowser,
    entryPoints: { scan: 'server/src/library/browser.ts' },
    format: 'esm',
    outExtension: { '.js': '.mjs' },
  },
  extension: {
    ...forNode,
    entryPoints: { extension: 'client/src/extension.ts' },
    external: ['vscode'],
  },
  webview: {
    ...forBrowser,
    entryPoints: { webview: 'webview/src/webview.ts', page: 'webview/src/page.ts' },
    loader: { '.ttf': 'dataurl', '.svg': 'text' },
  },
};
