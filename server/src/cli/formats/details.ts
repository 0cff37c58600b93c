// The facts of a file, for people to read.
import type {
  BindingDetail,
  CallDetail,
  ExportDetail,
  FileDetails,
  FunctionDetail,
  ImportDetail,
  JobDetail,
  NameOrigin,
  Place,
  Value,
  VariableDetail,
} from '../../syntax/details/details';
import { printable } from '../output';

const LONGEST_VALUE = 60;

/** The parts of a row. Those that are empty or false are left out. */
type Parts = (string | false | null | undefined)[];

export function* formatDetails(file: string, details: FileDetails): Generator<string> {
  yield `${printable(file)}\n`;
  yield* section('Imports', details.imports, describeImport);
  yield* section('Exports', details.exports, describeExport);
  yield* section('Variables', details.variables, describeVariable);
  yield* section('Functions', details.functions, describeFunction);
  yield* section('Calls', details.calls, describeCall);
  yield* section('Jobs', details.jobs, describeJob);
  yield* section('Issues', details.issues, (issue) => [issue.message]);
  if (Object.values(details).every((list: readonly unknown[]) => list.length === 0)) {
    yield '\nIt has no imports, exports, variables, functions or calls.\n';
  }
}

function* section<Item extends Place>(
  title: string,
  items: readonly Item[],
  describe: (item: Item) => Parts,
): Generator<string> {
  if (items.length === 0) return;
  yield `\n${title} (${items.length})\n`;
  const placeOf = ({ line, column }: Place): string => `${line}:${column}`;
  const width = items.reduce((widest, item) => Math.max(widest, placeOf(item).length), 0);
  for (const item of items) {
    const text = describe(item).filter(Boolean).join('  ');
    yield `  ${placeOf(item).padEnd(width)}  ${printable(text)}\n`;
  }
}

function describeImport({ specifier, kind, typeOnly, bindings, to }: ImportDetail): Parts {
  return [
    `${kind}${typeOnly ? ' type' : ''} '${specifier}'`,
    bindings.map(describeBinding).join(', '),
    to !== undefined && `→ ${to ?? 'unresolved'}`,
  ];
}

function describeBinding({ imported, local }: BindingDetail): string {
  return imported === local ? local : `${imported} as ${local}`;
}

function describeExport(item: ExportDetail): Parts {
  const { name, kind, value, source, identifiers } = item;
  const showsValue = ['const', 'let', 'var', 'expression', 'type'].includes(kind);
  return [
    `${kind} ${name}${showsValue && value !== undefined ? ` = ${shorten(value)}` : ''}`,
    source !== undefined && `from '${source}'`,
    identifiers.length > 0 && `uses ${shorten(identifiers.join(', '))}`,
    describeOrigin(item.origin),
  ];
}

function describeVariable(item: VariableDetail): Parts {
  const { kind, name, value, enclosing } = item;
  return [
    `${kind} ${name}${value ? ` = ${shorten(spell(value))}` : ''}`,
    item.assignedLater && '(assigned later)',
    enclosing && `in ${enclosing}`,
    item.import && describeOrigin(item.origin),
  ];
}

function describeFunction({ kind, name, owner, enclosing, async }: FunctionDetail): Parts {
  return [
    owner === undefined ? name : `${owner}.${name}`,
    `(${async ? 'async ' : ''}${kind})`,
    enclosing && `in ${enclosing}`,
  ];
}

function describeCall({ kind, callee, enclosing, origin }: CallDetail): Parts {
  const forms = {
    call: `${callee}()`,
    new: `new ${callee}()`,
    tag: `${callee}\`…\``,
    jsx: `<${callee}>`,
  };
  return [forms[kind], enclosing && `in ${enclosing}`, describeOrigin(origin)];
}

function describeJob({ callee, worker, jobType, enclosing, matchedBy }: JobDetail): Parts {
  return [
    `${callee}()`,
    enclosing && `in ${enclosing}`,
    `worker: ${worker ?? 'unknown'}`,
    `type: ${jobType ?? 'unknown'}`,
    `(${matchedBy.option}: ${matchedBy.pattern})`,
  ];
}

function describeOrigin(origin: NameOrigin | undefined): string | undefined {
  return origin && `→ ${origin.file}${origin.name === '*' ? '' : ` (${origin.name})`}`;
}

function spell(value: Value): string {
  switch (value.kind) {
    case 'literal':
      return JSON.stringify(value.value);
    case 'identifier':
      return value.name;
    case 'member':
    case 'expression':
      return value.text;
    case 'array':
      return `[${value.elements.map(spell).join(', ')}]`;
    case 'object':
      return `{${Object.entries(value.properties).map(spellProperty).join(', ')}}`;
    case 'call':
      return `${value.callee}(${value.arguments.map(spell).join(', ')})`;
    case 'new':
      return `new ${value.callee}(${value.arguments.map(spell).join(', ')})`;
    case 'function':
    case 'class':
      return value.kind;
  }
}

function spellProperty([key, value]: [string, Value]): string {
  const text = spell(value);
  return key === text || key.startsWith('...') ? key : `${key}: ${text}`;
}

function shorten(text: string): string {
  const line = text.replace(/\s+/g, ' ');
  if (line.length <= LONGEST_VALUE) return line;
  return `${line.slice(0, LONGEST_VALUE - 1).replace(/[\uD800-\uDBFF]$/, '')}…`;
}
