// Where the code is in a file: all of it, or the script blocks of a component.
import type { Span } from '../base/positions';
import type { Language } from './language';

/** `jsx` is any JavaScript: JSX and Flow are found in `.js` files too. */
export type ScriptLanguage = 'jsx' | 'ts' | 'tsx';

export interface Script extends Span {
  readonly language: ScriptLanguage;
  /** What it exports are not exports of the file: Svelte's props, and Astro's browser scripts. */
  readonly hidesExports?: boolean;
  /** The `src` attribute. The span covers its value with the quotes. */
  readonly src?: Span & { readonly value: string };
}

type Attributes = Map<string, Span & { readonly value: string }>;

const TAG_OR_COMMENT = /<!--|<([a-z][\w:-]*)(?=[\s/>])|\{\s*\/\*/gi;
const ATTRIBUTE = /\s*([^\s=>]+)(?:\s*=\s*("[^"]*"|'[^']*'|\{[^{}]*\}|[^\s>]*))?/y;
const FRONTMATTER_START = /^(?:\s|<!--(?:(?!-->)[^])*-->)*---/;
const FRONTMATTER_END = /^[ \t]*---/gm;
const SCRIPT_TYPE = /^(?:module|ts|(?:text|application)\/(?:javascript|typescript|babel|jsx))$/;

/** Each search for a missing closing tag reads to the end of the file. */
const MAX_UNCLOSED = 20;

export function isComponent(language: Language): boolean {
  return language === 'vue' || language === 'svelte' || language === 'astro';
}

/** In source order. */
export function scriptsOf(text: string, language: Language): Script[] {
  if (language === 'astro') return astroScripts(text);
  if (language === 'vue' || language === 'svelte') return scriptBlocks(text, 0, language);
  const start = /^\uFEFF?#!.*/.exec(text)?.[0].length ?? 0;
  return [{ start, end: text.length, language: language === 'js' ? 'jsx' : language }];
}

function astroScripts(text: string): Script[] {
  const start = FRONTMATTER_START.exec(text.slice(0, 10_000))?.[0].length;
  if (start === undefined) return scriptBlocks(text, 0, 'astro');
  FRONTMATTER_END.lastIndex = start;
  const fence = FRONTMATTER_END.exec(text)?.index ?? text.indexOf('---', start);
  const end = fence < 0 ? text.length : fence;
  return [{ start, end, language: 'ts' }, ...scriptBlocks(text, end, 'astro')];
}

function scriptBlocks(text: string, from: number, language: Language): Script[] {
  const scripts: Script[] = [];
  const tags = new RegExp(TAG_OR_COMMENT);
  tags.lastIndex = from;
  let unclosed = 0;
  for (let match = tags.exec(text); match; match = tags.exec(text)) {
    const name = match[1];
    if (name === undefined) {
      const close = text.indexOf(match[0] === '<!--' ? '-->' : '*/', tags.lastIndex);
      if (close < 0) break;
      tags.lastIndex = close;
      continue;
    }
    // Every block of a Vue file stands at the top. Elsewhere, markup is mixed with the blocks.
    const isBlock = language === 'vue' || /^(?:script|style|svelte:head)$/.test(name);
    // A tag in a string, as in `{@html '<script>…'}`.
    if (/['"`]/.test(text.charAt(match.index - 1))) continue;
    if (!isBlock && language !== 'svelte') continue;
    const { attributes, end: start } = readAttributes(text, tags.lastIndex);
    const isEmpty = !isBlock || text[start - 2] === '/';
    const close =
      isEmpty || (unclosed > MAX_UNCLOSED && name !== 'script')
        ? start
        : blockEnd(text, name, start);
    if (close === undefined) unclosed++;
    // Markup that is being typed must not hide the scripts after it.
    const end = close ?? (name === 'script' ? text.length : start);
    tags.lastIndex = end;
    const script = name === 'script' && describe({ start, end }, attributes, language);
    if (script) scripts.push(script);
  }
  return scripts;
}

function readAttributes(text: string, from: number): { attributes: Attributes; end: number } {
  const attributes: Attributes = new Map();
  let end = from;
  ATTRIBUTE.lastIndex = from;
  for (let match = ATTRIBUTE.exec(text); match; match = ATTRIBUTE.exec(text)) {
    const [, name = '', written = ''] = match;
    end = ATTRIBUTE.lastIndex;
    const value = /^['"]/.test(written) ? written.slice(1, -1) : written;
    if (name !== '/') attributes.set(name, { value, start: end - written.length, end });
  }
  return { attributes, end: text.indexOf('>', end) + 1 || text.length };
}

/** Where the element's closing tag starts. Only a `template` can hold more of its kind. */
function blockEnd(text: string, name: string, from: number): number | undefined {
  const tags = new RegExp(name === 'template' ? '<!--|</?template(?=[\\s/>])' : `</${name}`, 'g');
  tags.lastIndex = from;
  let depth = 1;
  for (let match = tags.exec(text); match; match = tags.exec(text)) {
    if (match[0] === '<!--') {
      tags.lastIndex = text.indexOf('-->', match.index) + 1 || text.length;
    } else if (match[0][1] !== '/') {
      tags.lastIndex = readAttributes(text, tags.lastIndex).end;
      if (text[tags.lastIndex - 2] !== '/') depth++;
    } else if (--depth === 0) {
      return match.index;
    }
  }
  return undefined;
}

function describe(span: Span, attributes: Attributes, language: Language): Script | undefined {
  const src = attributes.get('src');
  if (language === 'astro') {
    // Astro leaves a script with any other attribute to the browser, as written.
    const isBundled = attributes.size === (src ? 1 : 0);
    return isBundled ? { ...span, language: 'ts', hidesExports: true, src } : undefined;
  }
  const type = attributes.get('type')?.value;
  if (type !== undefined && !SCRIPT_TYPE.test(type)) return undefined;
  const lang = attributes.get('lang')?.value ?? type?.split('/').at(-1) ?? 'js';
  if (lang === 'coffee') return undefined;
  const isModule = attributes.has('module') || attributes.get('context')?.value === 'module';
  const hidesExports = language === 'svelte' && !isModule;
  return { ...span, language: scriptLanguageOf(lang), hidesExports, src };
}

function scriptLanguageOf(lang: string): ScriptLanguage {
  if (lang === 'tsx') return 'tsx';
  return lang === 'ts' || lang === 'typescript' ? 'ts' : 'jsx';
}
