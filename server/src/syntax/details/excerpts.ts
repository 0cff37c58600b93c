// Short one-line texts for expressions. Their length is capped because expressions nest: whole
// texts would make the output grow with the square of the input.
import type { AnyNode } from 'acorn';
import type { Span } from '../../base/positions';
import { bare, isMember, nameOfMember } from './expressions';

const LONGEST_EXCERPT = 200;
const LONGEST_INNER_PART = 60;

export function excerptOf(text: string, { start, end }: Span): string {
  const kept = text.slice(start, Math.min(end, start + LONGEST_EXCERPT));
  const line = kept.replace(/\s+/g, (space) => (/[\r\n]/.test(space) ? ' ' : space));
  return end - start > LONGEST_EXCERPT ? `${line.replace(/[\uD800-\uDBFF]$/, '')}…` : line;
}

/** A chain such as `queues.get('mail').add`, without comments, line breaks and type syntax. */
export function chainTextOf(text: string, expression: AnyNode): string {
  let tail = '';
  let node = bare(expression);
  while (tail.length <= LONGEST_EXCERPT) {
    if (isMember(node)) {
      tail = memberText(text, node) + tail;
      node = bare(node.object);
    } else if (node.type === 'CallExpression') {
      tail = (node.optional ? '?.' : '') + argumentsText(text, node.arguments) + tail;
      node = bare(node.callee);
    } else {
      return rootText(text, node) + tail;
    }
  }
  return `…${tail}`;
}

function memberText(text: string, node: Parameters<typeof nameOfMember>[0]): string {
  const isOptional = node.type === 'MemberExpression' && node.optional;
  if (node.type === 'MemberExpression' && node.computed) {
    return `${isOptional ? '?.' : ''}[${innerText(text, node.property)}]`;
  }
  return `${isOptional ? '?.' : '.'}${nameOfMember(node) ?? ''}`;
}

function argumentsText(text: string, nodes: readonly Span[]): string {
  const [first, last] = [nodes[0], nodes.at(-1)];
  return first && last ? `(${innerText(text, { start: first.start, end: last.end })})` : '()';
}

function rootText(text: string, node: AnyNode): string {
  switch (node.type) {
    case 'Identifier':
    case 'JSXIdentifier':
      return node.name;
    case 'NewExpression':
      return `new ${innerText(text, node.callee)}${argumentsText(text, node.arguments)}`;
    case 'ArrayExpression':
    case 'ImportExpression':
    case 'Literal':
    case 'MetaProperty':
    case 'Super':
    case 'TemplateLiteral':
    case 'ThisExpression':
      return innerText(text, node);
    default:
      return `(${innerText(text, node)})`;
  }
}

function innerText(text: string, { start, end }: Span): string {
  if (end - start > LONGEST_INNER_PART) return '…';
  const part = text.slice(start, end);
  return /[\r\n]/.test(part) ? '…' : part;
}
