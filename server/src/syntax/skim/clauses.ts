// Reads the usual forms of `import … from` and `export { … } from` into the nodes that the parser
// would give. They are a fifth of a typical project's text, and the parser is slow while cold.
// Any other form gives undefined, and is left to the parser.
import type {
  AnyNode,
  ExportSpecifier,
  Identifier,
  ImportDeclaration,
  ImportSpecifier,
  Literal,
} from 'acorn';
import { matchAt, matchEnd, skipTrivia } from '../extract/trivia';
import { identifier, NAME } from './heads';
import { hasLineBreak } from './lookbehind';
import type { Scanner } from './scanner';

const TYPE = String.raw`type(?:\s+(?!from\b)(?=[\w$])|\s*(?=[{*]))`;
const STRING = String.raw`'[^'\\\n\r]*'|"[^"\\\n\r]*"`;

/** Up to the `{` or past the `*` clause. Groups: `type`, default name, `type`, star, its name. */
const OPENING = new RegExp(
  String.raw`(?:import(?![\w$])\s*(${TYPE})?(?:(${NAME})\s*(?:,\s*|(?=from\b)))?` +
    String.raw`|export\s*(${TYPE})?(?=[{*]))(?:\{|(\*)(?:\s*as\s+(${NAME}))?)?`,
  'y',
);
const SPECIFIER = new RegExp(
  String.raw`([\s,]*(type\s+)?)(?!as\b)(${NAME})(?:\s+as\s+(${NAME}))?(?=\s*(?:,|(\})))`,
  'y',
);
const SEPARATOR = /[\s,]*/y;
/** The source, and if it is plain to see, that the statement ends there. */
const SOURCE = new RegExp(
  String.raw`\s*(?:from\s*)?(${STRING})(;|(?=\r?\n\s*(?:import|export)\b)|())`,
  'y',
);
const FROM = /\s*from\s*['"]/y;
const MAY_CONTINUE = /(?:with|assert|from)\b/y;

type Kind = 'type' | 'value';
type SpecifierFactory<T> = (name: Identifier, alias: Identifier, kind: Kind) => T;

const importSpecifier: SpecifierFactory<ImportSpecifier> = (imported, local, importKind) => {
  const { start } = imported;
  return { type: 'ImportSpecifier', start, end: local.end, imported, local, importKind };
};

const exportSpecifier: SpecifierFactory<ExportSpecifier> = (local, exported, exportKind) => {
  const { start } = local;
  return { type: 'ExportSpecifier', start, end: exported.end, local, exported, exportKind };
};

export class ClauseReader {
  /** After a statement is read, the end of its last token but for any semicolon. */
  position = 0;
  /** After a statement is read, its end. -1 where it may go on. */
  private end = -1;

  constructor(
    private readonly text: string,
    private readonly scanner: Scanner,
  ) {}

  read(start: number): AnyNode | undefined {
    const opening = matchAt(OPENING, this.text, start);
    if (!opening) return undefined;
    this.position = OPENING.lastIndex;
    const { comments, literals } = this.scanner;
    const commentCount = comments.length;
    const literalCount = literals.length;
    const isImport = this.text[start] === 'i';
    const node = isImport ? this.readImport(start, opening) : this.readExport(start, opening);
    if (node && this.end >= 0) return node;
    comments.length = commentCount;
    literals.length = literalCount;
    return undefined;
  }

  private readImport(start: number, opening: RegExpExecArray): AnyNode | undefined {
    const { 0: clause, 1: type, 2: defaultName, 4: star, 5: starName } = opening;
    const specifiers: ImportDeclaration['specifiers'] = [];
    if (defaultName !== undefined) {
      const at = skipTrivia(this.text, start + 'import'.length) + (type?.length ?? 0);
      const local = identifier(defaultName, at);
      specifiers.push({ type: 'ImportDefaultSpecifier', start: at, end: local.end, local });
    }
    if (star) {
      if (starName === undefined) return undefined;
      const local = this.justRead(starName);
      specifiers.push({ type: 'ImportNamespaceSpecifier', start, end: local.end, local });
    } else if (clause.endsWith('{') && !this.readList(specifiers, importSpecifier)) {
      return undefined;
    }
    const source = this.readSource();
    if (!source) return undefined;
    const { end } = this;
    const importKind = type ? 'type' : 'value';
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

  private readExport(start: number, opening: RegExpExecArray): AnyNode | undefined {
    const { 3: saysType, 4: star, 5: starName } = opening;
    const exportKind = saysType ? 'type' : 'value';
    if (star) {
      const exported = starName === undefined ? null : this.justRead(starName);
      const source = this.readSource();
      const type = 'ExportAllDeclaration';
      return source && { type, start, end: this.end, exportKind, exported, source, attributes: [] };
    }

    const specifiers: ExportSpecifier[] = [];
    if (!this.readList(specifiers, exportSpecifier)) return undefined;
    const hasSource = matchEnd(FROM, this.text, this.position) >= 0;
    const source = hasSource ? this.readSource() : null;
    if (source === undefined) return undefined;
    const end = source ? this.end : (this.end = this.statementEnd());
    const type = 'ExportNamedDeclaration';
    return { type, start, end, exportKind, specifiers, source, attributes: [] };
  }

  private justRead(name: string): Identifier {
    return identifier(name, this.position - name.length);
  }

  /** `a, type b, c as d }` */
  private readList<T>(list: T[], create: SpecifierFactory<T>): boolean {
    const { text } = this;
    for (;;) {
      const start = this.position;
      const match = matchAt(SPECIFIER, text, start);
      if (!match) {
        const next = matchEnd(SEPARATOR, text, start);
        this.position = text[next] === '}' ? next + 1 : this.scanner.skipComment(next);
        if (text[next] === '}' || this.position === next) return this.position > next;
        continue;
      }
      this.position = SPECIFIER.lastIndex;
      const name = identifier(match[3] ?? '', start + (match[1]?.length ?? 0));
      const alias = match[4] ? this.justRead(match[4]) : name;
      list.push(create(name, alias, match[2] ? 'type' : 'value'));
      if (match[5]) {
        this.position = text.indexOf('}', this.position) + 1;
        return true;
      }
    }
  }

  private readSource(): Literal | undefined {
    const match = matchAt(SOURCE, this.text, this.position);
    if (!match) return undefined;
    const { 1: quoted = '', 2: ending = '', 3: unclear } = match;
    const statementEnd = SOURCE.lastIndex;
    const end = (this.position = statementEnd - ending.length);
    const start = end - quoted.length;
    this.scanner.literals.push(start, end);
    this.end = unclear === undefined ? statementEnd : this.statementEnd();
    return { type: 'Literal', start, end, value: quoted.slice(1, -1) };
  }

  /** Past the semicolon, even one on a later line. */
  private statementEnd(): number {
    const { text, position } = this;
    const next = skipTrivia(text, position);
    if (text[next] === ';') return next + 1;
    const isLast = next === text.length || hasLineBreak(text, position, next);
    return isLast && matchEnd(MAY_CONTINUE, text, next) < 0 ? position : -1;
  }
}
