// Bounds on a parse: the blocks that it may pass over, and how many nodes it may make.
import { tokTypes, type AnyNode } from 'acorn';
import type { OpenNode, ParserClass } from './internals';

export interface Bounds {
  /** Given the offset of a `{`, that of its `}` if the block is to be left empty. */
  readonly skipBlock?: (open: number) => number | undefined;
  /** Shared by all the parsers of a file. */
  readonly budget: Budget;
}

interface Budget {
  nodes: number;
}

export class TooComplex extends Error {}

/** As many as fit, as a bare tree, in a heap of 256 MB. A bundle of the TypeScript compiler has 930,000. */
const MAX_NODES = 1_000_000;

const MAX_CHAIN = 2000;

/** Nodes of attempts that fail count too: on broken code those can multiply at each level. */
export function createBudget(text: string, maxNodes = MAX_NODES): Budget {
  return { nodes: Math.min(maxNodes, 50_000 + 4 * text.length) };
}

function lengthOf(chain: AnyNode): number {
  let length = 0;
  for (let link = chain; ; length++) {
    if (link.type === 'MemberExpression') link = link.object;
    else if (link.type === 'CallExpression') link = link.callee;
    else if (link.type === 'ChainExpression') link = link.expression;
    else return length;
  }
}

export function bounded(Base: ParserClass): ParserClass {
  return class extends Base {
    bounds?: Bounds;

    override finishNode(node: OpenNode, type: string): AnyNode {
      if (this.bounds && --this.bounds.budget.nodes < 0) throw new TooComplex();
      return super.finishNode(node, type);
    }

    /** The parser loops over `a.b().c()…`, but the tree is as deep as the chain is long. */
    override parseSubscripts(base: AnyNode, ...rest: unknown[]): AnyNode {
      const chain = super.parseSubscripts(base, ...rest);
      if (chain.end - chain.start > MAX_CHAIN && lengthOf(chain) > MAX_CHAIN) {
        throw new RangeError('The chain of members and calls is too long');
      }
      return chain;
    }

    override parseBlock(newScope?: boolean, node?: OpenNode, exitStrict?: boolean): AnyNode {
      const close = this.type === tokTypes.braceL && this.bounds?.skipBlock?.(this.start);
      if (close) this.pos = close;
      return super.parseBlock(newScope, node, exitStrict);
    }
  };
}
