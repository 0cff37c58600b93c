// Finds the places that name files and packages without importing them.
import { getOrCreate } from '../../base/collections';
import type { FileLookup } from '../../base/file-lookup';
import { basename, relative } from '../../base/paths';
import type { Module } from '../../graph/module';
import { objectOf } from '../../resolve/json';
import { DEPENDENCY_FIELDS, type Manifest } from '../../resolve/manifest';
import type { ModuleFacts } from '../../syntax/facts';
import { roleByPath, type Role } from '../entries/roles';
import { declares, type Package } from '../packages';
import type { Analysis } from '../rule';
import { BUILDS_OR_DEPLOYS, INSPECTS_FILES, kindOfOtherFile, readWords } from './file-kinds';
import type { NamingKind } from './file-kinds';
import { commandsIn, wordsIn, wordsInStrings } from './words';

export interface Naming {
  readonly file: string;
  readonly kind: NamingKind;
  readonly words: readonly string[];
  /** What naming makes of a source file. Undefined where it is only linted, copied or the like. */
  readonly role: Role | undefined;
  /** The place, for people: `the "start" script`. */
  readonly place: string;
}

/** Fields that are read elsewhere, or that name things without using them. */
const PASSIVE_FIELDS = new Set<string>([
  ...DEPENDENCY_FIELDS,
  ...`name description keywords repository homepage bugs author contributors funding license files
  scripts exports typesVersions sideEffects workspaces overrides resolutions pnpm
  peerDependenciesMeta dependenciesMeta trustedDependencies allowScripts`.split(/\s+/),
]);

/** A module that imports one of these may start, load or read files by their paths. */
const FILE_HANDLER =
  /^(?:node:(?:path|child_process|worker_threads|cluster|module|url)|npm:(?:pathe|execa|piscina|tinypool|workerpool|electron|glob|globby|fast-glob|tinyglobby|esbuild|rollup|webpack|aws-cdk-lib))$/;
/** Packages that load every file in a folder that they are given. */
export const FOLDER_LOADER =
  /^npm:(?:@fastify\/autoload|fastify-autoload|require-(?:all|dir|directory)|consign|redbean-node)$/;
/** A package such as `stylelint-config-x`, whose whole code is a config. */
const SHARED_CONFIG = /(?:^|[/-])(?:config|preset)(?:-|$)/;

/** Beyond this many characters, a package's pages are generated documentation. */
const MOST_PAGE_TEXT = 10_000_000;

const TASK_FOLDER = /^(?:scripts?|tasks|tools)\//;

const RUNS_MARKDOWN = [
  'astro',
  'vitepress',
  'vuepress',
  '@docusaurus/core',
  'mdsvex',
  '@slidev/cli',
];

const namingsByPackage = new WeakMap<Package, readonly Naming[]>();
// An edit elsewhere keeps both keys, so that nothing is read again.
const wordsByLookup = new WeakMap<FileLookup, Map<string, readonly string[]>>();
const wordsByFacts = new WeakMap<ModuleFacts, readonly string[]>();

export function namingsOf(owner: Package, analysis: Analysis): readonly Naming[] {
  return getOrCreate(namingsByPackage, owner, () => [
    ...(owner.manifest ? namingsInManifest(owner.manifest) : []),
    ...namingsInOtherFiles(owner, analysis),
    ...namingsInModules(owner, analysis),
  ]);
}

/** Each simple command of each script. */
export function scriptsOf({ json }: Manifest): { name: string; command: string }[] {
  return Object.entries(objectOf(json.scripts)).flatMap(([name, script]) =>
    typeof script === 'string' ? commandsIn(script).map((command) => ({ name, command })) : [],
  );
}

function* namingsInManifest(manifest: Manifest): Generator<Naming> {
  const file = manifest.path;
  for (const { name, command } of scriptsOf(manifest)) {
    const words = wordsIn(command);
    const isChore = /test|lint|check|bench|e2e|release|publish|install|prepare/.test(name);
    // `--tsconfig tsconfig.json` is an argument, and names no tool.
    const isPassive = words.some((word) => !/\/|config/.test(word) && INSPECTS_FILES.test(word));
    const role = isChore ? 'script' : 'app';
    const place = `the "${name}" script`;
    yield { file, kind: 'command', words, role: isPassive ? undefined : role, place };
  }
  for (const [key, value] of Object.entries(manifest.json)) {
    if (PASSIVE_FIELDS.has(key)) continue;
    const words = [key, ...wordsInJson(value)];
    // Each branch of `imports` may name a package, but names a file only for those who import it.
    const role = key === 'imports' || INSPECTS_FILES.test(key) ? undefined : 'config';
    yield { file, kind: 'config', words, role, place: `"${key}" in package.json` };
  }
}

function wordsInJson(value: unknown): string[] {
  const pending = [value];
  const texts: string[] = [];
  for (const each of pending) {
    if (typeof each === 'string') texts.push(each);
    if (typeof each !== 'object' || each === null) continue;
    for (const [key, inner] of Object.entries(each)) pending.push(key, inner);
  }
  return wordsIn(texts.join(' '));
}

function* namingsInOtherFiles(owner: Package, analysis: Analysis): Generator<Naming> {
  const { files, graph } = analysis;
  const known = getOrCreate(wordsByLookup, files, () => new Map());
  const { manifest } = owner;
  const runsMarkdown = RUNS_MARKDOWN.some((name) => manifest && declares(manifest, name));
  const named = owner.otherFiles.flatMap((file) => {
    const kind = kindOfOtherFile(relative(owner.directory, file), runsMarkdown);
    return kind ? { file, kind, depth: file.split('/').length } : [];
  });
  let pageText = 0;
  for (const { file, kind } of named.sort((a, b) => a.depth - b.depth)) {
    if (kind === 'page' && pageText > MOST_PAGE_TEXT) continue;
    if (kind === 'page') pageText += files.readText(file)?.length ?? 0;
    const words = getOrCreate(known, file, () => readWords(kind, files.readText(file) ?? ''));
    yield { file, kind, words, role: roleGivenBy(file, kind), place: graph.idOf(file) };
  }
}

function* namingsInModules(owner: Package, analysis: Analysis): Generator<Naming> {
  const isSharedConfig = SHARED_CONFIG.test(owner.manifest?.name ?? '');
  for (const module of owner.modules) {
    const file = module.path;
    const role = roleByPath(relative(owner.directory, file))?.role;
    const isConfig = role === 'config';
    const isTask = role === 'script' && TASK_FOLDER.test(relative(owner.directory, file));
    if (!isConfig && !isSharedConfig && !isTask && !handlesFiles(module)) continue;
    const words = getOrCreate(wordsByFacts, module.facts, () => {
      const text = analysis.sourceTextOf(module) ?? '';
      const imported = new Set(module.facts.imports.map(({ specifier }) => specifier));
      // A config also names plugins by bare keys: `plugins: { autoprefixer: {} }`.
      const all = isConfig ? wordsIn(text) : wordsInStrings(text);
      return all.filter((word) => !imported.has(word));
    });
    const kind = isConfig ? 'config' : 'code';
    yield { file, kind, words, role: roleGivenBy(file, kind), place: analysis.graph.idOf(file) };
  }
}

function handlesFiles(module: Module): boolean {
  return (
    loadsComputedPaths(module) ||
    module.edges.some(
      ({ to }) => to?.[0] === 'n' && (FILE_HANDLER.test(to) || FOLDER_LOADER.test(to)),
    )
  );
}

export function loadsComputedPaths({ facts }: Module): boolean {
  return facts.issues.some(({ kind }) => kind === 'dynamic-specifier');
}

function roleGivenBy(file: string, kind: NamingKind): Role | undefined {
  const name = basename(file);
  if (kind === 'page' || kind === 'document' || BUILDS_OR_DEPLOYS.test(name)) return 'app';
  // Such as Express's `bin/www`, which has no extension to show that it is code.
  if (/\/bin\/[\w-]+$/.test(file)) return 'app';
  if (kind !== 'config') return 'script';
  return INSPECTS_FILES.test(name) ? undefined : 'config';
}
