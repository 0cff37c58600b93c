// We read code to learn what it imports, not to judge it. This plugin drops the checks that leave
// the tree's shape alone, and makes failing cheap, since the TypeScript plugin fails to look ahead.
import { tokTypes, type Identifier, type TokenType } from 'acorn';
import type { ParserClass } from './internals';

interface ParseFailure extends SyntaxError {
  readonly position: number;
}

/** What a type checker or a linter would say. The parser can go on after each of these. */
const TOLERATED = new RegExp(
  [
    'in strict mode',
    'ambient context',
    'modifier',
    'Abstract methods can only',
    'marked abstract',
    'accessor cannot',
    'accesor must',
    'A required element',
    'A binding pattern parameter',
    'A type-only import can',
    'Duplicated key in attributes',
    'Unsyntactic',
    'Unexpected type cast in parameter',
    'Type argument list cannot be empty',
    'already declared',
    'Classes may not have a static property',
    "Classes can't have a",
    "'super' keyword outside",
    'super\\(\\) call outside',
    'Using declaration cannot appear',
  ].join('|'),
);

const AWAITED = /await[ \t]+(?!(?:in|of|instanceof)\b)[\w$(]/y;

/** Stands for text that is no token, so that the statement before it can still end. */
const BAD_TOKEN: TokenType = { ...tokTypes.invalidTemplate, label: 'bad token' };

/** Acorn's own errors count the lines before them and capture a stack: too slow by the thousand. */
function parseFailure(position: number, message: string): ParseFailure {
  return Object.assign(Object.create(SyntaxError.prototype) as SyntaxError, { position, message });
}

export function isParseFailure(error: unknown): error is ParseFailure {
  return error instanceof SyntaxError && 'position' in error;
}

/** Babel lets `>` and `}` stand in JSX text. TypeScript does not, and tells generics by them. */
export function looseJsxText(Base: ParserClass): ParserClass {
  return class extends Base {
    override raise(position: number, message: string): void {
      if (!/^Unexpected token `[>}]`/.test(message)) super.raise(position, message);
    }
  };
}

export function lenient(Base: ParserClass): ParserClass {
  return class extends Base {
    override raise(position: number, message: string): void {
      if (message !== 'Unexpected token' && TOLERATED.test(message)) return;
      throw parseFailure(position, message);
    }

    override raiseRecoverable(position: number, message: string): void {
      // Declaration files have `(...rest,)`.
      if (position === this.start && message.startsWith('Comma is not')) this.eat(tokTypes.comma);
    }

    /** People type `await` first, and `async` after. */
    override get canAwait(): boolean {
      AWAITED.lastIndex = this.start;
      return super.canAwait || AWAITED.test(this.input);
    }

    override declareName(): void {}
    override checkLocalExport(): void {}
    override validateRegExpPattern(): void {}

    override checkUnreserved({ name, start }: Identifier): void {
      if (this.keywords.test(name)) this.raise(start, `Unexpected keyword '${name}'`);
    }

    /** An overflow must end the statement. As a syntax error it would start other attempts. */
    override catchStackOverflow<T>(parse: () => T): T {
      return parse();
    }

    override nextToken(): void {
      try {
        super.nextToken();
      } catch (error) {
        if (!isParseFailure(error)) throw error;
        // An unterminated comment fails before the next token is given its start.
        if (this.start < this.lastTokEnd) this.start = error.position;
        this.type = BAD_TOKEN;
        this.value = error;
      }
    }

    override next(ignoreEscapes?: boolean): void {
      if (this.type === BAD_TOKEN) this.unexpected();
      super.next(ignoreEscapes);
    }

    override unexpected(position?: number): void {
      if (this.type === BAD_TOKEN) throw this.value as ParseFailure;
      if (this.type === tokTypes.eof) this.raise(this.start, 'Unexpected end of file');
      super.unexpected(position);
    }
  };
}
