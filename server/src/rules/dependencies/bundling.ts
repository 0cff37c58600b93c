import { basename, relative } from '../../base/paths';
import { entryPointsOf } from '../entries/entry-points';
import { roleByPath } from '../entries/roles';
import { scriptsOf } from '../naming/namings';
import { stringsIn, wordsInMatches } from '../naming/words';
import { withParents, type Package } from '../packages';
import type { Analysis } from '../rule';

const BUNDLER_COMMAND =
  /(?<![\w/.-])(?:tsup|tsdown|unbuild|obuild|bunchee|pkgroll|microbundle|rollup|rolldown|webpack|rspack|rslib|ncc|parcel|browserify|nuxt-module-build|(?:vite|bun) build|esbuild(?=.*--bundle))(?![\w-])/;
const BUNDLER_CONFIG = /^(?:tsup|tsdown|rollup|rolldown|webpack|rspack|rslib)\.config\./;
const BUNDLER_PACKAGE = /^npm:(?:esbuild|rollup|rolldown|webpack|tsup|tsdown|@vercel\/ncc)$/;
const EXTERNAL_FLAG = /--external[ =:]\S+/g;
const EXTERNAL_LIST = /\bexternals?:\s*\[[^\]]*/g;
const ALL_EXTERNAL = /--packages[ =]external|\bskipNodeModulesBundle:\s*true/;

/** Whether what a package publishes is a bundle, which holds its dev dependencies within it. */
export function isBundled(owner: Package, analysis: Analysis): boolean {
  if (!entryPointsOf(analysis).built.has(owner)) return false;
  for (const builder of withParents(owner)) {
    if (runsBundler(builder)) return true;
    // One with a build of its own is not built from above.
    const scripts = builder.manifest ? scriptsOf(builder.manifest) : [];
    const builds = scripts.filter(({ name }) => name.startsWith('build'));
    if (builds.length > 0 && !builds.some(({ command }) => command.includes('../'))) return false;
  }
  return false;
}

/** Whether the package's own build tells its bundler to leave this dependency out of the bundle. */
export function isExternal(name: string, owner: Package, analysis: Analysis): boolean {
  const scripts = owner.manifest ? scriptsOf(owner.manifest) : [];
  const texts = [
    ...scripts.map(({ command }) => command).filter((command) => BUNDLER_COMMAND.test(command)),
    ...owner.modules
      .filter(({ path }) => BUNDLER_CONFIG.test(basename(path)))
      .map((config) => analysis.sourceTextOf(config) ?? ''),
  ];
  return texts.some((text) => ALL_EXTERNAL.test(text) || externalsIn(text).includes(name));
}

function externalsIn(text: string): string[] {
  const lists = text.match(EXTERNAL_LIST) ?? [];
  return [...wordsInMatches(text, EXTERNAL_FLAG), ...lists.flatMap(stringsIn)];
}

function runsBundler({ manifest, modules, directory }: Package): boolean {
  if (manifest && scriptsOf(manifest).some(({ command }) => BUNDLER_COMMAND.test(command))) {
    return true;
  }
  return modules.some(({ path, edges }) => {
    if (BUNDLER_CONFIG.test(basename(path))) return true;
    if (!edges.some(({ to }) => to !== undefined && BUNDLER_PACKAGE.test(to))) return false;
    const inPackage = relative(directory, path);
    return roleByPath(inPackage)?.role === 'script' || /^(?:es)?build\b/.test(inPackage);
  });
}
