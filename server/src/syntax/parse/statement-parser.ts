// Parses one top-level statement at a time, from any offset. The full parse runs it over a whole
// script, and the skim over the few statements that it cannot read itself.
import { tsPlugin } from '@sveltejs/acorn-typescript';
import { Parser, tokTypes, type AnyNode, type Comment, type Options } from 'acorn';
import jsxPlugin from 'acorn-jsx';
import { getOrCreate } from '../../base/collections';
import type { ScriptLanguage } from '../scripts';
import { bounded, type Bounds } from './bounds';
import { flowDeclarations } from './flow-declarations';
import { flowTypes } from './flow-types';
import type { ParserClass, ParserInternals, TypeScriptParserClass } from './internals';
import { isParseFailure, lenient, looseJsxText } from './lenient';
import { moduleProposals } from './proposals';
import { typeScriptMends } from './typescript-mends';

type Grammar = 'jsx' | 'flow' | 'ts' | 'tsx';

export interface ParserSettings extends Bounds {
  readonly language: ScriptLanguage;
  readonly isDeclaration: boolean;
  /** Receives the comments. */
  readonly comments?: Comment[];
}

function createParserClass(grammar: Grammar): ParserClass {
  const plugin = grammar === 'jsx' ? jsxPlugin() : tsPlugin({ jsx: grammar !== 'ts' });
  // The published type of a parser class hides the members that plugins override.
  let Class = Parser.extend(plugin) as unknown as TypeScriptParserClass;
  if (grammar !== 'jsx') Class = typeScriptMends(Class);
  if (grammar === 'flow') Class = flowDeclarations(flowTypes(Class));
  const Bounded = bounded(lenient(moduleProposals(Class)));
  return grammar === 'jsx' ? looseJsxText(Bounded) : Bounded;
}

const parserClasses = new Map<Grammar, ParserClass>();

type BoundedParser = ParserInternals & { bounds?: Bounds; isAmbientContext?: boolean };

/** Comments take room as nodes do. Once the budget is spent, the next node ends the parse. */
function commentCollector(comments: Comment[], budget: Bounds['budget']): Options['onComment'] {
  return (isBlock, value, start, end) => {
    if (--budget.nodes >= 0) comments.push({ type: isBlock ? 'Block' : 'Line', value, start, end });
  };
}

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
    const { comments, isDeclaration, budget } = this.settings;
    while (comments && (comments.at(-1)?.start ?? -1) >= start) comments.pop();
    const options: Options = {
      ecmaVersion: 'latest',
      sourceType: 'module',
      allowReserved: true,
      allowReturnOutsideFunction: true,
      allowHashBang: false,
      checkPrivateFields: false,
      onComment: comments && commentCollector(comments, budget),
    };
    const Class = getOrCreate(parserClasses, grammar, createParserClass);
    const parser: BoundedParser = new Class(options, this.text);
    parser.bounds = this.settings;
    parser.isAmbientContext = isDeclaration;
    parser.strict = false;
    parser.pos = parser.lastTokEnd = start;
    parser.nextToken();
    return parser;
  }
}
