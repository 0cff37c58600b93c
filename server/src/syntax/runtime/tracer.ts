// Follows the code that surely runs. Whatever may or may not run is passed over, and a trace stops
// where the rest is no longer sure: at a `return` or `await` that might be taken.
import type { AnyNode, Node } from 'acorn';
import { withoutTypes } from '../parse/nodes';
import type { Scopes } from '../scope/analyze-scopes';
import { findOutsideFunctions, isAwait, isJump } from './control-flow';
import type { CallDetails, Step, StepKind } from './step';
import { StepRecorder } from './step-recorder';

export class Tracer extends StepRecorder {
  /** Nothing more is sure to run in the current function or loop. */
  isStopped = false;
  /** What `super(…)` does in the constructor that is being traced. */
  onSuper: ((call: CallDetails) => void) | undefined;
  /** What `this` is, where that is known: `A`, or `A.prototype` for an instance of `A`. */
  self: readonly string[] | undefined;
  private isInFunction = false;
  private isInLoop = false;
  private readonly entered = new Set<Node>();

  constructor(
    scopes: Scopes,
    isTopLevel: boolean,
    private readonly traceNode: (node: AnyNode, tracer: Tracer, kind: StepKind) => void,
  ) {
    super(scopes, isTopLevel);
  }

  /** `kind` says what is done with the value, where the node is an expression. */
  trace(node: Node | null | undefined, kind: StepKind = 'read'): void {
    if (node && !this.isStopped) this.traceNode(withoutTypes(node), this, kind);
  }

  traceAll(nodes: readonly (Node | null)[]): void {
    for (const node of nodes) this.trace(node);
  }

  protected override add(step: Step): void {
    if (!this.isStopped) super.add(step);
  }

  withSelf(self: Tracer['self'], trace: () => void): void {
    const outer = this.self;
    this.self = self;
    trace();
    this.self = outer;
  }

  /** Traces the body of a function or class, unless this trace has been there already. */
  call(callee: Node, trace: () => void): void {
    if (this.isStopped || this.entered.has(callee)) return;
    this.entered.add(callee);
    const { isInFunction, isInLoop } = this;
    this.isInFunction = true;
    this.isInLoop = false;
    trace();
    this.isStopped = false;
    this.isInFunction = isInFunction;
    this.isInLoop = isInLoop;
  }

  /** Traces a loop's first round or a labelled statement, which `break` and `continue` end. */
  traceFirstRound(body: Node): void {
    if (this.isStopped) return;
    const { isInLoop } = this;
    this.isInLoop = true;
    this.trace(body);
    this.isStopped = false;
    this.isInLoop = isInLoop;
  }

  /** A function hands control back to its caller here. The top level goes on in due course. */
  wait(): void {
    if (this.isInFunction) this.isStopped = true;
  }

  /** For code that may run or not. */
  passOver(node: Node | null | undefined): void {
    if (!node || this.isStopped || !(this.isInFunction || this.isInLoop)) return;
    if (findOutsideFunctions(node, (inner) => this.leaves(inner))) this.isStopped = true;
  }

  // A conditional `throw` does not count: whichever way it goes, a bad read after it fails the load.
  private leaves(node: AnyNode): boolean {
    if (this.isInLoop && isJump(node)) return true;
    return this.isInFunction && (node.type === 'ReturnStatement' || isAwait(node));
  }
}
