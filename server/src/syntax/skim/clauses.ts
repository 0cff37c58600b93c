// Reads the usual forms of `import … from` and `export { … } from` into the nodes that the parser
// would give. They are a fifth of a typical project's text, and the parser is slow while cold.
// Any other form gives undefined, and is left to the parser.
import type { AnyNode, Identifier, ImportDeclaration, Literal } from 'acorn';
import { matchAt, matchEnd, skipTrivia } from '../extract/trivia';
import { identifier, NAME } from './heads';
import { hasLineBreak } from './lookbehind';
import type { Scanner } from './scanner';

const IMPORT_START = /import\s*(type(?:\s+(?!from\b)(?=[\w$])|\s*(?=[{*])))?/y;
const EXPORT_START = /export\s*(type\s*)?(?=[{*])/y;
const DEFAULT_NAME = new RegExp(String.raw`(${NAME})\s*(,\s*)?`, 'y');
const STAR = new RegExp(String.raw`\*(?:\s*as\s+(${NAME}))?`, 'y');
const SPECIFIER = new RegExp(
  String.raw`(type\s+)?(?!as\b)(${NAME})(?:\s+as\s+(${NAME}))?(?=\s*[,}])`,
  'y',
);
const SEPARATOR = /\s*,?\s*/y;
const FROM = /\s*from\s*(?=['"])/y;
const PLAIN_STRING = /'[^'\\\n\r]*'|"[^"\\\n\r]*"/y;
const MAY_CONTINUE = /(?:with|assert|from)\b/y;

interface Specifier {
  readonly name: Identifier;
  readonly alias: Identifier;
  readonly kind: 'type' | 'value';
}

export class ClauseReader {
  /** After a statement is read, the end of its last token but for any semicolon. */
  position = 0;
  private readonly text: string;

  constructor(private readonly scanner: Scanner) {
    this.text = scanner.text;
  }

  read(start: number): AnyNode | undefined {
    const { comments, literals } = this.scanner;
    const commentCount = comments.length;
    const literalCount = literals.length;
    const node = this.text[start] === 'i' ? this.readImport(start) : this.readExport(start);
    if (!node) {
      comments.length = commentCount;
      literals.length = literalCount;
    }
    return node;
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    const match = matchAt(pattern, this.text, this.position);
    if (match) this.position = pattern.lastIndex;
    return match;
  }

  private pass(pattern: RegExp): boolean {
    const end = matchEnd(pattern, this.text, this.position);
    if (end >= 0) this.position = end;
    return end >= 0;
  }

  /** The name that was taken last. */
  private justTaken(name: string): Identifier {
    return identifier(name, this.position - name.length);
  }

  private readImport(start: number): AnyNode | undefined {
    this.position = start;
    const importKind = this.take(IMPORT_START)?.[1] ? 'type' : 'value';
    const isBare = this.text[this.position] === "'" || this.text[this.position] === '"';
    const specifiers = isBare ? [] : this.readImportSpecifiers();
    const source = specifiers && (isBare || this.pass(FROM)) && this.readSource();
    const end = source ? this.statementEnd() : -1;
    if (!specifiers || !source || end < 0) return undefined;
    return {
      type: 'ImportDeclaration',
      start,
      end,
      importKind,
      specifiers,
      source,
      attributes: [],
    };
  }

  private readImportSpecifiers(): ImportDeclaration['specifiers'] | undefined {
    const specifiers: ImportDeclaration['specifiers'] = [];
    const start = this.position;
    const first = this.take(DEFAULT_NAME);
    if (first) {
      const local = identifier(first[1] ?? '', start);
      specifiers.push({ type: 'ImportDefaultSpecifier', start, end: local.end, local });
      if (!first[2]) return specifiers;
    }
    if (this.text[this.position] === '*') {
      const name = this.take(STAR)?.[1];
      if (name === undefined) return undefined;
      const local = this.justTaken(name);
      return [...specifiers, { type: 'ImportNamespaceSpecifier', start, end: local.end, local }];
    }
    const list = this.readList();
    if (!list) return undefined;
    for (const { name, alias, kind } of list) {
      specifiers.push({
        type: 'ImportSpecifier',
        start: name.start,
        end: alias.end,
        imported: name,
        local: alias,
        importKind: kind,
      });
    }
    return specifiers;
  }

  private readExport(start: number): AnyNode | undefined {
    this.position = start;
    const head = this.take(EXPORT_START);
    if (!head) return undefined;
    const exportKind = head[1] ? 'type' : 'value';

    if (this.text[this.position] === '*') {
      const name = this.take(STAR)?.[1];
      const exported = name === undefined ? null : this.justTaken(name);
      const source = this.pass(FROM) && this.readSource();
      const end = this.statementEnd();
      if (!source || end < 0) return undefined;
      const type = 'ExportAllDeclaration';
      return { type, start, end, exportKind, exported, source, attributes: [] };
    }

    const list = this.readList();
    const source = list && this.pass(FROM) ? this.readSource() : null;
    const end = this.statementEnd();
    if (!list || source === undefined || end < 0) return undefined;
    const specifiers = list.map(({ name, alias, kind }) => ({
      type: 'ExportSpecifier' as const,
      start: name.start,
      end: alias.end,
      local: name,
      exported: alias,
      exportKind: kind,
    }));
    const type = 'ExportNamedDeclaration';
    return { type, start, end, exportKind, specifiers, source, attributes: [] };
  }

  /** `{ a, type b, c as d }` */
  private readList(): Specifier[] | undefined {
    if (this.text[this.position] !== '{') return undefined;
    this.position++;
    const list: Specifier[] = [];
    for (;;) {
      this.pass(SEPARATOR);
      const start = this.position;
      if (this.text[start] === '}') break;
      this.position = this.scanner.skipComment(start);
      if (this.position > start) continue;

      const match = this.take(SPECIFIER);
      if (!match) return undefined;
      const name = identifier(match[2] ?? '', start + (match[1]?.length ?? 0));
      const alias = match[3] ? this.justTaken(match[3]) : name;
      list.push({ name, alias, kind: match[1] ? 'type' : 'value' });
    }
    this.position++;
    return list;
  }

  private readSource(): Literal | undefined {
    const start = this.position;
    if (!this.pass(PLAIN_STRING)) return undefined;
    const end = this.position;
    this.scanner.literals.push(start, end);
    return { type: 'Literal', start, end, value: this.text.slice(start + 1, end - 1) };
  }

  /** Past the semicolon, even one on a later line. -1 where the statement may go on. */
  private statementEnd(): number {
    const { text, position } = this;
    const next = text[position] === ';' ? position : skipTrivia(text, position);
    if (text[next] === ';') return next + 1;
    const isLast = next === text.length || hasLineBreak(text, position, next);
    return isLast && matchEnd(MAY_CONTINUE, text, next) < 0 ? position : -1;
  }
}
