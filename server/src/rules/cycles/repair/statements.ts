// Writes import and export statements in the style of the one that they replace.
import { escapeFor } from '../../../base/escaping';
import type { TextEdit } from '../../../base/positions';
import type { Edge } from '../../../graph/module';
import type { Binding } from '../../../syntax/facts';

type Name = Pick<Binding, 'imported' | 'local' | 'typeOnly'>;

/** The names to take from one specifier. */
export interface Source {
  readonly specifier: string;
  readonly names: readonly Name[];
}

interface Style {
  readonly keyword: 'import' | 'export';
  readonly quote: string;
  /** What stands inside each brace. */
  readonly padding: string;
  readonly end: string;
}

export function replaceStatement(edge: Edge, sources: readonly Source[], text: string): TextEdit {
  const { statementStart: start, statementEnd: end, kind } = edge.fact;
  const written = text.slice(start, end);
  const style: Style = {
    keyword: kind === 're-export' ? 'export' : 'import',
    quote: text.charAt(edge.fact.start),
    padding: /\{\S/.test(written) ? '' : ' ',
    end: written.endsWith(';') ? ';' : '',
  };
  const before = text.slice(text.lastIndexOf('\n', start) + 1, start);
  const lineBreak = `${text.includes('\r\n') ? '\r\n' : '\n'}${/^[ \t]*/.exec(before)?.[0] ?? ''}`;
  const lines = [
    ...commentsIn(text.slice(start, edge.fact.start)),
    ...sources.flatMap((source) => statementsFor(source, style)),
  ];
  return { file: edge.from, start, end, text: lines.join(lineBreak) };
}

/** Comments among the names move above the new statements. */
function commentsIn(clause: string): string[] {
  const tokens = clause.match(/"[^"]*"|'[^']*'|\/\/.*|\/\*[^]*?\*\//g) ?? [];
  return tokens.filter((token) => token.startsWith('/'));
}

function statementsFor({ specifier, names }: Source, style: Style): string[] {
  const { keyword, padding, end } = style;
  const statement = (isType: boolean, clause: string): string =>
    `${keyword} ${isType ? 'type ' : ''}${clause} from ${quoted(specifier, style)}${end}`;

  const statements = names
    .filter(({ imported }) => imported === '*')
    .map(({ local, typeOnly }) => statement(typeOnly, `* as ${spelled(local, style)}`));
  const others = names.filter(({ imported }) => imported !== '*');
  if (others.length === 0) return statements;

  const isType = others.every(({ typeOnly }) => typeOnly);
  // `import type` takes a default or braces, never both.
  const canLead = (name: Name): boolean => (isType ? others.length === 1 : !name.typeOnly);
  const lead = others.find(
    (name) => keyword === 'import' && name.imported === 'default' && canLead(name),
  );
  const inBraces = others
    .filter((name) => name !== lead)
    .map(({ imported, local, typeOnly }) => {
      const alias = imported === local ? '' : ` as ${spelled(local, style)}`;
      return `${typeOnly && !isType ? 'type ' : ''}${spelled(imported, style)}${alias}`;
    });
  const parts = lead ? [lead.local] : [];
  if (inBraces.length > 0) parts.push(`{${padding}${inBraces.join(', ')}${padding}}`);
  return [statement(isType, parts.join(', ')), ...statements];
}

function spelled(name: string, style: Style): string {
  return /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name) ? name : quoted(name, style);
}

function quoted(value: string, { quote }: Style): string {
  return quote + escapeFor(quote, value) + quote;
}
