// Queries come from a webview, so nothing about their shape can be taken on trust.
import type { ViewOptions, ViewQuery } from '../protocol/views';
import { MAX_DEPTH } from './options';

interface Expectation {
  readonly wanted: string;
  readonly holds: (value: unknown) => boolean;
}
type Fields = Readonly<Record<string, Expectation>>;

const text: Expectation = { wanted: 'a string', holds: (value) => typeof value === 'string' };
const flag: Expectation = { wanted: 'true or false', holds: (value) => typeof value === 'boolean' };
const object: Expectation = { wanted: 'an object', holds: isRecord };
const amount: Expectation = { wanted: 'a whole number above 0', holds: isAmount };
const texts: Expectation = {
  wanted: 'a list of strings',
  holds: (value) => Array.isArray(value) && value.every(text.holds),
};
const position: Expectation = {
  wanted: 'a line and a column',
  holds: (value) => isRecord(value) && isAmount(value.line) && isAmount(value.column),
};

const FIELDS_BY_KIND: Record<ViewQuery['kind'], Fields> = {
  focus: { id: text, at: optional(position) },
  map: { id: optional(text) },
  why: { id: text, from: optional(text) },
  affected: { id: text },
  inside: { id: text },
  cycles: { id: optional(text), at: optional(position) },
  problems: { id: optional(text), at: optional(position) },
  search: { text },
  details: { id: text },
  users: { id: text, name: text },
  imports: { from: text, to: text, onlyCyclic: optional(flag) },
};

const COMMON_FIELDS: Fields = {
  options: optional(object),
  opened: optional(texts),
  closed: optional(texts),
  limit: optional(amount),
};

const OPTION_FIELDS: Record<keyof ViewOptions, Expectation> = {
  depth: {
    wanted: `a whole number from 1 to ${MAX_DEPTH}`,
    holds: (value) => isAmount(value) && value <= MAX_DEPTH,
  },
  direction: {
    wanted: '"both", "importers" or "imports"',
    holds: (value) => value === 'both' || value === 'importers' || value === 'imports',
  },
  throughBarrels: flag,
  jobs: flag,
  tests: flag,
  packages: flag,
  typeOnly: flag,
  glob: text,
  room: amount,
};

/** Throws a `TypeError` that names the first field that is wrong. */
export function checkQuery(query: unknown): asserts query is ViewQuery {
  if (!isRecord(query)) throw new TypeError('A view query must be an object.');
  const fields = Object.entries(FIELDS_BY_KIND).find(([kind]) => kind === query.kind)?.[1];
  if (!fields) {
    const kinds = Object.keys(FIELDS_BY_KIND).join(', ');
    throw new TypeError(`A view query's "kind" must be one of: ${kinds}.`);
  }
  for (const [name, expectation] of Object.entries({ ...fields, ...COMMON_FIELDS })) {
    checkField(query, name, expectation);
  }
  if (!isRecord(query.options)) return;
  for (const [name, expectation] of Object.entries(OPTION_FIELDS)) {
    if (name in query.options) checkField(query.options, name, expectation);
  }
}

function checkField(owner: Record<string, unknown>, name: string, expected: Expectation): void {
  if (expected.holds(owner[name])) return;
  throw new TypeError(`A view query's "${name}" must be ${expected.wanted}.`);
}

function optional({ wanted, holds }: Expectation): Expectation {
  return { wanted, holds: (value) => value === undefined || holds(value) };
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function isAmount(value: unknown): value is number {
  return typeof value === 'number' && Number.isInteger(value) && value > 0;
}
