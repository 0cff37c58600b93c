// One pass over the tree that gathers the nodes which details are made from.
import type { AnyNode, Program } from 'acorn';
import type { NodeOf } from '../parse/nodes';
import { childrenOf } from '../parse/walk';
import { type FunctionNode, isFunction, nameOfFunction } from './function-names';

/** A node and its surroundings. */
export interface Visit<N extends AnyNode = AnyNode> {
  readonly node: N;
  readonly parent: Visit | undefined;
  /** The nearest named function around it. */
  readonly enclosing: string | null;
}

export type CallNode = NodeOf<
  'CallExpression' | 'NewExpression' | 'TaggedTemplateExpression' | 'JSXOpeningElement'
>;

/** Each list is in source order. */
export interface Visits {
  readonly declarations: Visit<NodeOf<'VariableDeclaration'>>[];
  readonly assignments: Visit<NodeOf<'AssignmentExpression'>>[];
  readonly functions: Visit<FunctionNode>[];
  readonly calls: Visit<CallNode>[];
  /** The innermost node that starts at each of the offsets asked for. */
  readonly startingAt: Map<number, Visit>;
}

const LIST_BY_TYPE = new Map<string, Exclude<keyof Visits, 'startingAt'>>([
  ['VariableDeclaration', 'declarations'],
  ['AssignmentExpression', 'assignments'],
  ['FunctionDeclaration', 'functions'],
  ['FunctionExpression', 'functions'],
  ['ArrowFunctionExpression', 'functions'],
  ['CallExpression', 'calls'],
  ['NewExpression', 'calls'],
  ['TaggedTemplateExpression', 'calls'],
  ['JSXOpeningElement', 'calls'],
]);

/** Does not recurse: a chain of 10,000 calls is a tree as deep. */
export function visitAll(program: Program, offsets: ReadonlySet<number>): Visits {
  const lists = { declarations: [], assignments: [], functions: [], calls: [] };
  const startingAt = new Map<number, Visit>();
  const pending: Visit[] = [{ node: program, parent: undefined, enclosing: null }];

  for (let visit = pending.pop(); visit; visit = pending.pop()) {
    const { node } = visit;
    const list = LIST_BY_TYPE.get(node.type);
    if (list) (lists[list] as Visit[]).push(visit);
    if (offsets.has(node.start)) startingAt.set(node.start, visit);

    const ownName = isFunction(node) ? nameOfFunction(node, visit.parent)?.name : undefined;
    const enclosing = ownName ?? visit.enclosing;
    for (const child of childrenOf(node)) pending.push({ node: child, parent: visit, enclosing });
  }

  for (const list of Object.values<Visit[]>(lists)) list.sort(compareVisits);
  return { ...lists, startingAt };
}

function compareVisits({ node: a }: Visit, { node: b }: Visit): number {
  return a.start - b.start || a.end - b.end;
}

/** The visit itself, then each one around it. */
export function* outwardFrom(first: Visit | undefined): Generator<Visit> {
  for (let visit = first; visit; visit = visit.parent) yield visit;
}
