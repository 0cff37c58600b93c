// The source files that the words of a script, config, page or document stand for.
import { basename, dirname, extname, isInside, join, relative } from '../../base/paths';
import { globMatcher } from '../../settings/globs';
import { languageOf } from '../../syntax/language';
import { importOf } from '../findings';
import { FOLDER_LOADER, loadsComputedPaths, type Naming } from '../naming/namings';
import type { Package } from '../packages';
import type { Analysis } from '../rule';
import { filesByStem, filesEndingIn, sourceAt, sourceBehind } from './source-lookup';

/** A bare `index.js` fits too many files to mean any of them. */
const MAX_NAMESAKES = 3;

export function* filesNamedBy(
  naming: Naming,
  owner: Package,
  analysis: Analysis,
): Generator<string> {
  const bases = [...new Set([dirname(naming.file), owner.directory])];
  for (const written of naming.words) {
    // What stood before the slash was a variable, or the root of a web site.
    const word = withoutHandler(written.replace(/^\//, './'), naming);
    if (/[*{]/.test(word)) yield* filesMatching(word, bases, owner);
    else if (mayNameSource(word, naming, analysis)) yield* filesAt(word, naming, bases, analysis);
  }
  yield* filesLoadedFromFolders(naming, bases, owner, analysis);
  yield* filesBehindFolderUrls(naming, owner, analysis);
}

/** Serverless hosts name a function as `src/api.handler`: a file, and then its export. */
function withoutHandler(word: string, { file }: Naming): string {
  if (languageOf(word)) return word;
  const exportName = basename(file).startsWith('serverless.') ? /(?<=\w)\.\w+$/ : /\.handler$/;
  return word.replace(exportName, '.js');
}

function mayNameSource(word: string, { kind }: Naming, analysis: Analysis): boolean {
  if (languageOf(word)) return true;
  // A command may leave the extension out, as in `node server`. Elsewhere a plain word is just that.
  if (kind !== 'command' && !word.includes('/')) return false;
  if (analysis.derived(filesByStem).has(basename(word))) return true;
  return extname(word) === '' && kind !== 'code' && kind !== 'page' && !word.startsWith('-');
}

function filesAt(word: string, naming: Naming, bases: string[], analysis: Analysis): string[] {
  const find = languageOf(word) ? sourceBehind : sourceAt;
  for (const base of bases) {
    const found = find(join(base, word), analysis);
    if (found !== undefined && found !== naming.file) return [found];
  }
  if (naming.kind === 'document') {
    const resolution = analysis.resolver.resolve(naming.file, importOf(word));
    if (resolution.kind === 'file') return [resolution.path];
  }
  if (!languageOf(word)) return [];
  // The path may be put together at run time, or start from another folder.
  const namesakes = filesEndingIn(word, analysis);
  const near = namesakes.filter((path) => bases.some((base) => isInside(base, path)));
  return near.length <= MAX_NAMESAKES ? near : [];
}

function filesMatching(glob: string, bases: string[], owner: Package): string[] {
  // Without a folder or a name of its own, a glob only says which languages a tool reads.
  const isSelective = /[^*./]/.test(
    glob.replace(/\.(?:\w+|\{[^}]*\})$/, '').replace(/^(?:\.\/)?src\//, ''),
  );
  const mayMatchSource = /(?:[jt]sx?|vue|svelte|astro)(?:[,}]|$)|\/\*$/.test(glob);
  if (!isSelective || !mayMatchSource) return [];
  const patterns = bases.map((base) => relative(owner.directory, join(base, glob)));
  const matches = globMatcher(patterns);
  // Looking for its longest plain part first spares most paths the slower match.
  const [literal = ''] = glob.split(/\{.*\}|\[.*\]|[^\w-]/).sort((a, b) => b.length - a.length);
  const found = owner.modules
    .map(({ path }) => path)
    .filter((path) => path.includes(literal) && matches(relative(owner.directory, path)));
  return coversMost(found, owner) ? [] : found;
}

/** A file that loads computed paths is taken to load the folders that it names. */
function filesLoadedFromFolders(
  naming: Naming,
  bases: string[],
  owner: Package,
  analysis: Analysis,
): string[] {
  const loader = analysis.graph.get(naming.file);
  if (!loader) return [];
  const autoloads = loader.edges.some(({ to }) => FOLDER_LOADER.test(to ?? ''));
  if (!autoloads && !loadsComputedPaths(loader)) return [];
  const folders = naming.words
    .filter((word) => /^[./]*\w[\w/-]*$/.test(word))
    .flatMap((word) => bases.map((base) => join(base, `./${word}`)))
    .filter((folder) => analysis.files.kindOf(folder) === 'directory');
  const text = analysis.sourceTextOf(loader) ?? '';
  const listsOwnFolder = /readdir(?:Sync)?\(\s*(?:__dirname|import\.meta\.dirname)\s*[,)]/.test(
    text,
  );
  if (listsOwnFolder) folders.push(dirname(loader.path));
  return folders
    .filter((folder) => listsOwnFolder || !isInside(folder, loader.path))
    .filter((folder) => folder !== join(owner.directory, 'src'))
    .flatMap((folder) => filesIn(folder, owner));
}

/** `new URL('../runtime', import.meta.url)` is how code gets at a folder of files to hand on. */
function filesBehindFolderUrls(
  { file, kind }: Naming,
  owner: Package,
  { graph }: Analysis,
): string[] {
  const references = kind === 'code' ? (graph.get(file)?.facts.imports ?? []) : [];
  return references
    .filter((fact) => fact.kind === 'url')
    .map(({ specifier }) => join(dirname(file), specifier))
    .filter((folder) => !isInside(folder, file) && folder !== join(owner.directory, 'src'))
    .flatMap((folder) => filesIn(folder, owner));
}

function filesIn(folder: string, { modules }: Package): string[] {
  return modules.map(({ path }) => path).filter((path) => isInside(folder, path));
}

function coversMost(files: readonly string[], { modules }: Package): boolean {
  return files.length > 10 && files.length > modules.length / 2;
}
