// The parts of acorn and its TypeScript plugin that our plugins build on. Neither publishes types
// for them, so the versions in package.json are exact.
import type { AnyNode, Expression, Identifier, Node, Options, TokenType } from 'acorn';

/** A node that is still being filled in. */
export type OpenNode = Node & Record<string, unknown>;

export declare class ParserInternals {
  constructor(options: Options, input: string);

  input: string;
  /** Where the tokenizer stands: the end of the current token. */
  pos: number;
  /** The current token. */
  type: TokenType;
  value: unknown;
  start: number;
  end: number;
  lastTokStart: number;
  lastTokEnd: number;
  strict: boolean;
  keywords: RegExp;
  get canAwait(): boolean;

  next(ignoreEscapes?: boolean): void;
  nextToken(): void;
  readWord(): void;
  readWord1(): string;
  getTokenFromCode(code: number): void;
  finishToken(type: TokenType, value?: unknown): void;
  finishOp(type: TokenType, size: number): void;
  eat(type: TokenType): boolean;
  expect(type: TokenType): void;
  isContextual(name: string): boolean;
  eatContextual(name: string): boolean;
  expectContextual(name: string): void;
  semicolon(): void;
  canInsertSemicolon(): boolean;

  raise(position: number, message: string): void;
  raiseRecoverable(position: number, message: string): void;
  unexpected(position?: number): void;
  catchStackOverflow<T>(parse: () => T): T;
  declareName(): void;
  checkLocalExport(): void;
  checkUnreserved(name: Identifier): void;
  validateRegExpPattern(): void;

  curPosition(): unknown;
  startNode(): OpenNode;
  startNodeAt(start: number, location?: unknown): OpenNode;
  finishNode(node: OpenNode, type: string): AnyNode;

  parseStatement(context: string | null, topLevel?: boolean, exports?: unknown): AnyNode;
  parseBlock(newScope?: boolean, node?: OpenNode, exitStrict?: boolean): AnyNode;
  parseImport(node: OpenNode): AnyNode;
  parseExport(node: OpenNode, exports?: unknown): AnyNode;
  parseExportDefaultDeclaration(): AnyNode;
  shouldParseExportStatement(): boolean;
  shouldParseArrow(parameters: Node[]): boolean;
  shouldParseAsyncArrow(): boolean;
  parseImportSpecifier(): AnyNode;
  parseImportMeta(node: OpenNode): AnyNode;
  parseDynamicImport(node: OpenNode): AnyNode;
  parseExprList(close: TokenType, commaMayTrail: boolean, ...rest: unknown[]): Node[];
  parseSubscripts(base: AnyNode, ...rest: unknown[]): AnyNode;
  parseExprAtom(): Expression;
  parseMaybeAssign(forInit?: unknown, errors?: unknown, afterLeft?: unknown): Expression;
  parseIdent(allowKeywords?: boolean): Identifier;
  parseClassId(node: OpenNode, isStatement: unknown): void;
  parseClassElementName(element: OpenNode): void;
  isClassElementNameStart(): boolean;
  parseFunction(node: OpenNode, statementFlags: number): AnyNode;
  parseFunctionParams(node: OpenNode): void;
}

declare class TypeScriptInternals extends ParserInternals {
  static acornTypeScript: { tokTypes: Record<string, TokenType> };

  decoratorStack: Node[][];
  isAmbientContext: boolean;
  awaitPos: number;
  yieldPos: number;

  parseConditional(test: Node, start: number, location: unknown, forInit: unknown): Node;
  parseParenAndDistinguishExpression(canBeArrow: boolean, forInit: unknown): AnyNode;
  parseMaybeDecoratorArguments(callee: Node): Node;
  startNodeAtNode(node: Node): OpenNode;
  reportReservedArrowTypeParam(): void;
  hasPrecedingLineBreak(): boolean;
  tsInType<T>(parse: () => T): T;
  tsTryParse<T>(parse: () => T): T | undefined;
  tsTryParseGenericAsyncArrowFunction(...rest: unknown[]): AnyNode | undefined;
  tsParseList(kind: string, parseElement: () => AnyNode): AnyNode[];
  tsParseTypeMember(): AnyNode;
  tsMatchLeftRelational(): boolean;
  tsMatchRightRelational(): boolean;
  tsParseType(): AnyNode;
  tsParseImportType(): AnyNode;
  tsParseEntityName(): AnyNode;
  tsParseTypeArguments(inExpression?: boolean): AnyNode;
  tsParseTypeArgumentsInExpression(): AnyNode | undefined;
  tsParseTypeParameter(parseModifiers?: (node: OpenNode) => void): AnyNode;
  tsParseClassTypeParameterModifiers(node: OpenNode): void;
  tsParseTypeOrTypePredicateAnnotation(token: TokenType): AnyNode;
  tsTryParseTypeOrTypePredicateAnnotation(): AnyNode | undefined;
  tsParseInterfaceBody(): AnyNode[];
  tsParseTypeAliasDeclaration(node: OpenNode): AnyNode;
  tsParseEnumDeclaration(node: OpenNode): AnyNode;
  tsTokenCanFollowModifier(): boolean;
}

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- only a class can type a constructor and its members at once
declare class FlowInternals extends TypeScriptInternals {
  sees(pattern: RegExp, position?: number): boolean;
  skipGroup(): void;
  skipType(): void;
  skipped(skip: () => void): AnyNode;
}

export type ParserClass = typeof ParserInternals;
export type TypeScriptParserClass = typeof TypeScriptInternals;
export type FlowParserClass = typeof FlowInternals;
