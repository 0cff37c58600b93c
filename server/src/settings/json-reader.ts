import type { Node } from 'jsonc-parser';
import { nearest } from '../base/nearest';

/** Gives the value of a node, or reports what is wrong with it and gives undefined. */
export type Reader<T> = (node: Node, place: Place) => T | undefined;

interface Place {
  /** The value's path in the file, such as `boundaries[0].from`. Empty at the top. */
  readonly name: string;
  report(node: Node, message: string): void;
}

function refuse(node: Node, place: Place, expected: string): undefined {
  place.report(node, `${place.name ? `"${place.name}"` : 'The settings'} must be ${expected}.`);
  return undefined;
}

function placeOfKey(place: Place, key: string): Place {
  return { ...place, name: place.name ? `${place.name}.${key}` : key };
}

/** A string. `faultOf` may refuse it, with the end of a sentence. */
export function text(faultOf?: (value: string) => string | undefined): Reader<string> {
  return (node, place) => {
    const value: unknown = node.value;
    if (typeof value !== 'string') return refuse(node, place, 'a string');
    const fault = faultOf?.(value);
    if (fault === undefined) return value;
    place.report(node, `"${place.name}" ${fault}.`);
    return undefined;
  };
}

export function numberThat(expected: string, accepts: (value: number) => boolean): Reader<number> {
  return (node, place) => {
    const value: unknown = node.value;
    return typeof value === 'number' && accepts(value) ? value : refuse(node, place, expected);
  };
}

export function oneOf<T extends string>(choices: readonly T[]): Reader<T> {
  const expected = `one of ${choices.map((choice) => `"${choice}"`).join(', ')}`;
  return (node, place) =>
    choices.find((choice) => choice === node.value) ?? refuse(node, place, expected);
}

/** Keeps the good items of a list. */
export function listOf<T>(readItem: Reader<T>): Reader<T[]> {
  return (node, place) => {
    if (node.type !== 'array') return refuse(node, place, 'a list');
    return (node.children ?? [])
      .map((item, index) => readItem(item, { ...place, name: `${place.name}[${index}]` }))
      .filter((item) => item !== undefined);
  };
}

/** A list, or a lone item that stands for a list of one. */
export function oneOrListOf<T>(readItem: Reader<T>): Reader<T[]> {
  return (node, place) => {
    if (node.type === 'array') return listOf(readItem)(node, place);
    const item = readItem(node, place);
    return item === undefined ? undefined : [item];
  };
}

/** An object with keys of the user's choice. */
export function recordOf<T>(readValue: Reader<T>): Reader<Record<string, T>> {
  return (node, place) => readProperties(node, place, () => readValue);
}

/** An object with known keys. Keeps the good properties. */
export function objectOf<T>(
  readers: { readonly [K in keyof T]-?: Reader<T[K]> },
  required: readonly (keyof T & string)[] = [],
): Reader<Partial<T>> {
  const readerByKey = new Map<string, Reader<unknown>>(Object.entries(readers));
  return (node, place) => {
    const missing = new Set<string>(required);
    const value = readProperties(node, place, (key, keyNode) => {
      missing.delete(key);
      const reader = readerByKey.get(key);
      if (!reader) place.report(keyNode, describeUnknownKey(key, [...readerByKey.keys()], place));
      return reader;
    });
    if (!value) return undefined;
    for (const key of missing) place.report(node, `"${place.name}" needs "${key}".`);
    return value as Partial<T>;
  };
}

function describeUnknownKey(key: string, known: readonly string[], place: Place): string {
  const guess =
    nearest(key, known) ??
    known.find((name) => key.length > 3 && name.slice(0, 4) === key.slice(0, 4));
  const advice = guess
    ? `Did you mean "${guess}"?`
    : `The choices are ${known.filter((name) => name !== '$schema').join(', ')}.`;
  return `Unknown setting ${JSON.stringify(placeOfKey(place, key).name)}. ${advice}`;
}

function readProperties<T>(
  node: Node,
  place: Place,
  readerFor: (key: string, keyNode: Node) => Reader<T> | undefined,
): Record<string, T> | undefined {
  if (node.type !== 'object') return refuse(node, place, 'an object');
  const entries: [string, T][] = [];
  const seen = new Set<string>();
  for (const { children: [keyNode, valueNode] = [] } of node.children ?? []) {
    if (!keyNode || !valueNode) continue;
    const key = String(keyNode.value);
    const inner = placeOfKey(place, key);
    if (seen.has(key)) place.report(keyNode, `"${inner.name}" is set twice. Keep one.`);
    seen.add(key);
    const value = readerFor(key, keyNode)?.(valueNode, inner);
    if (value !== undefined) entries.push([key, value]);
  }
  return Object.fromEntries(entries);
}
