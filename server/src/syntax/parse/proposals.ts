// Module syntax that compilers accept ahead of acorn: `import defer`, `import source`, the older
// `assert { … }` attributes, and `export name from`.
import { tokTypes, type AnyNode } from 'acorn';
import type { OpenNode, ParserClass } from './internals';

const PHASE = /\s+(?:defer(?=\s*\*)|source(?=\s+[\w$]+\s+from\b))/y;
const PHASE_CALL = /\s*(?:defer|source)\s*\(/y;
const DEFAULT_FROM = /\s+(?!type\b)[\w$]+\s+from\s*['"]/y;
const ASSERT_CLAUSE = /assert\s*\{/y;

export function moduleProposals(Base: ParserClass): ParserClass {
  return class extends Base {
    private isInModuleStatement = false;

    private matchAt(pattern: RegExp, position: number): string | undefined {
      pattern.lastIndex = position;
      return pattern.exec(this.input)?.[0];
    }

    override parseImport(node: OpenNode): AnyNode {
      const phase = this.matchAt(PHASE, this.pos);
      if (phase) {
        node.phase = phase.trim();
        this.pos += phase.length;
      }
      this.isInModuleStatement = true;
      const statement = super.parseImport(node);
      this.isInModuleStatement = false;
      return statement;
    }

    override parseImportMeta(node: OpenNode): AnyNode {
      if (!this.matchAt(PHASE_CALL, this.pos)) return super.parseImportMeta(node);
      this.next();
      node.phase = this.parseIdent().name;
      return this.parseDynamicImport(node);
    }

    override parseExport(node: OpenNode, exports?: unknown): AnyNode {
      if (this.matchAt(DEFAULT_FROM, this.pos)) return this.parseExportDefaultFrom(node);
      this.isInModuleStatement = true;
      const statement = super.parseExport(node, exports);
      this.isInModuleStatement = false;
      return statement;
    }

    private parseExportDefaultFrom(node: OpenNode): AnyNode {
      this.next();
      const specifier = this.startNode();
      const exported = this.parseIdent(true);
      Object.assign(specifier, { exported, local: { ...exported, name: 'default' } });
      node.specifiers = [this.finishNode(specifier, 'ExportSpecifier')];
      this.expectContextual('from');
      node.source = this.parseExprAtom();
      this.semicolon();
      return this.finishNode(node, 'ExportNamedDeclaration');
    }

    override readWord(): void {
      const isAssertClause =
        this.isInModuleStatement &&
        this.type === tokTypes.string &&
        this.matchAt(ASSERT_CLAUSE, this.pos);
      if (isAssertClause) this.finishToken(tokTypes._with, this.readWord1());
      else super.readWord();
    }
  };
}
