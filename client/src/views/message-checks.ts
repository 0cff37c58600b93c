// A webview shows names from the workspace, so nothing that it sends is taken on trust.
import type {
  ExportFormat,
  ViewCommand,
  WebviewMessage,
} from '../../../server/src/protocol/webview';

type Check = (value: unknown) => boolean;

const isString: Check = (value) => typeof value === 'string';
const isBoolean: Check = (value) => typeof value === 'boolean';
const isFromOne: Check = (value) => Number.isSafeInteger(value) && Number(value) >= 1;

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function optional(check: Check): Check {
  return (value) => value === undefined || check(value);
}

function shape(fields: Record<string, Check>): Check {
  return (value) =>
    isRecord(value) && Object.entries(fields).every(([name, check]) => check(value[name]));
}

/** A union whose members are told apart by the field `tag`. */
function tagged<Tag extends string>(
  tag: string,
  members: Record<Tag, Record<string, Check>>,
): Check {
  const checks = new Map<unknown, Check>(
    Object.entries<Record<string, Check>>(members).map(([name, fields]) => [name, shape(fields)]),
  );
  return (value) => isRecord(value) && (checks.get(value[tag])?.(value) ?? false);
}

const FORMATS: readonly ExportFormat[] = ['png', 'svg', 'mermaid', 'dot', 'json'];
const format: Check = (value) => FORMATS.some((known) => known === value);
const node = shape({ root: isString, id: isString });
const POSITION_FIELDS = { line: isFromOne, column: isFromOne };

const command = tagged<ViewCommand['name']>('name', {
  back: {},
  forward: {},
  togglePin: {},
  fit: {},
  search: {},
  cycles: {},
  problems: {},
  focus: { node },
  why: { node },
  affected: { node },
  reveal: { node },
  showProblem: { node, problem: shape({ rule: isString, ...POSITION_FIELDS }) },
  export: { format },
});

const message = tagged<WebviewMessage['type']>('type', {
  ready: {},
  // The server answers a query from the graph alone, and refuses one that it does not know.
  query: { ticket: Number.isSafeInteger, root: isString, query: isRecord },
  open: { node, position: optional(shape(POSITION_FIELDS)) },
  openMap: { command: optional(command) },
  restartServer: {},
  rescan: {},
  navigation: { isPinned: isBoolean, canGoBack: isBoolean, canGoForward: isBoolean },
  save: { format, content: isString },
  error: { message: isString },
});

export function isWebviewMessage(value: unknown): value is WebviewMessage {
  return message(value);
}
