// Parses one top-level statement at a time, from any offset. The full parse runs it over a whole
// script, and the skim over the few statements that it cannot read itself.
import { tsPlugin } from '@sveltejs/acorn-typescript';
import { Parser, tokTypes, type AnyNode, type Comment, type Options } from 'acorn';
import jsxPlugin from 'acorn-jsx';
import { getOrCreate } from '../../base/collections';
import type { ScriptLanguage } from '../scripts';
import { flowDeclarations } from './flow-declarations';
import { flowTypes } from './flow-types';
import type { OpenNode, ParserClass, ParserInternals, TypeScriptParserClass } from './internals';
import { isParseFailure, lenient } from './lenient';
import { moduleProposals } from './proposals';
import { typeScriptMends } from './typescript-mends';

type Grammar = 'jsx' | 'flow' | 'ts' | 'tsx';

export interface ParserSettings {
  readonly language: ScriptLanguage;
  readonly isDeclaration: boolean;
  /** Receives the comments. */
  readonly comments?: Comment[];
  /** The offset of the `}` of a block that may be left empty, given that of its `{`. */
  readonly skipBlock?: (start: number) => number | undefined;
  /** Shared by all the parsers of a file. */
  readonly budget: Budget;
}

/** What a file may still use up. It keeps the tree within the heap, and retries within seconds. */
export interface Budget {
  nodes: number;
}

export class TooComplex extends Error {}

export function createBudget(): Budget {
  return { nodes: 1_200_000 };
}

type BoundedParser = ParserInternals & { settings?: ParserSettings; isAmbientContext?: boolean };

function bounded(Base: ParserClass): ParserClass {
  return class extends Base {
    settings?: ParserSettings;

    override finishNode(node: OpenNode, type: string): AnyNode {
      if (this.settings && --this.settings.budget.nodes < 0) throw new TooComplex();
      return super.finishNode(node, type);
    }

    override parseBlock(newScope?: boolean, node?: OpenNode, exitStrict?: boolean): AnyNode {
      const close = this.type === tokTypes.braceL && this.settings?.skipBlock?.(this.start);
      if (close) this.pos = close;
      return super.parseBlock(newScope, node, exitStrict);
    }
  };
}

function createParserClass(grammar: Grammar): ParserClass {
  const plugin = grammar === 'jsx' ? jsxPlugin() : tsPlugin({ jsx: grammar !== 'ts' });
  // The published type of a parser class hides the members that plugins override.
  let Class = Parser.extend(plugin) as unknown as TypeScriptParserClass;
  if (grammar !== 'jsx') Class = typeScriptMends(Class);
  if (grammar === 'flow') Class = flowDeclarations(flowTypes(Class));
  return bounded(lenient(moduleProposals(Class)));
}

const parserClasses = new Map<Grammar, ParserClass>();

export class StatementParser {
  private parser: BoundedParser;

  constructor(
    private readonly text: string,
    start: number,
    private readonly settings: ParserSettings,
  ) {
    this.parser = this.open(settings.language, start);
  }

  /** Where the next statement starts, or the text's length after the last. */
  get position(): number {
    return this.parser.start;
  }

  /** The end of the last token that was accepted: after a failure, the one before the fault. */
  get acceptedEnd(): number {
    return this.parser.lastTokEnd;
  }

  get isDone(): boolean {
    return this.parser.type === tokTypes.eof;
  }

  /** Throws a `ParseFailure`, `TooComplex` or a stack overflow, after which this parser is spent. */
  next(): AnyNode {
    const start = this.position;
    try {
      return this.parser.parseStatement(null, true);
    } catch (error) {
      if (this.settings.language !== 'jsx' || !isParseFailure(error)) throw error;
      // Plain acorn is several times faster, so Flow and decorators get a second try.
      this.parser = this.open('flow', start);
      const statement = this.parser.parseStatement(null, true);
      this.parser = this.open('jsx', this.parser.lastTokEnd);
      return statement;
    }
  }

  private open(grammar: Grammar, start: number): BoundedParser {
    const { comments, isDeclaration } = this.settings;
    while (comments && (comments.at(-1)?.start ?? -1) >= start) comments.pop();
    const options: Options = {
      ecmaVersion: 'latest',
      sourceType: 'module',
      allowReserved: true,
      allowReturnOutsideFunction: true,
      allowHashBang: false,
      checkPrivateFields: false,
      onComment: comments,
    };
    const Class = getOrCreate(parserClasses, grammar, createParserClass);
    const parser: BoundedParser = new Class(options, this.text);
    parser.settings = this.settings;
    parser.isAmbientContext = isDeclaration;
    parser.strict = false;
    parser.pos = parser.lastTokEnd = start;
    parser.nextToken();
    return parser;
  }
}
