// Reading JSON configs, whose content is never trusted to have the right shape.
import {
  findNodeAtLocation,
  parse,
  parseTree,
  printParseErrorCode,
  type ParseError,
} from 'jsonc-parser';
import type { ConfigFault } from '../base/file-lookup';

export type JsonObject = Readonly<Record<string, unknown>>;

interface ParsedJson {
  /** What could be made of it, also where it has a mistake. */
  readonly json: JsonObject;
  readonly fault?: ConfigFault;
}

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function objectOf(value: unknown): JsonObject {
  return isObject(value) ? value : {};
}

export function stringOf(value: unknown): string | undefined {
  return typeof value === 'string' && value !== '' ? value : undefined;
}

/** The items of a list. A lone value counts as a list of one. */
export function listOf(value: unknown): readonly unknown[] {
  if (Array.isArray(value)) return value;
  return value === undefined || value === null ? [] : [value];
}

export function stringsOf(value: unknown): string[] {
  return listOf(value).filter((item) => typeof item === 'string');
}

/** `jsonc` allows comments, trailing commas and an empty file, as the compiler does. */
export function parseJson(file: string, text: string, dialect: 'json' | 'jsonc'): ParsedJson {
  let value: unknown;
  let error: ParseError | undefined;
  try {
    value = JSON.parse(text);
  } catch {
    ({ value, error } = parseSlowly(text, dialect === 'jsonc'));
  }
  const json = objectOf(value);
  if (error) {
    const cause = printParseErrorCode(error.error).replace(/\B[A-Z]/g, ' $&');
    const message = `This is not valid JSON: ${cause.toLowerCase()}.`;
    return { json, fault: { file, offset: error.offset, message } };
  }
  if (isObject(value)) return { json };
  return { json, fault: { file, offset: 0, message: 'This file must hold a JSON object.' } };
}

function parseSlowly(text: string, isLenient: boolean): { value: unknown; error?: ParseError } {
  const errors: ParseError[] = [];
  try {
    const value: unknown = parse(text, errors, {
      disallowComments: !isLenient,
      allowTrailingComma: isLenient,
      allowEmptyContent: isLenient,
    });
    return { value: value === undefined ? {} : value, error: errors[0] };
  } catch {
    // The parser recurses, so brackets nested thousands deep overflow the stack.
    return { value: undefined };
  }
}

/** Where the value of a top-level key starts, or 0. */
export function offsetOfKey(text: string, key: string): number {
  const tree = parseTree(text, [], { allowTrailingComma: true });
  return (tree && findNodeAtLocation(tree, [key])?.offset) ?? 0;
}
