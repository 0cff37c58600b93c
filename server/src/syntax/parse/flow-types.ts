// Flow, read as TypeScript with its types passed over: the two agree on where a type may stand.
import { tokTypes as tt, type AnyNode, type Node, type TokenType } from 'acorn';
import type { FlowParserClass, TypeScriptParserClass } from './internals';

const OPENERS = new Set([tt.parenL, tt.bracketL, tt.braceL, tt.dollarBraceL]);
const CLOSERS = new Set([tt.parenR, tt.bracketR, tt.braceR]);
const TYPE_PREFIXES = new Set(['typeof', 'keyof', 'readonly', 'renders', 'interface', 'infer']);
const TYPE_GUARD = /(?:implies[ \t]+)?[\w$]+[ \t]+is\b/y;
const OUT_MODIFIER = /out\s+(?!extends\b)[\w$]/y;
const TYPE_AFTER_PREFIX = /[ \t?*]*[\w${[(]/y;

export function flowTypes(Base: TypeScriptParserClass): FlowParserClass {
  return class extends Base {
    /** In an arrow's return type, `=>` starts the body and not a function type. */
    private arrowEndsType = false;

    sees(pattern: RegExp, position = this.start): boolean {
      pattern.lastIndex = position;
      return pattern.test(this.input);
    }

    private isOnSameLine(): boolean {
      return !/[\n\r]/.test(this.input.slice(this.lastTokEnd, this.start));
    }

    private is(type: TokenType): boolean {
      return this.type === type;
    }

    /** Passes over brackets of any kind and all that they hold. */
    skipGroup(): void {
      let depth = 0;
      do {
        if (this.is(tt.eof)) this.unexpected();
        if (OPENERS.has(this.type) || this.tsMatchLeftRelational()) depth++;
        else if (CLOSERS.has(this.type) || this.tsMatchRightRelational()) depth--;
        this.next();
      } while (depth > 0);
    }

    private skipPrimaryType(): void {
      while (this.eat(tt.question) || this.eat(tt.coalesce) || this.eat(tt.plusMin));
      while (TYPE_PREFIXES.has(this.value as string) && this.sees(TYPE_AFTER_PREFIX, this.end)) {
        this.next();
        if (!this.eat(tt.question)) this.eat(tt.star);
      }
      if (this.tsMatchLeftRelational()) this.skipGroup();
      if (OPENERS.has(this.type)) this.skipGroup();
      else if (this.is(tt.star) || this.value !== undefined) this.next();
      else this.unexpected();
      this.skipTypeSuffixes();
    }

    private skipTypeSuffixes(): void {
      while (this.isOnSameLine() || this.is(tt.dot)) {
        const opensGroup = this.is(tt.bracketL) || this.is(tt.parenL);
        if (opensGroup || this.tsMatchLeftRelational()) this.skipGroup();
        else if (this.eat(tt.dot)) this.next();
        else if (!this.eat(tt.questionDot)) return;
      }
    }

    skipType(): void {
      if (!this.eat(tt.bitwiseOR)) this.eat(tt.bitwiseAND);
      do this.skipPrimaryType();
      while (this.eat(tt.bitwiseOR) || this.eat(tt.bitwiseAND));
      if (this.isOnSameLine() && this.isContextual('renders')) this.skipType();
      if (!this.arrowEndsType && this.eat(tt.arrow)) this.skipReturnType();
      if (this.isOnSameLine() && this.eat(tt._extends)) {
        for (const separator of [tt.question, tt.colon]) {
          this.skipType();
          this.expect(separator);
        }
        this.skipType();
      }
    }

    /** Runs `skip` and gives one node for all that it passed over. */
    skipped(skip: () => void): AnyNode {
      const node = this.startNode();
      this.tsInType(skip);
      return this.finishNode(node, 'TSAnyKeyword');
    }

    override tsParseType(): AnyNode {
      return this.skipped(() => this.skipType());
    }

    override tsParseInterfaceBody(): AnyNode[] {
      return [this.skipped(() => this.skipGroup())];
    }

    /** `<+T: Bound = Default>` */
    override tsParseTypeParameter(): AnyNode {
      const node = this.startNode();
      this.tsInType(() => {
        while (this.eat(tt._const) || this.eat(tt.plusMin) || this.eat(tt._in));
        if (this.sees(OUT_MODIFIER)) this.next();
        node.name = this.parseIdent().name;
        if (this.eat(tt.colon) || this.eat(tt._extends)) this.skipType();
        if (this.eat(tt.eq)) this.skipType();
      });
      return this.finishNode(node, 'TSTypeParameter');
    }

    /** A return type may be a type guard: `x is T`, or `implies x is T`. */
    private skipReturnType(): void {
      if (this.sees(TYPE_GUARD)) while (!this.eatContextual('is')) this.next();
      this.skipType();
    }

    override tsParseTypeOrTypePredicateAnnotation(token: TokenType): AnyNode {
      return this.skipped(() => {
        this.expect(token);
        if (!this.is(tt.modulo)) this.skipReturnType();
        if (!this.eat(tt.modulo)) return;
        this.expectContextual('checks');
        if (this.is(tt.parenL)) this.skipGroup();
      });
    }

    private beforeArrow<T>(look: () => T): T {
      this.arrowEndsType = true;
      try {
        return look();
      } finally {
        this.arrowEndsType = false;
      }
    }

    override shouldParseArrow(parameters: Node[]): boolean {
      return this.beforeArrow(() => super.shouldParseArrow(parameters));
    }

    override shouldParseAsyncArrow(): boolean {
      return this.beforeArrow(() => super.shouldParseAsyncArrow());
    }

    override tsTryParseTypeOrTypePredicateAnnotation(): AnyNode | undefined {
      return this.beforeArrow(() => super.tsTryParseTypeOrTypePredicateAnnotation());
    }
  };
}
