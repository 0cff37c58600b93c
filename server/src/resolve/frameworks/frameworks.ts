// The modules and aliases that frameworks supply. To support another, add an entry.

interface Framework {
  readonly name: string;
  /** It is in use where a manifest declares one of these. */
  readonly packages: readonly string[];
  /** Specifiers that no file stands behind. A relative one may start in any folder. */
  readonly virtual?: readonly string[];
  /** Prefixes, and the folders that they may stand for, from the project's own. */
  readonly aliases?: Readonly<Record<string, readonly string[]>>;
  /** The folders that a package's own name stands for. */
  readonly ownName?: readonly string[];
  /** Packages that it installs, and that its documentation has users import. */
  readonly brings?: readonly string[];
}

export const FRAMEWORKS: readonly Framework[] = [
  {
    name: 'SvelteKit',
    packages: ['@sveltejs/kit'],
    virtual: ['$app/*', '$env/*', '$service-worker', './$types', './$types.js', './$types.d.ts'],
    aliases: { $lib: ['src/lib'] },
  },
  {
    name: 'Nuxt',
    packages: ['nuxt', 'nuxt3', 'nuxt-nightly', 'nuxt-edge', '@nuxt/kit'],
    // Nuxt's modules each add names of their own under `#`.
    virtual: ['#*'],
    brings: ['consola', 'defu', 'h3', 'nitropack', 'ofetch', 'ufo', 'vue', 'vue-router'],
    aliases: {
      '~': ['app', '.', 'src'],
      '@': ['app', '.', 'src'],
      '~~': ['.'],
      '@@': ['.'],
      '#shared': ['shared'],
      '#server': ['server'],
      assets: ['app/assets', 'assets'],
      public: ['public'],
    },
  },
  {
    name: 'Nitro',
    packages: ['nitropack', 'nitro'],
    virtual: ['#imports', '#internal/*', '#nitro*'],
    brings: ['h3'],
    aliases: { '~': ['server', '.'], '@': ['server', '.'], '~~': ['.'], '@@': ['.'] },
  },
  {
    name: 'Next.js',
    packages: ['next'],
    virtual: ['server-only', 'client-only', 'private-next-*', 'next/root-params'],
  },
  { name: 'Astro', packages: ['astro'], virtual: ['astro:*'] },
  {
    name: 'React Router',
    packages: ['@react-router/dev'],
    virtual: ['./+types', './+types/*', 'virtual:react-router/*'],
  },
  {
    name: 'Docusaurus',
    packages: ['@docusaurus/core'],
    virtual: [
      ...['@generated/*', '@theme/*', '@theme-original/*', '@theme-init/*'],
      ...[
        ...[
          'BrowserOnly',
          'ComponentCreator',
          'ErrorBoundary',
          'ExecutionEnvironment',
          'Head',
          'Interpolate',
        ],
        ...[
          'Link',
          'Noop',
          'Translate',
          'constants',
          'isInternalUrl',
          'renderRoutes',
          'router',
          'use*',
        ],
      ].map((name) => `@docusaurus/${name}`),
    ],
    aliases: { '@site': ['.'], '@theme': ['src/theme'] },
  },
  {
    name: 'VitePress',
    packages: ['vitepress'],
    virtual: ['@siteData', '@theme/*', '@localSearchIndex'],
  },
  {
    name: "VoidZero's VitePress theme",
    packages: ['@voidzero-dev/vitepress-theme'],
    virtual: ['@components/*', '@assets/*'],
  },
  { name: 'VuePress', packages: ['vuepress'], virtual: ['@internal/*', '@temp/*', '@theme/*'] },
  { name: 'Gatsby', packages: ['gatsby'], virtual: ['@reach/router', '$virtual/*'] },
  { name: 'Qwik', packages: ['@builder.io/qwik', '@qwik.dev/core'], virtual: ['@qwik-*'] },
  { name: 'Vue CLI', packages: ['@vue/cli-service'], aliases: { '@': ['src'] } },
  {
    name: 'Quasar',
    packages: ['@quasar/app-vite', '@quasar/app-webpack', '@quasar/app'],
    virtual: ['#q-app*'],
    aliases: {
      app: ['.'],
      src: ['src'],
      assets: ['src/assets'],
      boot: ['src/boot'],
      components: ['src/components'],
      layouts: ['src/layouts'],
      pages: ['src/pages'],
      stores: ['src/stores'],
    },
  },
  {
    name: 'Umi',
    packages: ['umi', '@umijs/max'],
    virtual: ['@@/*'],
    aliases: { '@': ['src', '.'] },
  },
  {
    name: 'WXT',
    packages: ['wxt'],
    virtual: ['#imports', '#i18n'],
    aliases: { '~': ['src', '.'], '@': ['src', '.'], '~~': ['.'], '@@': ['.'] },
  },
  { name: 'Parcel', packages: ['parcel', 'parcel-bundler'], aliases: { '~': ['.', 'src'] } },
  { name: 'Laravel', packages: ['laravel-vite-plugin'], aliases: { '@': ['resources/js'] } },
  {
    name: 'Ember',
    packages: ['ember-source'],
    virtual: ['@ember/*', '@glimmer/*', 'ember', 'rsvp', 'htmlbars-inline-precompile'],
    ownName: ['addon', 'app', '.'],
  },
  { name: 'Meteor', packages: ['meteor-node-stubs', '@types/meteor'], virtual: ['meteor/*'] },
  { name: 'Electron', packages: ['electron'], virtual: ['electron/*', 'original-fs'] },
  { name: 'Prisma', packages: ['@prisma/client', 'prisma'], virtual: ['.prisma/*'] },
  { name: 'Vite', packages: ['vite'], virtual: ['/@vite/*', '/@react-refresh', '/@id/*'] },
  { name: 'unplugin-icons', packages: ['unplugin-icons'], virtual: ['~icons/*'] },
  {
    name: 'vite-plugin-pages',
    packages: ['vite-plugin-pages'],
    virtual: ['~pages', '~react-pages', '~solid-pages'],
  },
  { name: 'Vue Router', packages: ['unplugin-vue-router'], virtual: ['vue-router/auto*'] },
  { name: 'unplugin-fonts', packages: ['unplugin-fonts'], virtual: ['unfonts.css'] },
  { name: 'UnoCSS', packages: ['unocss', '@unocss/vite', '@unocss/webpack'], virtual: ['uno.css'] },
  { name: 'Windi CSS', packages: ['vite-plugin-windicss', 'windicss'], virtual: ['windi.css'] },
  {
    name: 'Vue I18n',
    packages: ['@intlify/unplugin-vue-i18n'],
    virtual: ['@intlify/unplugin-vue-i18n/messages'],
  },
  { name: 'react-native-dotenv', packages: ['react-native-dotenv'], virtual: ['@env'] },
  {
    name: 'Contentlayer',
    packages: ['contentlayer', 'contentlayer2'],
    virtual: ['contentlayer/generated'],
  },
];

/** Modules that a host program supplies. Where their types are a dependency, that answers first. */
export const HOST_MODULES: ReadonlyMap<string, string> = new Map([
  ['bun', 'Bun'],
  ['vscode', 'VS Code'],
  ['pnpapi', "Yarn's Plug'n'Play"],
  ['k6', 'k6'],
]);
