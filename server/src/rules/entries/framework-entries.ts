import { getOrCreate } from '../../base/collections';
import { basename, dirname, isInside, relative } from '../../base/paths';
import { globMatcher } from '../../settings/globs';
import { declares, declaresAnything, withParents, type Package } from '../packages';
import { FRAMEWORKS, type Framework } from './frameworks';

const matchers = new Map<Framework, (relativePath: string) => boolean>();

/** The package's files that a framework loads by convention, with the framework's name. */
export function* frameworkEntriesOf(owner: Package): Generator<[path: string, framework: string]> {
  // A package that declares nothing lives on what the one above it declares.
  const manifest = [...withParents(owner)]
    .map((each) => each.manifest)
    .find((each) => each && declaresAnything(each));
  const foldersByConfig = configFoldersIn(owner);
  for (const framework of FRAMEWORKS) {
    const bases = new Set(framework.configs?.flatMap((name) => foldersByConfig.get(name) ?? []));
    if (manifest && framework.packages.some((name) => declares(manifest, name))) {
      bases.add(owner.directory);
    }
    for (const base of bases) {
      const matches = getOrCreate(matchers, framework, matcherOf);
      for (const { path } of owner.modules) {
        if (isInside(base, path) && matches(relative(base, path))) yield [path, framework.name];
      }
    }
  }
}

/** Whether the dependency is a framework that finds files of its own in the package. */
export function loadsFilesOf(owner: Package, dependency: string): boolean {
  const framework = FRAMEWORKS.find(({ packages }) => packages[0] === dependency);
  if (!framework) return false;
  return [...frameworkEntriesOf(owner)].some(([, name]) => name === framework.name);
}

function matcherOf({ roots = [], entries }: Framework): (relativePath: string) => boolean {
  const prefixes = ['', ...roots.map((root) => `${root}/`)];
  return globMatcher(prefixes.flatMap((prefix) => entries.map((entry) => prefix + entry)));
}

/** The folders that hold `x.config.*`, `x.json` or `x.toml`, by the name less its extension. */
function configFoldersIn({ modules, otherFiles }: Package): Map<string, string[]> {
  const folders = new Map<string, string[]>();
  for (const path of [...modules.map((module) => module.path), ...otherFiles]) {
    if (!/\.(?:config\.\w+|jsonc?|toml)$/.test(path)) continue;
    const name = basename(path).replace(/\.\w+$/, '');
    getOrCreate(folders, name, () => []).push(dirname(path));
  }
  return folders;
}
