// What is known of packages that a project uses without importing them.

/** Commands, config names and manifest keys that stand for a package of another name. */
export const OTHER_NAMES = mapOf({
  typescript: ['tsc'],
  '@typescript/native-preview': ['tsgo'],
  '@angular/cli': ['ng'],
  '@nestjs/cli': ['nest'],
  '@playwright/test': ['playwright'],
  '@sveltejs/kit': ['svelte-kit'],
  '@sveltejs/package': ['svelte-package'],
  '@vue/cli-service': ['vue-cli-service'],
  '@react-router/dev': ['react-router'],
  '@react-router/serve': ['react-router-serve'],
  '@remix-run/dev': ['remix'],
  '@remix-run/serve': ['remix-serve'],
  '@docusaurus/core': ['docusaurus'],
  '@changesets/cli': ['changeset'],
  '@arethetypeswrong/cli': ['attw'],
  '@astrojs/check': ['check'],
  '@11ty/eleventy': ['eleventy'],
  '@microsoft/api-extractor': ['api-extractor'],
  '@lerna-lite/cli': ['lerna'],
  '@tauri-apps/cli': ['tauri'],
  docusaurus: ['docusaurus-start', 'docusaurus-build'],
  '@custom-elements-manifest/analyzer': ['cem'],
  'aws-cdk': ['cdk'],
  commitizen: ['cz', 'git-cz'],
  'dependency-cruiser': ['depcruise'],
  'firebase-tools': ['firebase'],
  'npm-check-updates': ['ncu'],
  'npm-run-all': ['run-s', 'run-p'],
  'npm-run-all2': ['run-s', 'run-p', 'npm-run-all'],
  'lint-staged': ['lintstaged'],
  nuxt: ['nuxi'],
  tailwindcss: ['tailwind'],
});

/** Packages that a build needs wherever there are files of a kind. */
export const NEEDED_BY_EXTENSION: Readonly<Record<string, readonly string[]>> = {
  ts: ['typescript', 'tslib'],
  tsx: ['typescript', 'tslib', 'react', 'preact', 'solid-js'],
  jsx: ['react', 'preact', 'solid-js'],
  vue: ['vue', '@vue/compiler-sfc', 'vue-template-compiler'],
  svelte: ['svelte'],
  astro: ['astro', 'sharp'],
  scss: ['sass', 'sass-embedded', 'node-sass', 'sass-loader'],
  sass: ['sass', 'sass-embedded', 'node-sass', 'sass-loader'],
  less: ['less', 'less-loader'],
  sss: ['sugarss'],
  styl: ['stylus'],
  pug: ['pug'],
  ejs: ['ejs'],
  hbs: ['hbs', 'handlebars'],
  mdx: ['@mdx-js/react', '@mdx-js/loader'],
  prisma: ['prisma', '@prisma/client'],
};

/** Tables that tools read, which a project lists only to keep them fresh. */
export const PINNED_DATA = new Set(['baseline-browser-mapping', 'caniuse-lite']);

const DATABASE_DRIVERS =
  'pg pg-hstore mysql mysql2 mariadb sqlite3 better-sqlite3 mssql tedious oracledb mongodb';

/** Packages that another loads by itself when they are there. A closing `*` stands for any ending. */
const LOADED_BY = mapOf({
  '@angular/core': '@angular/* @angular-devkit/* rxjs zone.js tslib',
  '@babel/core': '@babel/runtime* core-js regenerator-runtime',
  '@babel/preset-env': '@babel/core @babel/runtime* core-js regenerator-runtime',
  '@babel/eslint-parser': '@babel/core',
  '@chakra-ui/react': '@emotion/* framer-motion',
  '@nx/nest': '@nestjs/schematics',
  'jest-preset-angular': 'jest-environment-jsdom',
  '@graphql-codegen/cli': '@graphql-codegen/* @graphql-typed-document-node/core graphql',
  '@lezer/generator': '@lezer/lr',
  '@wdio/cli': '@wdio/* wdio-*',
  'unplugin-fonts': '@fontsource*',
  '@lerna-lite/cli': '@lerna-lite/*',
  '@mui/material': '@emotion/*',
  '@nestjs/cli': '@nestjs/schematics @swc/* ts-loader tsconfig-paths',
  '@nestjs/common': 'reflect-metadata rxjs class-validator class-transformer',
  '@nestjs/core': '@nestjs/platform-* reflect-metadata rxjs',
  '@nestjs/swagger': 'swagger-ui-express',
  '@vue/consolidate': 'pug',
  tsdown: '@oxc-project/runtime',
  '@swc/core': '@swc/helpers',
  '@testing-library/react': '@testing-library/dom',
  '@docusaurus/core': '@docusaurus/* @mdx-js/react',
  '@vueuse/nuxt': '@vueuse/*',
  'babel-plugin-react-compiler': 'react-compiler-runtime',
  isows: 'ws',
  'patch-package': 'postinstall-postinstall',
  'size-limit': '@size-limit/*',
  astro: 'sharp',
  'astro-icon': '@iconify-json/*',
  '@nuxt/icon': '@iconify-json/*',
  '@nuxt/ui': '@iconify-json/*',
  '@unocss/nuxt': '@iconify-json/* @iconify/json',
  unocss: '@iconify-json/* @iconify/json',
  'unplugin-icons': '@iconify-json/* @iconify/json',
  'ember-source': 'ember-* @ember/* @glimmer/* broccoli-* loader.js',
  parcel: '@parcel/*',
  eslint: 'jiti',
  expo: 'expo-* react-native react-native-* react-dom babel-preset-expo @babel/core @expo/*',
  jest: 'babel-jest @babel/core ts-node',
  karma: 'karma-* jasmine-core',
  knex: DATABASE_DRIVERS,
  sequelize: DATABASE_DRIVERS,
  typeorm: `${DATABASE_DRIVERS} reflect-metadata`,
  next: 'react react-dom sharp postcss babel-plugin-react-compiler',
  nuxt: 'vue vue-router @nuxt/devtools',
  nx: '@nx/* @nrwl/* @swc/* @swc-node/*',
  react: 'react-dom',
  // Native modules are linked into the app for being listed.
  'react-native': 'react react-native-* @react-native* @babel/*',
  storybook: '@storybook/*',
  tailwindcss: 'postcss autoprefixer',
  typedoc: 'typedoc-*',
  vite: 'postcss terser lightningcss',
  vitest: '@vitest/* vite',
  '@vue/cli-service': '@vue/cli-* vue-cli-plugin-* core-js',
  webpack: 'webpack-cli webpack-dev-server',
  ws: 'bufferutil utf-8-validate',
});

export function loadedBy(name: string): string[] {
  // A shared config names its plugins in files that are not read, and they are found from the project.
  const isSharedConfig = name.includes('eslint-config') && name !== 'eslint-config-prettier';
  const names = isSharedConfig
    ? 'eslint-* @typescript-eslint/* babel-eslint @babel/eslint-parser'
    : LOADED_BY.get(name);
  return names?.split(' ') ?? [];
}

/** The part of a plugin's name that configs may leave out: `eslint-plugin-` of `eslint-plugin-vue`. */
export const PLUGIN_AFFIX =
  /^(?:[a-z]+-(?:plugin|config|preset|environment|runner|reporter|transformer|theme|resolver|import-resolver|formatter|parser)|plugin|preset|config|theme|grunt|gulp|remark|rehype|postcss)(?:-|$)|-(?:loader|preset)$/;

/** A package may be named `constructor`, which an object would answer to. */
function mapOf<T>(record: Record<string, T>): ReadonlyMap<string, T> {
  return new Map(Object.entries(record));
}
