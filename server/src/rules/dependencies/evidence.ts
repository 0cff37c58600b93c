// Gathers, for each package, the names that its files import or mention.
import { getOrCreate } from '../../base/collections';
import { basename, extname, relative } from '../../base/paths';
import type { Edge, Module } from '../../graph/module';
import { packageNameOf } from '../../resolve/specifier';
import type { ModuleFacts } from '../../syntax/facts';
import { STYLE_REFERENCE } from '../naming/file-kinds';
import { namingsOf } from '../naming/namings';
import { wordsInMatches, wordsInStrings } from '../naming/words';
import { declares, packagesOf, withParents, type Package } from '../packages';
import type { Analysis } from '../rule';
import { NEEDED_BY_EXTENSION } from './tool-knowledge';

interface Evidence {
  /** Packages that are imported, or that a kind of file needs. */
  readonly imported: Set<string>;
  /** Words of scripts and configs, the parts of those words, and the names of config files. */
  readonly words: Set<string>;
  /** The words without those of the packages in it. */
  ownWords: ReadonlySet<string>;
}

const CONFIG_PATH = /^\.|\.conf(?:ig)?\.|^[^/]+(?:\.(?:jsonc?|toml|ya?ml)|file\.\w+)$/;

const componentWords = new WeakMap<ModuleFacts, string[]>();
const importersByPackage = new WeakMap<Package, Map<string, Module[]>>();
const speltByFacts = new WeakMap<ModuleFacts, Map<string, string[]>>();

/** A package's own evidence and that of the packages in it, which can reach its `node_modules`. */
export function evidenceOf(owner: Package, analysis: Analysis): Evidence {
  return getOrCreate(analysis.derived(gatherAll), owner, createEvidence);
}

/** Packages that some file imports with no manifest above it declaring them, so by a sibling's grace. */
export function borrowedPackages(analysis: Analysis): Set<string> {
  const borrowed = new Set<string>();
  const { all } = packagesOf(analysis);
  for (const owner of all.length > 1 ? all : []) {
    const manifests = [...withParents(owner)].flatMap(({ manifest }) => manifest ?? []);
    for (const name of getOrCreate(importersByPackage, owner, importersIn).keys()) {
      if (!manifests.some((manifest) => declares(manifest, name))) borrowed.add(name);
    }
  }
  return borrowed;
}

function createEvidence(): Evidence {
  return { imported: new Set(), words: new Set(), ownWords: new Set() };
}

function gatherAll(analysis: Analysis): Map<Package, Evidence> {
  const all = new Map<Package, Evidence>();
  for (const owner of packagesOf(analysis).all) {
    const own = gather(owner, analysis);
    getOrCreate(all, owner, createEvidence).ownWords = own.words;
    for (const holder of withParents(owner)) {
      const { imported, words } = getOrCreate(all, holder, createEvidence);
      for (const name of own.imported) imported.add(name);
      for (const word of own.words) words.add(word);
    }
  }
  return all;
}

function gather(owner: Package, analysis: Analysis): Evidence {
  const { imported, words } = createEvidence();
  const extensions = new Set(owner.otherFiles.map(extname));
  const written = namingsOf(owner, analysis).flatMap((naming) => naming.words);
  for (const module of owner.modules) {
    const extension = extname(module.path);
    extensions.add(extension);
    for (const edge of module.edges) addPackagesOf(edge, imported, analysis);
    written.push(...module.facts.declaredModules);
    if (/^\.(?:vue|svelte|astro)$/.test(extension)) {
      written.push(...wordsOfComponent(module, analysis));
    }
  }
  for (const word of new Set(written)) {
    if (word.startsWith('lang=')) extensions.add(`.${word.slice('lang='.length)}`);
    for (const name of namesIn(word)) words.add(name);
  }
  for (const [extension, names] of Object.entries(NEEDED_BY_EXTENSION)) {
    if (extensions.has(`.${extension}`)) for (const name of names) imported.add(name);
  }
  for (const path of [...owner.otherFiles, ...owner.modules.map((module) => module.path)]) {
    const tool = toolConfiguredBy(path, owner);
    if (tool) words.add(tool);
  }
  return { imported, words, ownWords: words };
}

function addPackagesOf(
  { fact, resolution }: Edge,
  imported: Set<string>,
  analysis: Analysis,
): void {
  if (resolution.kind === 'package') imported.add(resolution.name);
  if (resolution.kind === 'virtual' && resolution.provider) imported.add(resolution.provider);
  if (fact.specifier.startsWith('.')) return;
  // By its spelling too: `buffer` may be a polyfill, and `raw-loader!./a` needs its loader.
  for (const part of fact.specifier.split('!')) imported.add(packageNameOf(part) ?? part);
  // An alias may lead into a sibling package.
  const sibling = resolution.kind === 'file' && analysis.resolver.manifestOf(resolution.path)?.name;
  if (sibling) imported.add(sibling);
}

/** What the styles and markup of a component name, which its facts do not hold. */
function wordsOfComponent(module: Module, analysis: Analysis): string[] {
  return getOrCreate(componentWords, module.facts, () => {
    const text = analysis.sourceTextOf(module) ?? '';
    const languages = [...text.matchAll(/\blang=["'](\w+)/g)].map(([, name]) => `lang=${name}`);
    return [...languages, ...wordsInMatches(text, STYLE_REFERENCE)];
  });
}

/** `./node_modules/.bin/a`, `~a/b.css`, `a@1` and `a/recommended` all name `a`. */
function namesIn(word: string): string[] {
  const bare = word.replace(/^.*node_modules\/(?:\.bin\/)?|^~/, '').replace(/(?<=.)@.*|\.+$/, '');
  return [bare, packageNameOf(bare) ?? bare, bare.split('/', 1)[0] ?? bare];
}

/** `.prettierrc`, `jest.config.js` and `.husky/pre-commit` each stand for their tool. */
function toolConfiguredBy(path: string, { directory }: Package): string | undefined {
  const inPackage = relative(directory, path);
  if (!CONFIG_PATH.test(inPackage)) return undefined;
  const name = inPackage.startsWith('.') ? inPackage.slice(1) : basename(inPackage);
  return /^[\w-]+?(?=(?:rc|file|ignore)?(?:[./]|$))/.exec(name.toLowerCase())?.[0];
}

/** The names that a file which imports a relative of theirs spells: `pino({ target: 'pino-pretty' })`. */
export function namedBesideRelatives(
  names: readonly string[],
  owner: Package,
  analysis: Analysis,
): Set<string> {
  const importers = [...getOrCreate(importersByPackage, owner, importersIn)];
  const questions = new Map<Module, Set<string>>();
  for (const name of names) {
    const family = /\w{2,}/.exec(name)?.[0] ?? name;
    for (const [imported, modules] of importers) {
      if (!imported.includes(family)) continue;
      for (const module of modules) getOrCreate(questions, module, () => new Set()).add(name);
    }
  }
  return new Set(
    [...questions].flatMap(([module, asked]) => speltIn(module, [...asked], analysis)),
  );
}

function importersIn({ modules }: Package): Map<string, Module[]> {
  const importers = new Map<string, Module[]>();
  for (const module of modules) {
    for (const { resolution, fact } of module.edges) {
      const sought = resolution.kind === 'unresolved' ? packageNameOf(fact.specifier) : undefined;
      const name = resolution.kind === 'package' ? resolution.name : sought;
      if (name !== undefined) getOrCreate(importers, name, () => []).push(module);
    }
  }
  return importers;
}

/** Those of the names that the file's strings hold. Remembered, so that an edit reads one file. */
function speltIn(module: Module, names: readonly string[], analysis: Analysis): string[] {
  const answers = getOrCreate(speltByFacts, module.facts, () => new Map());
  return getOrCreate(answers, names.join(' '), () => {
    const text = analysis.sourceTextOf(module) ?? '';
    if (!names.some((name) => text.includes(name))) return [];
    const words = new Set(wordsInStrings(text).flatMap(namesIn));
    return names.filter((name) => words.has(name));
  });
}
