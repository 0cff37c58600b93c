// The files that frameworks and hosts load by their place and name.

export interface Framework {
  readonly name: string;
  /** It applies in a package that declares one of these. */
  readonly packages: readonly string[];
  /** It also applies in each folder that holds a file of one of these names, less the extension. */
  readonly configs?: readonly string[];
  /** Where `entries` may start from in that folder, besides the folder itself. */
  readonly roots?: readonly string[];
  /** Globs. A folder stands for all that is in it. */
  readonly entries: readonly string[];
  /** Packages that it makes importable, so that a project need not declare them. */
  readonly provides?: readonly string[];
}

export const FRAMEWORKS: readonly Framework[] = [
  {
    name: 'Next.js',
    packages: ['next'],
    configs: ['next.config'],
    roots: ['src'],
    entries: [
      'pages',
      'app/**/{page,layout,template,loading,error,default,route,forbidden,unauthorized}.*',
      'app/**/{not-found,global-error,global-not-found,sitemap,robots,manifest}.*',
      'app/**/{icon,apple-icon,opengraph-image,twitter-image}{,[0-9]}.*',
      '{middleware,proxy,instrumentation,instrumentation-client,mdx-components}.*',
      '{app,content}/**/_meta.*',
      'i18n{,/request}.*',
    ],
    provides: ['server-only', 'client-only', 'styled-jsx'],
  },
  {
    name: 'Nuxt',
    packages: ['nuxt', 'nuxt3', 'nuxt-nightly'],
    configs: ['nuxt.config'],
    roots: ['app', 'src', 'layers/*', 'layers/*/app'],
    entries: [
      '{app,error,app.config,router.options}.*',
      '{pages,layouts,middleware,plugins,modules,i18n}',
      // Imported automatically wherever their names appear.
      '{components,composables,utils,store,stores,shared/utils,shared/types}',
      'server/{api,routes,middleware,plugins,utils,tasks}',
    ],
    provides: `vue vue-router h3 nitropack ofetch defu consola @unhead/vue @nuxt/kit
      @nuxt/schema`.split(/\s+/),
  },
  {
    name: 'a Nuxt module',
    packages: ['@nuxt/module-builder'],
    entries: ['src/module.*', 'src/runtime'],
    provides: ['vue', 'vue-router', 'h3', 'nitropack'],
  },
  {
    name: 'Nitro',
    packages: ['nitropack', 'nitro'],
    configs: ['nitro.config'],
    roots: ['server', 'src'],
    entries: ['{api,routes,middleware,plugins,utils,tasks}'],
    provides: ['h3'],
  },
  {
    name: 'SvelteKit',
    packages: ['@sveltejs/kit'],
    entries: [
      'src/**/+{page,layout,server,error}*',
      'src/{hooks,service-worker,instrumentation,params,env}.*',
      'src/{service-worker,params}',
      'src/**/*.remote.*',
    ],
  },
  {
    name: 'Astro',
    packages: ['astro'],
    configs: ['astro.config'],
    entries: [
      'src/pages',
      'src/{middleware,actions}{,/index}.*',
      'src/{content.config,content/config,live.config}.*',
    ],
  },
  {
    name: 'Remix or React Router',
    packages: ['@remix-run/dev', '@remix-run/react', '@remix-run/node', '@react-router/dev'],
    configs: ['remix.config', 'react-router.config'],
    roots: ['app', 'src'],
    entries: [
      'routes',
      '{root,routes,entry.client,entry.server,entry.rsc,entry.ssr}.*',
      'remix.init',
    ],
  },
  {
    name: 'Angular',
    packages: ['@angular/cli', '@angular/build', '@angular-devkit/build-angular', 'ng-packagr'],
    configs: ['angular', 'ng-package'],
    roots: ['projects/*', 'apps/*'],
    entries: [
      'src/{main,main.server,server,polyfills,public-api,public_api}.ts',
      'src/environments',
    ],
  },
  {
    name: 'Analog',
    packages: ['@analogjs/router'],
    entries: ['src/**/*.{page,server}.ts', 'src/server'],
  },
  {
    name: 'NestJS',
    packages: ['@nestjs/core'],
    configs: ['nest-cli'],
    roots: ['apps/*'],
    entries: ['src/{main,repl}.ts'],
  },
  {
    name: 'Expo or React Native',
    packages: ['expo', 'react-native'],
    entries: ['{App,index}.*'],
    provides: ['@expo/vector-icons', 'expo-modules-core'],
  },
  { name: 'Expo Router', packages: ['expo-router'], roots: ['src'], entries: ['app'] },
  {
    name: 'Gatsby',
    packages: ['gatsby'],
    entries: [
      'gatsby-{config,node,browser,ssr}.*',
      'src/{pages,templates,api}',
      'src/html.*',
      'plugins',
    ],
    provides: ['@reach/router'],
  },
  {
    name: 'Docusaurus',
    packages: ['@docusaurus/core'],
    configs: ['docusaurus.config'],
    entries: ['src/{pages,theme}', 'sidebars*'],
  },
  {
    name: 'a file-based router',
    packages: `@tanstack/router-plugin @tanstack/react-start @tanstack/solid-start @solidjs/start
      @builder.io/qwik-city @qwik.dev/router`.split(/\s+/),
    roots: ['src', 'app'],
    entries: ['routes', '{app,root,router,client,server,start,middleware}.*', 'entry{.,-}*'],
  },
  {
    name: 'file-based pages',
    packages: [
      'unplugin-vue-router',
      'vite-plugin-pages',
      'vite-plugin-vue-layouts',
      'vike',
      'waku',
    ],
    roots: ['src'],
    entries: ['{pages,layouts,renderer}'],
  },
  {
    name: 'automatic imports',
    packages: ['unplugin-vue-components', 'unplugin-auto-import'],
    entries: ['src/{components,composables,stores}'],
  },
  {
    name: 'Create React App',
    packages: ['react-scripts'],
    entries: ['src/{index,setupProxy,service-worker}.*'],
  },
  {
    name: 'Ember',
    packages: ['ember-source', 'ember-cli-babel'],
    entries: ['{app,addon,config,mirage}', '{ember-cli-build,testem}.*'],
  },
  {
    name: 'AdonisJS',
    packages: ['@adonisjs/core'],
    entries: ['{start,config,commands,providers,database}', '{ace,adonisrc}.*'],
  },
  {
    name: 'Ember Data',
    packages: ['ember-data'],
    entries: ['app/models'],
    provides: ['adapter', 'model', 'serializer', 'store'].map((name) => `@ember-data/${name}`),
  },
  { name: 'Strapi', packages: ['@strapi/strapi'], entries: ['{config,src}'] },
  { name: 'VitePress', packages: ['vitepress'], entries: ['**/*.{paths,data}.*'] },
  { name: 'Turborepo', packages: ['@turbo/gen'], entries: ['turbo/generators'] },
  { name: 'Convex', packages: ['convex'], entries: ['convex'] },
  { name: 'oclif', packages: ['@oclif/core'], entries: ['src/{*commands,hooks}/**'] },
  { name: 'Prisma', packages: ['prisma'], entries: ['prisma/seed*'] },
  {
    name: 'Electron',
    packages: ['electron'],
    roots: ['src', 'electron'],
    entries: ['{main,preload,renderer}{,/index}.*'],
  },
  {
    name: 'a browser extension',
    packages: ['wxt', 'plasmo'],
    roots: ['src'],
    entries: [
      '{entrypoints,contents,tabs,background}',
      '{popup,options,background,content,newtab}.*',
    ],
  },
  {
    name: 'a serverless host',
    packages: ['vercel', '@vercel/node', '@netlify/functions', '@cloudflare/workers-types'],
    configs: ['vercel', 'netlify', 'wrangler'],
    entries: ['{api,functions,netlify}', 'middleware.*'],
  },
];
