// The statements that Flow has and TypeScript lacks, each read as its nearest TypeScript node.
import { tokTypes as tt, type AnyNode } from 'acorn';
import type { FlowParserClass, OpenNode } from './internals';

const TYPEOF_NEXT = /\s+typeof\b/y;
const OPAQUE_TYPE = /opaque[ \t]+type\s/y;
const DECLARED = /declare[ \t]+(?:export|class|function|module|opaque|component|hook)\b/y;
const COMPONENT = /(?:component|hook)[ \t]+[\w$]+\s*[(<]/y;
const CLASS_GOES_ON = /\{|(?:extends|mixins|implements)\b/y;
const CLASS_LIST = /(?:extends|mixins|implements)\b/y;
const FUNCTION_STATEMENT = 1;

export function flowDeclarations(Base: FlowParserClass): FlowParserClass {
  return class extends Base {
    private isInComponentHead = false;

    override parseImport(node: OpenNode): AnyNode {
      if (!this.sees(TYPEOF_NEXT, this.pos)) return super.parseImport(node);
      this.pos = TYPEOF_NEXT.lastIndex;
      return Object.assign(super.parseImport(node), { importKind: 'type' });
    }

    override parseImportSpecifier(): AnyNode {
      if (!this.eat(tt._typeof)) return super.parseImportSpecifier();
      return Object.assign(super.parseImportSpecifier(), { importKind: 'type' });
    }

    override shouldParseExportStatement(): boolean {
      return this.sees(OPAQUE_TYPE) || this.sees(COMPONENT) || super.shouldParseExportStatement();
    }

    override parseExportDefaultDeclaration(): AnyNode {
      if (this.value === 'enum') return this.tsParseEnumDeclaration(this.startNode());
      return this.sees(COMPONENT) ? this.parseComponent() : super.parseExportDefaultDeclaration();
    }

    override parseStatement(context: string | null, top?: boolean, exports?: unknown): AnyNode {
      if (this.sees(OPAQUE_TYPE)) return this.parseOpaqueType();
      if (this.sees(COMPONENT)) return this.parseComponent();
      if (this.sees(DECLARED)) return this.parseDeclared();
      return super.parseStatement(context, top, exports);
    }

    private parseOpaqueType(): AnyNode {
      const node = this.startNode();
      this.next();
      this.next();
      return this.tsParseTypeAliasDeclaration(node);
    }

    /** An opaque type may name its supertype: `opaque type A: B = C`. */
    override tsParseTypeAliasDeclaration(node: OpenNode): AnyNode {
      node.id = this.parseIdent();
      node.typeAnnotation = this.skipped(() => {
        if (this.tsMatchLeftRelational()) this.skipGroup();
        while (this.eat(tt.colon) || this.eat(tt.eq)) this.skipType();
      });
      this.semicolon();
      return this.finishNode(node, 'TSTypeAliasDeclaration');
    }

    /** `component Name(props) renders Other {}` and `hook useName() {}` are functions. */
    private parseComponent(): AnyNode {
      const node = this.startNode();
      this.next();
      this.isInComponentHead = true;
      return this.parseFunction(node, FUNCTION_STATEMENT);
    }

    override parseFunctionParams(node: OpenNode): void {
      if (!this.isInComponentHead) return super.parseFunctionParams(node);
      this.isInComponentHead = false;
      node.params = [];
      this.skipped(() => {
        if (this.tsMatchLeftRelational()) this.skipGroup();
        this.skipGroup();
        if (this.isContextual('renders')) this.skipType();
      });
    }

    /** These describe code that is elsewhere. Each ends at a semicolon or the end of a line. */
    private parseDeclared(): AnyNode {
      const node = this.startNode();
      this.skipped(() => {
        for (let isOpen = true; isOpen;) {
          const isListGoingOn = this.type === tt.comma || this.sees(CLASS_LIST);
          this.skipGroup();
          const goesOn = isListGoingOn || !this.canInsertSemicolon() || this.sees(CLASS_GOES_ON);
          isOpen = goesOn && this.type !== tt.semi && this.type !== tt.eof;
        }
      });
      this.semicolon();
      return this.finishNode(node, 'EmptyStatement');
    }

    /** A field may start with its variance: `+name: T`, `static +name: T`. */
    override parseClassElementName(element: OpenNode): void {
      this.eat(tt.plusMin);
      super.parseClassElementName(element);
    }

    override isClassElementNameStart(): boolean {
      return this.type === tt.plusMin || super.isClassElementNameStart();
    }

    override tsTokenCanFollowModifier(): boolean {
      return this.type === tt.plusMin || super.tsTokenCanFollowModifier();
    }

    /** `enum Name of string { A, ... }`: the members say nothing of other files. */
    override tsParseEnumDeclaration(node: OpenNode): AnyNode {
      this.next();
      node.id = this.parseIdent();
      node.members = [];
      if (this.eatContextual('of')) this.next();
      this.skipGroup();
      return this.finishNode(node, 'TSEnumDeclaration');
    }
  };
}
