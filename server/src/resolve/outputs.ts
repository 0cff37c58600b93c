// Maps what a build writes back to its source, whether or not the build has run.
import { ancestors, basename, dirname, isInside, join, relative } from '../base/paths';
import type { Context } from './context';
import { endingOf, familyOf, isDeclaration, isImplementation, isTypeScript } from './endings';
import { stringOf, stringsOf } from './json';
import type { Probe } from './probe';
import type { Config } from './tsconfig/config';
import { fixedPartOf } from './tsconfig/file-specs';

const SURE_OUTPUT = /^(?:dist(?:[-_.].+)?|_(?:esm|cjs|types)|\.output)$/;
/** Names of output folders that people also give to folders of sources. */
const LIKELY_OUTPUT =
  /^(?:build|out|output|lib|es|esm|cjs|umd|types|typings|bundles?|distribution)(?:[-_.].+)?$/;
/** Folders inside the output that stand for a format and for nothing in the sources. */
const FORMAT_FOLDER =
  /^(?:[cm]js|esm?\d*|esnext|fesm\d+|umd|commonjs|module|types|typings|dts|declarations|lib|src|dev|prod|development|production|node|browser|modern|legacy)$/;
const FORMAT_INFIX =
  /(?:\.(?:[cm]js|esm?(?:-\w+)?|umd|min|module|modern|dev|prod|development|production))+$/;

const SOURCE_FOLDERS = ['src', 'source', 'lib', '.'];
const SOURCE_ENDINGS = [
  '.ts',
  '.tsx',
  '.mts',
  '.cts',
  '.js',
  '.jsx',
  '.mjs',
  '.cjs',
  '.vue',
  '.svelte',
];

/** Whether a build writes the path. It need not exist. */
export function isOutput(context: Context, path: string): boolean {
  if (emittersOf(context, path).length > 0 || context.files.isIgnored(path)) return true;
  const [top = '', ...rest] = wayInPackage(context, path);
  if (rest.length === 0) return false;
  if (SURE_OUTPUT.test(top)) return true;
  const folder = path.slice(0, -rest.join('/').length - 1);
  return LIKELY_OUTPUT.test(top) && context.files.kindOf(folder) === undefined;
}

/** Whether the path lies in a missing folder that its package's entry points also lead into. */
export function awaitsBuild(context: Context, path: string): boolean {
  const manifest = context.manifests.ownerOf(dirname(path));
  const [top = ''] = wayInPackage(context, path);
  if (!manifest || context.files.kindOf(join(manifest.directory, top))) return false;
  const { main, module, types, exports, bin } = manifest.json;
  const entries = JSON.stringify([main, module, types, exports, bin]);
  return entries.includes(`"${top}/`) || entries.includes(`"./${top}/`);
}

/** The source from which a build writes the path. */
export function sourceOf(context: Context, probe: Probe, built: string): string | undefined {
  if (isImplementation(built)) return undefined;
  const emitters = emittersOf(context, built);
  for (const { config, output } of emitters) {
    const source = sourceAt(probe, sourceRootsOf(config), relative(output, built));
    if (source !== undefined && !isInside(output, source)) return source;
  }
  const directory = context.manifests.ownerOf(dirname(built))?.directory;
  const [top = '', ...way] = wayInPackage(context, built);
  if (directory === undefined || way.length === 0) return undefined;
  if (emitters.length === 0 && !SURE_OUTPUT.test(top) && !LIKELY_OUTPUT.test(top)) return undefined;
  const isSure = isOutput(context, built);

  const folders = SOURCE_FOLDERS.filter((folder) => folder !== top && (isSure || folder !== '.'));
  const roots = folders.map((folder) => join(directory, folder));
  for (let name = way[0]; name !== undefined; way.shift(), name = way[0]) {
    const source = sourceAt(probe, roots, way.join('/'));
    // Beside `src/a.js`, a `lib/a.js` that is under version control may be a file of its own.
    if (source !== undefined) return isSure || isTypeScript(source) ? source : undefined;
    if (!FORMAT_FOLDER.test(name) && name !== basename(directory)) break;
  }
  return undefined;
}

/** Where the config may write the compiled form of a source file. */
export function outputPathsOf(config: Config, source: string): string[] {
  const { outDir } = config.options;
  if (outDir === undefined) return [];
  return sourceRootsOf(config)
    .filter((root) => isInside(root, source))
    .map((root) => join(outDir, relative(root, source)));
}

/** Where a package's main entry is written, by its `source` field or by custom. */
export function mainSourceOf(
  context: Context,
  probe: Probe,
  directory: string,
): string | undefined {
  const stated = stringOf(context.manifests.in(directory)?.json.source);
  const customary = [
    'src/index',
    'source/index',
    'src/main',
    'src/public-api',
    'src/public_api',
    'index',
    `src/${basename(context.manifests.in(directory)?.name ?? directory)}`,
  ];
  return (
    (stated === undefined ? undefined : probe.find(join(directory, stated))) ??
    customary
      .map((stem) => probe.withEndings(join(directory, stem), SOURCE_ENDINGS))
      .find((path) => path !== undefined)
  );
}

/** The folders from the package's own down to the path, and its name. */
function wayInPackage({ manifests }: Context, path: string): string[] {
  const owner = manifests.ownerOf(dirname(path));
  return owner ? relative(owner.directory, path).split('/') : [];
}

/** The configs that write into a folder that holds the path, the deepest folder first. */
function emittersOf(context: Context, path: string): { config: Config; output: string }[] {
  const emitters = [];
  for (const directory of ancestors(dirname(path))) {
    for (const config of context.configs.in(directory)) {
      for (const output of stringsOf([config.options.outDir, config.options.declarationDir])) {
        // Output that is written among the sources cannot be told from them by its folder.
        const isApart = !sourceRootsOf(config).some((root) => isInside(output, root));
        if (isApart && isInside(output, path)) emitters.push({ config, output });
      }
    }
  }
  return emitters.sort((a, b) => b.output.length - a.output.length);
}

/** Without `rootDir`, the root is the folder common to all inputs, or the config's own. */
function sourceRootsOf({ options, inputs = [], directory }: Config): string[] {
  if (options.rootDir !== undefined) return [options.rootDir];
  const folders = inputs.map(fixedPartOf).map((path) => (endingOf(path) ? dirname(path) : path));
  const inside = folders.filter((folder) => isInside(directory, folder));
  return [...new Set([...inside, join(directory, 'src'), directory])];
}

function sourceAt(probe: Probe, roots: readonly string[], way: string): string | undefined {
  const ending = endingOf(way);
  const family = familyOf(ending);
  const stem = family ? way.slice(0, -ending.length) : way;
  const own = (family ?? []).filter((it) => !isDeclaration(it));
  const endings = [
    ...(family ? own : ['']),
    ...SOURCE_ENDINGS,
    ...(isDeclaration(way) ? [ending] : []),
  ];
  for (const name of new Set([stem, stem.replace(FORMAT_INFIX, ''), `${stem}/index`])) {
    for (const root of roots) {
      const source = probe.withEndings(join(root, name), endings);
      if (source !== undefined) return source;
    }
  }
  return undefined;
}
