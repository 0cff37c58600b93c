// Which files other than source code can name a source file or a package, and in what part.
import { packageNameOf } from '../../resolve/specifier';
import { wordsIn, wordsInMatches } from './words';

export type NamingKind = 'command' | 'config' | 'page' | 'style' | 'document' | 'code';

/** Tools, by their command or config, that look at files or move them, and never run them. */
export const INSPECTS_FILES =
  /^\.?(?:eslint|oxlint|oxfmt|tslint|stylelint|prettier|biome|dprint|cspell|lint-staged|lintstaged|nano-staged|tailwind|typedoc|codecov|sonar|labeler|renovate|[jt]sconfig|(?:tsc|xo|standard|rimraf|rm|cp|mv|git|madge|depcruise|nyc\.config|nycrc)$)/;

/** Configs whose files are the product itself. */
export const BUILDS_OR_DEPLOYS =
  /^(?:(?:electron\.)?vite|webpack|rspack|rsbuild|rollup|rolldown|esbuild|tsup|tsdown|build|wrangler|serverless|angular|project|nest-cli|manifest|ecosystem|nodemon|forge|deno|jsr|Dockerfile|Procfile)(?:\.|$)/;

const NEVER_NAMES =
  /(?:^|\/)(?:package\.json|importscope\.json|npm-shrinkwrap\.json|pnpm-workspace\.yaml|[^/]*[.-]lock(?:\.\w+)?|\.\w*ignore|\.gitattributes|\.DS_Store|CODEOWNERS|(?:renovate|dependabot)\.\w+|[^/]*baseline[^/]*)$/;
const SHELL =
  /\.(?:sh|bash|ps1|bat|cmd)$|(?:^|\/)(?:Dockerfile[^/]*|Makefile|Procfile|[Jj]ustfile)$|^\.husky\/|^bin\/[\w-]+$/;
const DATA = /\.(?:json[c5]?|ya?ml|toml)$/;
const CONFIG_ANYWHERE =
  /(?:^|\/)(?:\.[\w-]+rc(?:\.\w+)?|\.env[^/]*example|(?:[jt]sconfig[^/]*|project|manifest|function|collection|migrations?|generators|executors|builders|[^/]+\.config)\.json|[^/]+\.(?:prisma|opts))$/;

/** `path` is relative to the file's package. Undefined for a file that is not worth reading. */
export function kindOfOtherFile(path: string, runsMarkdown: boolean): NamingKind | undefined {
  if (/\.(?:html?|ejs|hbs|njk|liquid|twig|erb|php)$/.test(path)) return 'page';
  if (/\.(?:p?css|s[ac]ss|less|styl)$/.test(path)) return 'style';
  if (/\.(?:mdx|svx)$/.test(path) || (runsMarkdown && path.endsWith('.md'))) return 'document';
  if (NEVER_NAMES.test(path)) return undefined;
  if (SHELL.test(path)) return 'command';
  const isInConfigPlace = path.startsWith('.') || !path.includes('/');
  return CONFIG_ANYWHERE.test(path) || (isInConfigPlace && DATA.test(path)) ? 'config' : undefined;
}

/** Anything longer is data, whatever its name. */
const MAX_CONFIG_LENGTH = 200_000;

/** A baseline, a report or a graph that Importscope wrote. It names unused things too. */
const OWN_OUTPUT = /^\s*\{\s*"version":\s*\d+,\s*"(?:problems|modules)":/;

export const STYLE_REFERENCE =
  /@(?:import|use|forward|require|plugin|config|reference|source)\s[^;\n]*|url\([^)\n]{0,200}|\bfrom\s+['"].*|['"]~[@\w][^'"\n]*/g;
const PAGE_REFERENCE =
  /\b(?:src|href|data-main)\s*=\s*["']?[^"'\s>]+|(?:\bfrom|\bimport|\brequire|Worker|\bURL|\.register|@vite)[\s([]*['"][^"'\n]*/g;
const DOCUMENT_REFERENCE =
  /(?:\bfrom|^import|\bimport\(|\brequire\(|\bsrc=)\s*['"].*|^(?:layout:|<<<).*/gm;
const FENCED_CODE = /^[ \t]*(```+|~~~+)[^]*?(?:^[ \t]*\1|$(?![^]))/gm;

/** Fenced code loads no file, but tools such as Twoslash compile it against the packages it names. */
function wordsInDocument(text: string): string[] {
  const samples = text.match(FENCED_CODE)?.join('\n') ?? '';
  return [
    ...wordsInMatches(text.replace(FENCED_CODE, ''), DOCUMENT_REFERENCE),
    ...wordsInMatches(samples, /(?<=\bfrom ['"])[^'"\n]+/g).flatMap(
      (it) => packageNameOf(it) ?? [],
    ),
  ];
}

export function readWords(kind: NamingKind, text: string): string[] {
  switch (kind) {
    case 'page':
      return wordsInMatches(text, PAGE_REFERENCE);
    case 'style':
      return wordsInMatches(text, STYLE_REFERENCE);
    case 'document':
      return wordsInDocument(text);
    default:
      return text.length > MAX_CONFIG_LENGTH || OWN_OUTPUT.test(text) ? [] : wordsIn(text);
  }
}
