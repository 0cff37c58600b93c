// The order in which JavaScript runs the parts of each statement and expression.
import type { AnyNode } from 'acorn';
import type { NodeOf } from '../parse/nodes';
import { childrenOf } from '../parse/walk';
import { isAwait, truthOf } from './control-flow';
import { isFilledArray } from './known-values';
import type { StepKind } from './step';
import { traceCall, traceDiscarded } from './trace-calls';
import { traceClassDefinition } from './trace-classes';
import { traceAssignment, traceDestructuring } from './trace-patterns';
import type { Tracer } from './tracer';

export function traceNode(node: AnyNode, tracer: Tracer, kind: StepKind): void {
  switch (node.type) {
    case 'ExpressionStatement':
      return traceDiscarded(node.expression, tracer);
    case 'BlockStatement':
    case 'StaticBlock':
    case 'TSModuleBlock':
      return tracer.traceAll(node.body);
    case 'VariableDeclaration':
      for (const { id, init } of node.declarations) traceDestructuring(id, init, tracer);
      return isAwait(node) ? tracer.wait() : undefined;
    case 'ExportNamedDeclaration':
    case 'ExportDefaultDeclaration':
      return tracer.trace(node.declaration);
    case 'TSModuleDeclaration':
      return node.declare ? undefined : tracer.trace(node.body);
    case 'TSEnumDeclaration':
      return traceEnum(node, tracer);
    case 'ClassDeclaration':
    case 'ClassExpression':
      return traceClassDefinition(node, tracer);

    case 'IfStatement':
    case 'ConditionalExpression':
      return traceChoice(node, tracer, kind);
    case 'SwitchStatement':
      tracer.traceAll([node.discriminant, node.cases.find(({ test }) => test)?.test ?? null]);
      return tracer.passOver(node);
    case 'LabeledStatement':
      tracer.traceFirstRound(node.body);
      return tracer.passOver(node);
    case 'TryStatement':
      if (node.handler) tracer.passOver(node.block);
      else tracer.trace(node.block);
      tracer.passOver(node.handler);
      return tracer.trace(node.finalizer);
    case 'ForStatement':
    case 'WhileStatement':
    case 'DoWhileStatement':
    case 'ForInStatement':
    case 'ForOfStatement':
      return traceLoop(node, tracer);

    case 'ReturnStatement':
    case 'ThrowStatement':
      tracer.trace(node.argument);
      tracer.isStopped = true;
      return;
    case 'BreakStatement':
    case 'ContinueStatement':
      tracer.isStopped = true;
      return;
    default:
      return traceExpression(node, tracer, kind);
  }
}

function traceExpression(node: AnyNode, tracer: Tracer, kind: StepKind): void {
  switch (node.type) {
    case 'Identifier':
    case 'JSXMemberExpression':
      return tracer.record(kind, tracer.chainOf(node));
    case 'MemberExpression':
      return traceMember(node, tracer, kind);
    case 'ChainExpression':
      tracer.trace(firstOptionalPart(node), 'probe');
      return tracer.passOver(node);
    case 'CallExpression':
    case 'NewExpression':
    case 'TaggedTemplateExpression':
      return traceCall(node, tracer, false);
    case 'AssignmentExpression':
      return traceAssignment(node, tracer);
    case 'AwaitExpression':
      traceDiscarded(node.argument, tracer);
      return tracer.wait();

    case 'LogicalExpression': {
      tracer.trace(node.left, 'probe');
      const goesOn = node.operator !== '??' && truthOf(node.left) === (node.operator === '&&');
      return goesOn ? tracer.trace(node.right, kind) : tracer.passOver(node.right);
    }
    case 'UnaryExpression':
      if (node.operator === 'void') return traceDiscarded(node.argument, tracer);
      return tracer.trace(node.argument, /^(?:typeof|!)$/.test(node.operator) ? 'probe' : 'read');
    case 'BinaryExpression':
      tracer.trace(node.left, isMissingValue(node.right) ? 'probe' : 'read');
      return tracer.trace(node.right, node.operator === 'instanceof' ? 'demand' : 'read');
    case 'Property':
      if (node.computed) tracer.trace(node.key);
      return tracer.trace(node.value);
    case 'ImportExpression':
      return tracer.trace(node.source);

    case 'JSXElement':
      tracer.trace(node.openingElement.name);
      return tracer.traceAll([...node.openingElement.attributes, ...node.children]);
    case 'JSXIdentifier':
      // Scopes know only the tags that are names.
      return tracer.record(kind, tracer.chainOf(node));
    case 'JSXAttribute':
      return tracer.trace(node.value);

    case 'ArrayExpression':
    case 'ObjectExpression':
    case 'SequenceExpression':
    case 'TemplateLiteral':
    case 'SpreadElement':
    case 'UpdateExpression':
    case 'JSXFragment':
    case 'JSXExpressionContainer':
    case 'JSXSpreadAttribute':
    case 'TSExportAssignment':
      return tracer.traceAll(childrenOf(node));
    // Functions do not run where they stand.
  }
}

function traceEnum(node: NodeOf<'TSEnumDeclaration'>, tracer: Tracer): void {
  if (node.declare || node.const) return;
  for (const { initializer } of node.members) {
    if (initializer?.type === 'CallExpression') tracer.trace(initializer);
    else if (initializer) tracer.record('constant', tracer.chainOf(initializer));
  }
}

function traceMember(node: NodeOf<'MemberExpression'>, tracer: Tracer, kind: StepKind): void {
  const chain = tracer.chainOf(node);
  if (chain) return tracer.record(kind, chain);
  tracer.trace(node.object, 'demand');
  if (node.computed) tracer.trace(node.property);
}

function traceChoice(
  node: NodeOf<'IfStatement' | 'ConditionalExpression'>,
  tracer: Tracer,
  kind: StepKind,
): void {
  tracer.trace(node.test, 'probe');
  const truth = truthOf(node.test);
  if (truth !== undefined) return tracer.trace(truth ? node.consequent : node.alternate, kind);
  tracer.passOver(node.consequent);
  tracer.passOver(node.alternate);
}

type Loop = NodeOf<
  'ForStatement' | 'WhileStatement' | 'DoWhileStatement' | 'ForInStatement' | 'ForOfStatement'
>;

function traceLoop(node: Loop, tracer: Tracer): void {
  let isEntered = true;
  if (node.type === 'ForInStatement' || node.type === 'ForOfStatement') {
    tracer.trace(node.right, node.type === 'ForOfStatement' ? 'demand' : 'read');
    if (isAwait(node)) tracer.wait();
    isEntered = isFilledArray(node.right, tracer.scopes);
  } else if (node.type !== 'DoWhileStatement') {
    if (node.type === 'ForStatement') tracer.trace(node.init);
    tracer.trace(node.test, 'probe');
    isEntered = !node.test || truthOf(node.test) === true;
  }
  if (isEntered) tracer.traceFirstRound(node.body);
  tracer.passOver(node);
}

/** What stands before the first `?.`, since the rest may be cut short. */
function firstOptionalPart(chain: NodeOf<'ChainExpression'>): AnyNode | undefined {
  let part: AnyNode | undefined;
  for (let node = chain.expression as AnyNode; ;) {
    if (node.type === 'TSNonNullExpression') {
      node = node.expression;
    } else if (node.type === 'MemberExpression' || node.type === 'CallExpression') {
      const inner: AnyNode = node.type === 'MemberExpression' ? node.object : node.callee;
      if (node.optional) part = inner;
      node = inner;
    } else {
      return part;
    }
  }
}

function isMissingValue(node: AnyNode): boolean {
  if (node.type === 'Identifier') return node.name === 'undefined';
  return node.type === 'Literal' && node.raw === 'null';
}
