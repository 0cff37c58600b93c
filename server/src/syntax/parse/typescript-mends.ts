// Valid TypeScript that @sveltejs/acorn-typescript refuses, and two of its costs.
import { tokTypes, type AnyNode, type Node, type TokenType } from 'acorn';
import type { OpenNode, TypeScriptParserClass } from './internals';

const AT_SIGN = 64;
const NAME_FOLLOWER = /\s*(?:=>|:)/y;

/** The plugin writes to each node's `loc`. We use offsets alone, so all nodes share one. */
const NO_LOCATION = { start: { line: 0, column: 0 }, end: { line: 0, column: 0 } };

export function typeScriptMends(Base: TypeScriptParserClass): TypeScriptParserClass {
  const { at, ...pluginTokens } = Base.acornTypeScript.tokTypes;
  const softKeywords = new Map(
    Object.entries(pluginTokens).filter(([, token]) => token.label === 'name'),
  );
  const keywords = new Map(Object.values(tokTypes).map((token) => [token.keyword, token]));

  return class extends Base {
    /** Where a `(` was tried as an arrow's parameters in vain. */
    private readonly parensWithoutArrow = new Set<number>();
    private lastTypedArrow = -1;
    private castAfterArguments = -1;

    override curPosition(): unknown {
      return NO_LOCATION.start;
    }

    override startNode(): OpenNode {
      return this.startNodeAt(this.start);
    }

    override startNodeAtNode(node: Node): OpenNode {
      return this.startNodeAt(node.start);
    }

    override startNodeAt(start: number): OpenNode {
      const node = super.startNodeAt(start);
      node.loc = NO_LOCATION;
      return node;
    }

    /** Acorn wants a plain name for a function, a class, a label and a lone arrow parameter. */
    override readWord(): void {
      const word = this.readWord1();
      const isMember = this.type === tokTypes.dot || this.type === tokTypes.questionDot;
      const soft = softKeywords.get(word);
      const type = soft && !this.isPlainName() ? soft : keywords.get(word);
      this.finishToken(isMember || !type ? tokTypes.name : type, word);
    }

    private isPlainName(): boolean {
      const { type } = this;
      if (type === tokTypes._function || type === tokTypes._class) return true;
      if (type === tokTypes.star || type === tokTypes._break || type === tokTypes._continue) {
        return !/[\n\r]/.test(this.input.slice(this.lastTokEnd, this.start));
      }
      NAME_FOLLOWER.lastIndex = this.pos;
      return NAME_FOLLOWER.test(this.input);
    }

    /** A decorator may follow a field's type with no semicolon between. */
    override getTokenFromCode(code: number): void {
      if (code === AT_SIGN && at) this.finishOp(at, 1);
      else super.getTokenFromCode(code);
    }

    /** `@Decorator(a, b,)` */
    override parseExprList(close: TokenType, _commaMayTrail: boolean, ...rest: unknown[]): Node[] {
      return super.parseExprList(close, true, ...rest);
    }

    /** `@a.b!` and `@a().b` */
    override parseMaybeDecoratorArguments(callee: Node): Node {
      const expression = super.parseMaybeDecoratorArguments(callee);
      const node = this.startNodeAt(expression.start);
      if (this.value === '!' && this.eat(tokTypes.prefix)) {
        node.expression = expression;
        return this.parseMaybeDecoratorArguments(this.finishNode(node, 'TSNonNullExpression'));
      }
      if (!this.eat(tokTypes.dot)) return expression;
      Object.assign(node, { object: expression, property: this.parseIdent(true), computed: false });
      return this.parseMaybeDecoratorArguments(this.finishNode(node, 'MemberExpression'));
    }

    /** Decorators that no class took must not stay for the next statement. */
    override parseExport(node: OpenNode, exports?: unknown): AnyNode {
      const statement = super.parseExport(node, exports);
      const stray = this.decoratorStack.at(-1)?.[0];
      if (stray) this.raise(stray.start, 'A decorator must stand before a class');
      return statement;
    }

    /** In TSX, `interface A { <T>(): T }` holds no element. */
    override tsParseInterfaceBody(): AnyNode[] {
      const members = this.tsInType(() => {
        this.expect(tokTypes.braceL);
        return this.tsParseList('TypeMembers', () => this.tsParseTypeMember());
      });
      this.expect(tokTypes.braceR);
      return members;
    }

    /** `export declare global {}` */
    override shouldParseExportStatement(): boolean {
      return this.value === 'global' || super.shouldParseExportStatement();
    }

    /** The plugin takes any shift for the `<<` of `f<<T>() => T>()`, also `>>`. */
    override tsParseTypeArgumentsInExpression(): AnyNode | undefined {
      if (this.input[this.start] !== '<') return undefined;
      const typeArguments = super.tsParseTypeArgumentsInExpression();
      if (this.value === 'as' || this.value === 'satisfies') this.castAfterArguments = this.start;
      return typeArguments;
    }

    /** `f<T> as U`: the plugin lets a word follow type arguments only on a new line. */
    override hasPrecedingLineBreak(): boolean {
      if (this.castAfterArguments !== this.start) return super.hasPrecedingLineBreak();
      this.castAfterArguments = -1;
      return true;
    }

    /** `async <T>() => {}`: the plugin takes an earlier `await` to stand among its parameters. */
    override tsTryParseGenericAsyncArrowFunction(...rest: unknown[]): AnyNode | undefined {
      const { awaitPos, yieldPos } = this;
      Object.assign(this, { awaitPos: 0, yieldPos: 0 });
      const arrow = super.tsTryParseGenericAsyncArrowFunction(...rest);
      Object.assign(this, { awaitPos, yieldPos });
      return arrow;
    }

    /** `const`, `in` and `out` on any type parameter. */
    override tsParseTypeParameter(): AnyNode {
      return super.tsParseTypeParameter((node) => this.tsParseClassTypeParameterModifiers(node));
    }

    /** `<T extends A>(x) => x` in TSX. */
    override reportReservedArrowTypeParam(): void {}

    /** `class implements A {}` and `class<T> {}` with no name. */
    override parseClassId(node: OpenNode, isStatement: unknown): void {
      if (this.isContextual('implements')) node.id = null;
      else super.parseClassId(node, isStatement && 'nullableID');
    }

    /** A trailing comma, and the second argument under its standard name. */
    override parseDynamicImport(node: OpenNode): AnyNode {
      this.next();
      node.source = this.parseMaybeAssign();
      node.options = this.parseImportOptions();
      return this.finishNode(node, 'ImportExpression');
    }

    /** `import('a', { with: { 'resolution-mode': 'import' } }).T` */
    override tsParseImportType(): AnyNode {
      const node = this.startNode();
      this.next();
      this.expect(tokTypes.parenL);
      if (this.type !== tokTypes.string) this.unexpected();
      node.argument = this.parseExprAtom();
      node.options = this.parseImportOptions();
      if (this.eat(tokTypes.dot)) node.qualifier = this.tsParseEntityName();
      if (this.tsMatchLeftRelational()) node.typeArguments = this.tsParseTypeArguments();
      return this.finishNode(node, 'TSImportType');
    }

    private parseImportOptions(): Node | null {
      const hasOptions = this.eat(tokTypes.comma) && this.type !== tokTypes.parenR;
      const options = hasOptions ? this.parseMaybeAssign() : null;
      this.eat(tokTypes.comma);
      this.expect(tokTypes.parenR);
      return options;
    }

    /** In `a ? (b) : c => d`, the colon starts a return type only if another follows the arrow. */
    override parseConditional(
      test: Node,
      start: number,
      _location: unknown,
      forInit: unknown,
    ): Node {
      if (!this.eat(tokTypes.question)) return test;
      const node = this.startNodeAt(start);
      node.test = test;
      node.consequent = this.parseConsequent();
      this.expect(tokTypes.colon);
      node.alternate = this.parseMaybeAssign(forInit);
      return this.finishNode(node, 'ConditionalExpression');
    }

    private parseConsequent(): Node {
      const { start } = this;
      const consequent = this.tsTryParse(() => {
        const parsed = this.parseMaybeAssign();
        const tookTheColon = this.type !== tokTypes.colon && this.lastTypedArrow >= start;
        if (tookTheColon) this.parensWithoutArrow.add(this.lastTypedArrow);
        return tookTheColon ? undefined : parsed;
      });
      return consequent ?? this.parseMaybeAssign();
    }

    override parseParenAndDistinguishExpression(canBeArrow: boolean, forInit: unknown): AnyNode {
      const { start } = this;
      const mayBeArrow = canBeArrow && !this.parensWithoutArrow.has(start);
      const node = super.parseParenAndDistinguishExpression(mayBeArrow, forInit);
      if (node.type === 'ArrowFunctionExpression' && node.returnType && node.start === start) {
        this.lastTypedArrow = start;
      }
      return node;
    }
  };
}
