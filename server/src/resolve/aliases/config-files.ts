// Which files may hold aliases, by their names.

const TOOLS = [
  ...['vite', 'vitest', 'webpack', 'rspack', 'rsbuild', 'rollup', 'rolldown', 'metro', 'farm'],
  ...['jest', 'cypress', 'karma', 'babel', 'tsup', 'tsdown', 'build', 'craco', 'electron'],
  ...['vue', 'nuxt', 'nitro', 'next', 'svelte', 'astro', 'app', 'quasar', 'wxt', 'snowpack'],
];

const SCRIPT_CONFIGS = [
  // vite.config, webpack.base.conf, jest.config.e2e
  `(?:${TOOLS.join('|')})(?:[.-]\\w+)*[.-]conf(?:ig)?(?:[.-]\\w+)*`,
  // webpack.common, vite.base
  '(?:webpack|rspack|vite|vitest)(?:[.-]\\w+)+',
  'config-overrides|gatsby-node|\\.babelrc',
];
const SCRIPT_CONFIG = new RegExp(`^(?:${SCRIPT_CONFIGS.join('|')})\\.[cm]?[jt]s$`);
const JSON_CONFIG = /^\.babelrc$|^(?:\.babelrc|babel\.config|\.?jest[\w.-]*)\.json$/;

/** Folders whose configs speak for the package above. */
export const CONFIG_FOLDERS = [
  'config',
  'configs',
  '.config',
  'build',
  'webpack',
  'config/webpack',
];

/** Configs under a name that says nothing, from the folder that they speak for. */
export const NESTED_CONFIGS = ['.storybook/main', '.vitepress/config'];

export function isConfigFile(name: string): boolean {
  return SCRIPT_CONFIG.test(name) || JSON_CONFIG.test(name);
}

export function isDenoConfig(name: string): boolean {
  return /^deno(?:\.[\w-]+)?\.jsonc?$/.test(name);
}

/** The configs that a manifest's scripts hand to a tool, wherever they are kept. */
export function configsNamedIn(scripts: readonly string[]): string[] {
  const option =
    /\b(?:webpack|rspack|vite|rollup|jest)[^&|;]*? (?:--config|-c)[ =]([\w./-]+\.(?:[cm]?[jt]s|json))\b/g;
  return scripts.flatMap((script) => [...script.matchAll(option)].map(([, path = '']) => path));
}

/** Whether a folder with this name in it may have aliases of its own. */
export function holdsAliases(name: string): boolean {
  return /^\.(?:vitepress|storybook)$/.test(name) || isDenoConfig(name) || isConfigFile(name);
}

/** Its aliases apply only under test or in stories. */
export function isForTests(path: string): boolean {
  return /\/(?:\.?jest|vitest|cypress|karma|\.storybook\/)[^/]*$|[.-]test\.[^/]*$/.test(path);
}
