// Edits JSON text in its own style. jsonc-parser's `modify` would reformat the neighbouring lines.
import { findNodeAtLocation, parseTree, type Node } from 'jsonc-parser';
import type { TextEdit } from '../../base/positions';

type JsonPath = readonly string[];

export function nodeAt(text: string, path: JsonPath): Node | undefined {
  const tree = parseTree(text);
  return tree && findNodeAtLocation(tree, [...path]);
}

/** Sets a value, making the objects on the way. Below the top, keys go in alphabetical order. */
export function withValue(text: string, path: JsonPath, value: unknown): string {
  const existing = nodeAt(text, path);
  if (existing) return splice(text, existing.offset, endOf(existing), print(value, path, text));
  const key = path.at(-1);
  if (key === undefined) return text;
  const parentPath = path.slice(0, -1);
  const parent = nodeAt(text, parentPath);
  const siblings = parent?.type === 'object' ? (parent.children ?? []) : [];
  const [first] = siblings;
  const last = siblings.at(-1);
  if (!parent || !first || !last) return withValue(text, parentPath, { [key]: value });

  const gap = text.slice(parent.offset + 1, first.offset);
  const colon = /":\s/.test(text) ? ': ' : ':';
  const property = JSON.stringify(key) + colon + print(value, path, text);
  const next = path.length > 1 && siblings.find((each) => keyOf(each).localeCompare(key, 'en') > 0);
  return next
    ? splice(text, next.offset, next.offset, `${property},${gap}`)
    : splice(text, endOf(last), endOf(last), `,${gap}${property}`);
}

export function withoutKey(text: string, path: JsonPath): string {
  const property = nodeAt(text, path)?.parent;
  const parent = property?.parent;
  if (!property || !parent?.children) return text;
  const index = parent.children.indexOf(property);
  const previous = parent.children[index - 1];
  const next = parent.children[index + 1];
  if (next) return splice(text, property.offset, next.offset, '');
  if (previous) return splice(text, endOf(previous), endOf(property), '');
  return splice(text, parent.offset, endOf(parent), '{}');
}

/** The smallest single edit that turns `before` into `after`. */
export function editBetween(file: string, before: string, after: string): TextEdit {
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  while (start < shorter && before[start] === after[start]) start += 1;
  let kept = 0;
  while (kept < shorter - start && before.at(-1 - kept) === after.at(-1 - kept)) kept += 1;
  // An editor cannot address the middle of a line ending.
  if (before[start - 1] === '\r') start -= 1;
  if (before[before.length - kept - 1] === '\r' && kept > 0) kept -= 1;
  return { file, start, end: before.length - kept, text: after.slice(start, after.length - kept) };
}

function print(value: unknown, path: JsonPath, text: string): string {
  const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '';
  const newline = text.includes('\r\n') ? '\r\n' : '\n';
  return JSON.stringify(value, undefined, indent).replaceAll(
    '\n',
    newline + indent.repeat(path.length),
  );
}

function keyOf(property: Node): string {
  return String(property.children?.[0]?.value);
}

function endOf({ offset, length }: Node): number {
  return offset + length;
}

function splice(text: string, start: number, end: number, inserted: string): string {
  return text.slice(0, start) + inserted + text.slice(end);
}
