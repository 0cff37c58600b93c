// The esbuild options of each file in dist/.
import { fileURLToPath } from 'node:url';

export const projectRoot = fileURLToPath(new URL('..', import.meta.url));

const common = {
  absWorkingDir: projectRoot,
  bundle: true,
  logLevel: 'warning',
  legalComments: 'none',
  outdir: 'dist',
};

// `module` comes first because jsonc-parser's `main` is a UMD build that cannot be bundled.
const forNode = { ...common, platform: 'node', target: 'node20', mainFields: ['module', 'main'] };
const forBrowser = { ...common, platform: 'browser', target: 'es2022', minify: true };

export const bundles = {
  cli: { ...forNode, entryPoints: { cli: 'server/src/cli/bin.ts' } },
  server: { ...forNode, entryPoints: { server: 'server/src/lsp/main.ts' } },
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
