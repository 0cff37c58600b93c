// Collects the steps of the top level or of one routine.
import type { AnyNode, Node } from 'acorn';
import { nameOfMember } from '../details/expressions';
import { withoutTypes } from '../parse/nodes';
import type { Scopes } from '../scope/analyze-scopes';
import type { Declaration } from '../scope/scope';
import type { CallDetails, NamePath, Step, StepKind } from './step';

/** `a.b.c`, taken apart. */
interface Chain extends NamePath {
  readonly declaration: Declaration | undefined;
}

export class StepRecorder {
  readonly steps: Step[] = [];
  /** The parameter whose default is being followed. */
  parameter: number | undefined;
  private readonly seen = new Set<string>();

  constructor(
    readonly scopes: Scopes,
    private readonly isTopLevel: boolean,
  ) {}

  /** Undefined unless the expression is a name followed by plain members. */
  chainOf(expression: Node): Chain | undefined {
    const path: string[] = [];
    const ends: number[] = [];
    let node = withoutTypes(expression);
    for (let link = linkOf(node); link; link = linkOf(node)) {
      path.push(link.member);
      ends.push(node.end);
      node = withoutTypes(link.object);
    }
    if (node.type !== 'Identifier' && node.type !== 'JSXIdentifier') return undefined;
    return {
      path: [node.name, ...path.reverse()],
      start: node.start,
      ends: [node.end, ...ends.reverse()],
      declaration: this.scopes.declarationOf(node),
    };
  }

  record(kind: StepKind, chain: Chain | undefined, details?: CallDetails): void {
    if (!chain || !this.matters(kind, chain.declaration)) return;
    const { path, start, ends } = chain;
    this.add({ kind, path, start, ends, ...details, parameter: this.parameter });
  }

  /** For a method that the code spells in another way than its `path`, as in `this.a()`. */
  recordCall(path: readonly string[], { start, end }: Node, details: CallDetails): void {
    const ends = path.map(() => end);
    this.add({ kind: 'call', path, start, ends, ...details, parameter: this.parameter });
  }

  protected add(step: Step): void {
    const { kind, path, parameter, argumentCount, isUnguarded, isOnThis, hasOtherThis } = step;
    // Names only ever gain their values, so a step that passed once will pass again.
    const key = [kind, parameter, argumentCount, isUnguarded, isOnThis, hasOtherThis, path].join(
      ' ',
    );
    if (this.seen.has(key)) return;
    this.seen.add(key);
    this.steps.push(step);
  }

  private matters(kind: StepKind, declaration: Declaration | undefined): boolean {
    if (!declaration?.isTopLevel || declaration.isAmbient) return false;
    if (declaration.kind === 'import' || kind === 'call') return true;
    // A routine can be called from another module before its own has run.
    return !this.isTopLevel && declaration.kind !== 'function';
  }
}

function linkOf(node: AnyNode): { object: Node; member: string } | undefined {
  switch (node.type) {
    case 'MemberExpression': {
      const member = node.optional ? undefined : nameOfMember(node);
      return member === undefined ? undefined : { object: node.object, member };
    }
    case 'JSXMemberExpression':
      return { object: node.object, member: node.property.name };
    case 'TSQualifiedName':
      return { object: node.left, member: node.right.name };
    default:
      return undefined;
  }
}
