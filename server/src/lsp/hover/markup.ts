// Hovers are built from these parts, so that no text of a user's can be taken for Markdown.
import type { MarkupContent } from 'vscode-languageserver';

export type Inline =
  string | { readonly code: string; readonly link?: string } | { readonly strong: string };

export type Block =
  | { readonly line: readonly Inline[] }
  | { readonly list: readonly (readonly Inline[])[] }
  | { readonly source: string; readonly language: string };

/** Whatever can start emphasis, a link, a tag, an entity, a table, a formula, an icon or a block. */
const MARKDOWN_SYNTAX = /[\\`*_[\]<>&~|$]|:(?=\/\/)|(?<=www)\.|(?<=\w)@|^[#+=-]|(?<=^\d+)[.)]/gi;

export function line(...parts: Inline[]): Block {
  return { line: parts };
}

/** The parts with a separator between each two. */
export function joined(parts: readonly Inline[], separator: string): Inline[] {
  return parts.flatMap((part, index) => (index === 0 ? [part] : [separator, part]));
}

export function render(blocks: readonly Block[], asMarkdown: boolean): MarkupContent {
  const value = blocks.map(asMarkdown ? markdownOfBlock : plainTextOfBlock).join('\n\n');
  return { kind: asMarkdown ? 'markdown' : 'plaintext', value };
}

function plainTextOfBlock(block: Block): string {
  return 'source' in block ? block.source : layOut(block, plainTextOf);
}

function markdownOfBlock(block: Block): string {
  if (!('source' in block)) return layOut(block, markdownOf);
  const runs = block.source.match(/`+/g) ?? [];
  const fence = '`'.repeat(runs.reduce((longest, run) => Math.max(longest, run.length), 2) + 1);
  return `${fence}${block.language}\n${block.source}\n${fence}`;
}

function layOut(
  block: Exclude<Block, { source: string }>,
  textOf: (part: Inline) => string,
): string {
  if ('line' in block) return block.line.map(textOf).join('');
  return block.list.map((item) => `- ${item.map(textOf).join('')}`).join('\n');
}

function plainTextOf(part: Inline): string {
  if (typeof part === 'string') return onOneLine(part);
  return onOneLine('code' in part ? part.code : part.strong);
}

function markdownOf(part: Inline): string {
  const text = plainTextOf(part);
  const escaped = text.replace(MARKDOWN_SYNTAX, '\\$&');
  if (typeof part === 'string') return escaped;
  if ('strong' in part) return `**${escaped}**`;
  // Renderers disagree about these characters in a code span within a link. Escapes always work.
  const code = text === '' || /[`<>[\]\\]/.test(text) ? escaped : `\`${text}\``;
  return part.link === undefined ? code : `[${code}](${encodeDestination(part.link)})`;
}

function onOneLine(text: string): string {
  return text.replaceAll('\n', '\\n').replaceAll('\r', '\\r');
}

function encodeDestination(uri: string): string {
  return uri.replace(
    /[ ()<>\\`"'[\]]/g,
    (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}
