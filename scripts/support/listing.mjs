// Relative addresses lead nowhere in an extension's listing, unless a repository stands behind it.
import fs from 'node:fs';
import path from 'node:path';

const RELATIVE = String.raw`(?![a-z]+:|#)`;
const MARKDOWN_IMAGE = new RegExp(String.raw`(?<=!\[[^\]]*\]\()${RELATIVE}[^)\s]+\.png`, 'g');
const HTML_IMAGE = new RegExp(String.raw`(?<=<img\s[^>]*src=")${RELATIVE}[^"]+\.png`, 'g');
const LINK = new RegExp(String.raw`(?<!!)\[([^[\]]*)\]\(${RELATIVE}[^)]+\)`, 'g');

/** The Markdown with its images inside it, and its relative links as plain text. */
export function selfContained(markdown, folder) {
  const embed = (image) =>
    `data:image/png;base64,${fs.readFileSync(path.join(folder, image), 'base64')}`;
  return markdown.replace(LINK, '$1').replace(MARKDOWN_IMAGE, embed).replace(HTML_IMAGE, embed);
}
