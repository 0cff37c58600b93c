// The names that an exported value refers to.
import type { AnyNode } from 'acorn';
import type { Span } from '../../base/positions';
import type { IdentifierTree } from './details';
import { bare } from './expressions';
import type { SourceTree } from './source-tree';
import { contains, firstFrom } from './spans';
import { DEEPEST_SHAPE, entriesOf } from './values';

interface Use extends Span {
  readonly name: string;
  readonly isType: boolean;
  readonly declaredAt: Span | undefined;
}

/** Spelled like identifiers, but no more a reference than `null` is. */
const KEYWORD_LIKE = new Set(['undefined', 'NaN', 'Infinity', 'arguments', 'const']);

export class IdentifierFinder {
  private readonly uses: readonly Use[];

  constructor(private readonly tree: SourceTree) {
    this.uses = tree.scopes.references
      .filter(({ identifier }) => !KEYWORD_LIKE.has(identifier.name))
      .filter(({ declaration }) => declaration?.node.type !== 'TSTypeParameter')
      .map(({ identifier: { name, start, end }, declaration, position }) => {
        const declaredAt = declaration?.identifier;
        return { name, start, end, isType: position === 'type', declaredAt };
      })
      .sort((a, b) => a.start - b.start);
  }

  /** In source order, each once. Types count only where the node is itself a type. */
  namesIn(node: AnyNode): string[] {
    const wantsTypes = isType(bare(node));
    const names = this.uses
      .slice(firstFrom(this.uses, node.start), firstFrom(this.uses, node.end))
      .filter((use) => wantsTypes || !use.isType)
      .filter(({ declaredAt }) => !declaredAt || !contains(node, declaredAt))
      .map((use) => use.name);
    return [...new Set(names)];
  }

  treeOf(expression: AnyNode, depth = 0): IdentifierTree {
    const node = bare(expression);
    const inner = (part: AnyNode | null): IdentifierTree =>
      part ? this.treeOf(part, depth + 1) : [];
    if (depth >= DEEPEST_SHAPE) return this.namesIn(node);

    switch (node.type) {
      case 'Identifier':
        return this.namesIn(node)[0] ?? [];
      case 'SpreadElement':
        return inner(node.argument);
      case 'ArrayExpression': {
        const elements = node.elements.map(inner);
        return elements.some(hasNames) ? elements : [];
      }
      case 'ObjectExpression': {
        const entries = entriesOf(this.tree.text, node).map(
          ([key, part]) => [key, inner(part)] as const,
        );
        return Object.fromEntries(entries.filter(([, branch]) => hasNames(branch)));
      }
      case 'CallExpression':
      case 'NewExpression':
        return [...this.namesIn(node.callee), ...node.arguments.map(inner).filter(hasNames)];
      default:
        return this.namesIn(node);
    }
  }
}

function isType({ type }: AnyNode): boolean {
  return type.startsWith('TS') && type !== 'TSEnumDeclaration' && type !== 'TSModuleDeclaration';
}

function hasNames(tree: IdentifierTree): boolean {
  return typeof tree === 'string' || Object.keys(tree).length > 0;
}
